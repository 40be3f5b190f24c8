// The frames of a run, fetched a window at a time. A program that never ends has as many as are asked for.

import { job } from "../routes.js";

/** @import { Frame, Look, Program, TraceAnswer } from "../protocol.js" */

export const LANE = "trace";
const WINDOW = 200;

export class Trace {
  /** @type {number | null} The number of steps, once the end has been seen. */
  total = null;
  /** The last step fetched so far. */
  furthest = 0;
  /** @type {TraceAnswer | null} */
  #window = null;

  /** @param {Program & Look} program */
  constructor(program) {
    this.program = program;
  }

  /**
   * The frame at a step, or the last one before it if the run gets no further.
   * @param {number} step
   * @returns {Promise<{frame: Frame | undefined, answer: TraceAnswer}>}
   */
  async at(step) {
    const wanted = Math.min(step, this.total ?? step);
    let answer = this.#window;
    if (!answer?.frames.some((frame) => frame.step === wanted)) {
      const request = { ...this.program, job: "trace", from: wanted - (wanted % WINDOW), count: WINDOW };
      answer = /** @type {TraceAnswer} */ (await job(request, { lane: LANE }));
      this.#window = answer;
      this.total = answer.total ?? this.total;
      this.furthest = Math.max(this.furthest, answer.frames.at(-1)?.step ?? 0);
    }
    return { frame: answer.frames.find((frame) => frame.step === wanted) ?? answer.frames.at(-1), answer };
  }
}
