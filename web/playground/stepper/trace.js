// The frames of a run, fetched a window at a time. A program that never ends has as many as are asked for.

import { cancel, job } from "../routes.js";

/** @import { Figure, Frame, Look, Program, TraceAnswer } from "../protocol.js" */
/** @typedef {{figure: Figure | null, program: Program}} Drawing */

const LANE = "trace";
const DRAWING_LANE = "drawing";
const WINDOW = 200;

export function cancelTracing() {
  cancel(LANE);
  cancel(DRAWING_LANE);
}

export class Trace {
  /** @type {number | null} The number of steps, once the end has been seen. */
  total = null;
  /** The last step fetched so far. */
  furthest = 0;
  /** @type {TraceAnswer | null} */
  #window = null;
  /** @type {{until: number, drawing: Promise<Drawing>} | null} */
  #earlier = null;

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
      [this.#window, this.#earlier] = [answer, null];
      this.total = answer.total ?? this.total;
      this.furthest = Math.max(this.furthest, answer.frames.at(-1)?.step ?? 0);
    }
    return { frame: answer.frames.find((frame) => frame.step === wanted) ?? answer.frames.at(-1), answer };
  }

  /**
   * A figure that holds all that was built by a step. A shape that is built and later drawn bears
   * only the later step, so the figure must come from before the next step that draws.
   * @param {number} step
   * @param {TraceAnswer} answer The window that holds the step.
   * @returns {Promise<Drawing>}
   */
  async drawingAt(step, { figure, frames }) {
    const last = frames.at(-1)?.step ?? 0;
    const later = figure?.items.filter((item) => item.role === "result" && item.step > step) ?? [];
    const until = later.reduce((least, item) => Math.min(least, item.step - 1), last);
    if (!figure || until === last) return { figure, program: { ...this.program, maxSteps: last } };
    if (this.#earlier?.until !== until) {
      const program = { ...this.program, view: figure.view, size: figure.size, sides: figure.sides };
      /** @type {Promise<TraceAnswer>} */
      const asked = job({ ...program, job: "trace", from: until }, { lane: DRAWING_LANE });
      const drawing = asked.then(({ figure }) => ({ figure, program: { ...program, maxSteps: until } }));
      this.#earlier = { until, drawing };
    }
    return this.#earlier.drawing;
  }
}
