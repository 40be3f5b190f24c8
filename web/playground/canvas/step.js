// The step that the canvas shows in place of the finished figure, while the stepper is open.

import { createStore } from "../store.js";

/** @import { Figure, Item, Program } from "../protocol.js" */
/** @typedef {{figure: Figure | null, step: number, program: Program}} Step `program` makes `figure`. */

export const stepOnCanvas = createStore({ shown: /** @type {Step | null} */ (null) });

/** Enough to see the two curves that meet, and where. */
const RECENT_STEPS = 3;

/**
 * What is on the page at a step. Unless the whole construction is asked for, only its latest part is.
 * @param {Item[]} all
 * @param {number} step
 * @param {boolean} wholeConstruction
 * @returns {{items: Item[], newest: Item[]}}
 */
export function itemsAt(all, step, wholeConstruction) {
  const made = all.filter((item) => item.step <= step);
  const shapes = made.filter(({ layer }) => layer === "curves" || layer === "dots");
  const steps = [...new Set(shapes.map((item) => item.step))].sort((a, b) => b - a);
  const recent = wholeConstruction ? 0 : (steps[RECENT_STEPS - 1] ?? 0);
  return {
    items: made.filter((item) => item.role === "result" || item.entry === null || item.step >= recent),
    newest: shapes.filter((item) => item.step === steps[0]),
  };
}
