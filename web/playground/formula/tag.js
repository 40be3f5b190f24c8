// The control for one tag. It shows the watch's own value until the user sets another.

import { make } from "../dom.js";

/** @import { Tag } from "../protocol.js" */

/**
 * The span to slide and plot over. Where a tag has no bound, this is a guess.
 * @type {(tag: Tag) => [number, number]}
 */
export function spanOf({ low, high }) {
  const from = low ?? Math.min(0, (high ?? 100) - 100);
  return [from, high ?? from + 100];
}

export class TagControl {
  /** @type {number | string | null} What the user has set. */
  value = null;
  #field = make("input", "");
  #slider = make("input", "");
  #reset = make("button", "quiet", "Reset");

  /**
   * @param {Tag} tag
   * @param {() => void} changed
   */
  constructor(tag, changed) {
    this.tag = tag;
    const name = `#${tag.name}#`;
    const isNumber = tag.kind === "whole" || tag.kind === "real";
    const step = tag.kind === "whole" ? "1" : "any";
    const [min, max] = spanOf(tag);
    Object.assign(this.#field, { type: isNumber ? "number" : "text", step, ariaLabel: name });
    Object.assign(this.#slider, { type: "range", min, max, step, ariaLabel: `Slide ${name}` });
    Object.assign(this.#reset, { disabled: true, ariaLabel: `Reset ${name}` });
    const slider = tag.kind === "text" ? make("span", "") : this.#slider;
    this.element = make("div", "tag-control", make("code", "", name), slider, this.#field, this.#reset);

    /** @param {number | string | null} value */
    const set = (value) => {
      this.value = value;
      this.#reset.disabled = value === null;
      changed();
    };
    this.#slider.addEventListener("input", () => set(Number(this.#slider.valueAsNumber.toFixed(3))));
    this.#reset.addEventListener("click", () => set(null));
    this.#field.addEventListener("input", () => {
      const text = this.#field.value;
      if (tag.kind === "text") set(text);
      else if (text.trim() === "") set(null);
      else set(Number.isFinite(Number(text)) ? Number(text) : text);
    });
  }

  /** @param {number | string | null} value */
  show(value) {
    if (document.activeElement !== this.#field) this.#field.value = String(value ?? "");
    if (document.activeElement !== this.#slider && typeof value === "number") this.#slider.value = String(value);
  }
}
