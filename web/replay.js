// Replays a construction in the page that `porism run -o figure.html` writes.
//
// The page is complete without this script. Each item of the figure has the number of its step in
// `data-at`, and each step has its place in the source, in UTF-16 units, in `data-from` and
// `data-to`. Text from the program is only ever moved about as text.

/** Milliseconds from one step to the next while playing. */
const PACE = 900;

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

const figure = element("figure", HTMLElement);
const caption = element("caption", HTMLElement);
const counter = element("counter", HTMLElement);
const list = element("steps", HTMLOListElement);
const source = element("source", HTMLPreElement);
const scrubber = element("scrubber", HTMLInputElement);
const play = element("play", HTMLButtonElement);
const back = element("back", HTMLButtonElement);
const forward = element("forward", HTMLButtonElement);

const steps = [...list.querySelectorAll("li")];
const items = [...figure.querySelectorAll("[data-at]")];
const program = source.textContent ?? "";
const tally = caption.textContent ?? "";
/** The position after the last step, where the figure stands finished. */
const end = steps.length + 1;

let position = end;
/** @type {number | undefined} */
let timer;

/**
 * Scrolls `pane`, and never the page, so that `inner` is in view.
 * @param {HTMLElement} pane
 * @param {HTMLElement} inner
 */
function reveal(pane, inner) {
  const outer = pane.getBoundingClientRect();
  const { top, bottom } = inner.getBoundingClientRect();
  if (top < outer.top || bottom > outer.bottom) {
    pane.scrollTop += top - outer.top - outer.height / 3;
  }
}

/** @param {HTMLElement | undefined} step */
function markSource(step) {
  if (step?.dataset.from === undefined) {
    source.replaceChildren(program);
    return;
  }
  const [from, to] = [Number(step.dataset.from), Number(step.dataset.to)];
  const mark = document.createElement("mark");
  mark.textContent = program.slice(from, to);
  source.replaceChildren(program.slice(0, from), mark, program.slice(to));
  reveal(source, mark);
}

/** @param {number} wanted */
function show(wanted) {
  steps[position - 1]?.removeAttribute("aria-current");
  position = Math.max(1, Math.min(end, wanted));
  for (const item of items) {
    const at = Number(item.getAttribute("data-at"));
    item.classList.toggle("later", at > position);
    item.classList.toggle("now", at === position);
  }
  const step = steps[position - 1];
  if (step) {
    step.setAttribute("aria-current", "step");
    reveal(list, step);
  }
  markSource(step);
  caption.textContent = step?.textContent ?? tally;
  counter.textContent = step ? `${position} of ${steps.length}` : "Finished";
  scrubber.valueAsNumber = position;
  scrubber.setAttribute("aria-valuetext", counter.textContent);
  back.setAttribute("aria-disabled", String(position === 1));
  forward.setAttribute("aria-disabled", String(position === end));
}

function pause() {
  clearInterval(timer);
  timer = undefined;
  play.textContent = "Play";
}

function togglePlay() {
  if (timer !== undefined) {
    pause();
    return;
  }
  play.textContent = "Pause";
  timer = setInterval(advance, PACE);
  if (position === end) show(1);
  else advance();
}

function advance() {
  show(position + 1);
  if (position === end) pause();
}

/** @param {number} wanted */
function go(wanted) {
  pause();
  show(wanted);
}

/** @type {Record<string, () => void>} */
const keys = {
  ArrowLeft: () => go(position - 1),
  ArrowRight: () => go(position + 1),
  Home: () => go(1),
  End: () => go(end),
  " ": togglePlay,
};

document.addEventListener("keydown", (event) => {
  const action = keys[event.key];
  const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
  if (!action || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
});
play.addEventListener("click", togglePlay);
back.addEventListener("click", () => go(position - 1));
forward.addEventListener("click", () => go(position + 1));
scrubber.addEventListener("input", () => go(scrubber.valueAsNumber));
steps.forEach((step, index) => step.addEventListener("click", () => go(index + 1)));

scrubber.max = String(end);
element("controls", HTMLElement).hidden = false;
show(Number(/^#(\d+)$/.exec(location.hash)?.[1] ?? end));
