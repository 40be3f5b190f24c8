// Unsaved work, kept over a reload. A draft of an unknown version is ignored.
import { asWork } from "./link.js";
import { recall, remember } from "./storage.js";

/**
 * @typedef {object} Draft
 * @property {string} name
 * @property {import("./link.js").Work} work
 * @property {boolean} edited
 * @property {string | null} base The version of the file that the edits began from.
 */

const VERSION = 1;

/**
 * @param {string} slot
 * @returns {Draft | null}
 */
export function readDraft(slot) {
  const fields = /** @type {Record<string, unknown>} */ (recall(`draft.${slot}`) ?? {});
  const { version, name, edited, base } = fields;
  const work = asWork(fields);
  if (version !== VERSION || !work || typeof name !== "string") return null;
  return { name, work, edited: edited === true, base: typeof base === "string" ? base : null };
}

/**
 * @param {string} slot
 * @param {Draft} draft
 */
export function writeDraft(slot, { work, ...rest }) {
  return remember(`draft.${slot}`, { version: VERSION, ...rest, ...work });
}
