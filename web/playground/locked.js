// What someone sees whom the server will not serve: how to get in, and the program of their link.
import { find, make } from "./dom.js";
import { isLink, readLink } from "./link.js";
import { messageOf } from "./notices.js";
import { RouteError } from "./routes.js";

function linkedProgram() {
  if (!isLink(location.hash)) return [];
  try {
    const { source } = readLink(location.hash);
    return [make("p", "", "Then paste this page’s address there, to open this program:"), make("pre", "", source)];
  } catch (error) {
    return [make("p", "", messageOf(error))];
  }
}

/** @param {unknown} error Why the session could not be read. */
export function showLocked(error) {
  const refused = error instanceof RouteError && (error.status === 401 || error.status === 403);
  const command = make("code", "", "porism play");
  const parts = refused
    ? [make("h2", "", "This playground needs its token"), make("p", "", "Run ", command, " and open the address that it prints.")]
    : [make("h2", "", "The playground could not start"), make("p", "", messageOf(error))];
  find("name", HTMLElement).nextElementSibling?.remove();
  document.querySelector("main")?.replaceWith(make("article", "locked", ...parts, ...linkedProgram()));
}
