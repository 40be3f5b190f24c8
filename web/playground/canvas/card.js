// The card that gives a chosen point's closed form.

import { make } from "../dom.js";
import { cancel, isCancelled, job } from "../routes.js";

/** @import { DescribeAnswer, Program } from "../protocol.js" */

const LANE = "describe";

export class Card {
  element = make("div", "point-card");
  /** @type {number | null} */
  entry = null;

  constructor() {
    this.element.role = "status";
  }

  close() {
    cancel(LANE);
    this.entry = null;
    this.element.replaceChildren();
  }

  /**
   * @param {Program} program
   * @param {number} entry
   */
  async open(program, entry) {
    this.entry = entry;
    this.element.replaceChildren("Working it out…");
    try {
      /** @type {DescribeAnswer} */
      const answer = await job({ ...program, job: "describe", entry }, { lane: LANE });
      this.element.replaceChildren(
        make("strong", "", answer.names.join(", ") || "Point"),
        answer.closedForm === null
          ? make("span", "", answer.error?.message ?? "It has no short closed form.")
          : make("code", "", answer.closedForm),
        make("small", "", answer.decimal === null || answer.decimal === answer.closedForm ? "" : answer.decimal),
      );
    } catch (error) {
      if (!isCancelled(error)) this.element.replaceChildren(error instanceof Error ? error.message : String(error));
    }
  }
}
