// The step that the canvas shows in place of the finished figure, while the stepper is open.

import { createStore } from "../store.js";

/** @import { Figure, Item, Program } from "../protocol.js" */
/** @typedef {{figure: Figure | null, step: number, program: Program}} Step `program` makes `figure`. */

export const stepOnCanvas = createStore({ shown: /** @type {Step | null} */ (null) });

/**
 * What is on the page at a step, and the shapes that came last.
 * @type {(all: Item[], step: number) => {items: Item[], newest: Item[]}}
 */
export function itemsAt(all, step) {
  const items = all.filter((item) => item.step <= step);
  const shapes = items.filter(({ layer }) => layer === "curves" || layer === "dots");
  const latest = shapes.reduce((most, item) => Math.max(most, item.step), 0);
  return { items, newest: shapes.filter((item) => item.step === latest) };
}
