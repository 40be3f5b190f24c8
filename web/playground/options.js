// The controls that stand for one field of the state: language, drawing, input, flags and theme.
import { find } from "./dom.js";
import { isLanguage, LANGUAGES } from "./languages.js";
import { recall, remember } from "./storage.js";

/** @typedef {import("./app.js").App} App */

/**
 * @param {App} app
 * @param {(language: import("./app.js").Language) => void} choose
 */
export function mountOptions({ store }, choose) {
  const picker = find("language", HTMLSelectElement);
  picker.append(...Object.entries(LANGUAGES).map(([name, { title }]) => new Option(title, name)));
  picker.onchange = () => isLanguage(picker.value) && choose(picker.value);
  store.watch(["language"], ({ language }) => {
    picker.value = language;
    for (const part of document.querySelectorAll("[data-for]")) {
      part.toggleAttribute("hidden", !part.getAttribute("data-for")?.split(" ").includes(language));
    }
  });

  for (const key of /** @type {const} */ (["debug", "arcs", "marks"])) {
    const box = find(key, HTMLInputElement);
    box.onchange = () => store.set({ [key]: box.checked });
    store.watch([key], (state) => (box.checked = state[key]));
  }

  const seed = find("seed", HTMLInputElement);
  seed.oninput = () => {
    if (seed.validity.valid && Number.isSafeInteger(seed.valueAsNumber)) store.set({ seed: seed.valueAsNumber });
  };
  seed.onblur = () => (seed.value = String(store.get().seed));
  store.watch(["seed"], (state) => (seed.value = String(state.seed)));

  const input = find("input", HTMLTextAreaElement);
  input.oninput = () => store.set({ input: input.value });
  store.watch(["input"], (state) => {
    if (input.value !== state.input) input.value = state.input;
  });

  for (const box of find("flags", HTMLElement).querySelectorAll("input")) {
    const bit = Number(box.value);
    box.onchange = () => store.set({ flags: store.get().flags ^ bit });
    store.watch(["flags"], ({ flags }) => (box.checked = (flags & bit) !== 0));
  }
}

/**
 * The theme is the system's, until the user picks the other one.
 * @param {App["store"]} store
 */
export function mountTheme(store) {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const system = () => (prefersDark.matches ? "dark" : "light");
  const button = find("theme", HTMLButtonElement);
  const follow = () => {
    const chosen = recall("theme");
    store.set({ theme: chosen === "dark" || chosen === "light" ? chosen : system() });
  };
  prefersDark.onchange = follow;
  button.onclick = () => {
    const theme = store.get().theme === "dark" ? "light" : "dark";
    remember("theme", theme === system() ? null : theme);
    store.set({ theme });
  };
  follow();
  store.watch(["theme"], ({ theme }) => {
    document.documentElement.dataset.theme = theme;
    button.ariaPressed = String(theme === "dark");
  });
}
