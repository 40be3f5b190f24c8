// Colours the text with the tokens of Porism's own lexers. One request is out at a time.
import { job } from "./routes.js";

/**
 * @param {import("./app.js").App} app
 * @param {import("./editor.js").Editor} editor
 */
export function mountHighlight({ store }, editor) {
  let busy = false;
  let wanted = false;

  async function catchUp() {
    busy = true;
    while (wanted) {
      wanted = false;
      const { language, source } = store.get();
      /** @type {Promise<import("./protocol.js").HighlightAnswer>} */
      const asked = job({ job: "highlight", language, source }, { lane: "highlight" });
      // The text is as usable without colour, and the run reports a server that has gone.
      const answer = await asked.catch(() => null);
      if (answer?.tokens && !wanted) editor.highlight(answer.tokens);
    }
    busy = false;
  }

  store.watch(["language", "source", "opened", "dragging"], ({ dragging }) => {
    wanted = !dragging;
    if (!busy) void catchUp();
  });
}
