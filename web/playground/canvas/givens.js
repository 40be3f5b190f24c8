// The handles of Compass's given points, and the edits that move them.
//
// Edits outrun the answers to them, and may lead to a program that fails. So the ranges of the
// coordinates are carried through each edit here, and a point can always be dragged back.

import { toPixels } from "./camera.js";
import { shape } from "./paint.js";

/** @import { App } from "../app.js" */
/** @import { Given, Pair, Range } from "../protocol.js" */
/** @import { Camera } from "./camera.js" */

/**
 * The decimal with the fewest places that still tells neighbouring pixels apart.
 * @type {(value: number, pixelsPerUnit: number) => string}
 */
function shortDecimal(value, pixelsPerUnit) {
  const places = Math.min(20, Math.max(0, Math.ceil(Math.log10(Math.abs(pixelsPerUnit) / 4))));
  return value.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: places }).replace(/^-0$/, "0");
}

export class Givens {
  layer = shape("g", {});
  /** @type {Given[]} */
  #points = [];
  /** The text that the ranges of the points refer to. */
  #source = "";
  #app;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
  }

  /** @type {(target: EventTarget | null) => number} The index of a handle, or -1. */
  indexOf = (target) => [...this.layer.children].findIndex((handle) => handle === target);

  /** @type {(index: number) => Given | undefined} */
  get = (index) => this.#points[index];

  /** @param {Camera | null} camera */
  show(camera) {
    const { source, good, goodSource, stepping } = this.#app.store.get();
    if (stepping || !camera) this.#points = [];
    else if (source === goodSource) [this.#points, this.#source] = [good?.givens ?? [], source];
    else if (source !== this.#source) this.#points = [];

    // Handles are kept and moved, so that the one with the keyboard keeps it.
    while (this.layer.children.length > this.#points.length) this.layer.lastChild?.remove();
    if (!camera) return;
    this.#points.forEach(({ name, value }, index) => {
      const handle =
        this.layer.children[index] ??
        this.layer.appendChild(shape("circle", { class: "handle", r: 8, tabindex: 0, role: "button" }));
      const [x, y] = toPixels(camera, value);
      handle.setAttribute("cx", String(x));
      handle.setAttribute("cy", String(y));
      handle.setAttribute("aria-label", `Move ${name}`);
    });
  }

  /**
   * @param {number} index
   * @param {Pair} to In the program's coordinates.
   * @param {Camera} camera
   * @param {object} gesture
   */
  move(index, to, camera, gesture) {
    const point = this.#points[index];
    if (!point || this.#source !== this.#app.store.get().source) return;
    const changes = /** @type {const} */ ([0, 1]).flatMap((axis) => {
      const [from, end] = axis === 0 ? point.x : point.y;
      const insert = shortDecimal(to[axis], camera.scale[axis]);
      // A coordinate that stays put keeps its spelling, which may be an exact fraction.
      const stays = to[axis] === point.value[axis] || Number(insert) === point.value[axis];
      return stays ? [] : [{ from, to: end, insert, axis }];
    });
    if (changes.length === 0) return;

    /** @type {Pair} */
    const value = [...point.value];
    for (const { from, to, insert, axis } of [...changes].reverse()) {
      this.#source = this.#source.slice(0, from) + insert + this.#source.slice(to);
      value[axis] = Number(insert);
    }
    /** @type {(offset: number) => number} */
    const carry = (offset) =>
      changes.reduce((sum, { from, to, insert }) => (to <= offset ? sum + insert.length - (to - from) : sum), offset);
    /** @type {(range: Range) => Range} */
    const carried = ([from, to]) => [carry(from), carry(to)];
    this.#points = this.#points.map((each) => ({
      ...each,
      x: carried(each.x),
      y: carried(each.y),
      value: each.x[0] === point.x[0] ? value : each.value,
    }));
    this.#app.edit(changes.map(({ from, to, insert }) => ({ from, to, insert })), gesture);
  }
}
