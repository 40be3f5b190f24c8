// Share links: `#v=1&lang=…&source=…&input=…&flags=…&seed=…`, the texts as base64url of UTF-8.
// Only the fragment is ever read, so a link outlives the port that it was made on.
import { isLanguage } from "./languages.js";

/** @typedef {Pick<import("./app.js").State, "language" | "source" | "input" | "flags" | "seed">} Work */

const VERSION = "1";
const DAMAGED = "This link is damaged. Check that all of it was copied.";

/** @param {string} text */
function encode(text) {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} code */
function decode(code) {
  try {
    const bytes = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
    return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
}

/**
 * The work that these fields describe, or null if one is missing or out of range.
 * @param {Record<string, unknown>} fields
 * @returns {Work | null}
 */
export function asWork({ language, source, input, flags, seed }) {
  if (!isLanguage(language) || typeof source !== "string" || typeof input !== "string") return null;
  if (typeof flags !== "number" || !Number.isInteger(flags) || flags < 0 || flags > 7) return null;
  if (typeof seed !== "number" || !Number.isSafeInteger(seed) || seed < 0) return null;
  return { language, source, input, flags, seed };
}

/** @param {Work} work */
export function writeLink({ language, source, input, flags, seed }) {
  const fields = new URLSearchParams({ v: VERSION, lang: language, source: encode(source) });
  if (language === "cns" && input) fields.set("input", encode(input));
  if (language === "cns" && flags) fields.set("flags", String(flags));
  if (seed) fields.set("seed", String(seed));
  return `${location.origin}/#${fields}`;
}

/**
 * Whether the text is a share link and nothing else.
 * @param {string} text
 */
export function isLink(text) {
  return /^(https?:\/\/[^\s#]+)?#v=\d+&\S*$/.test(text.trim());
}

/**
 * Throws an error fit to show if the link cannot be read.
 * @param {string} text
 * @returns {Work}
 */
export function readLink(text) {
  if (!isLink(text)) throw new Error("This is not a Porism link. One has “#v=1&” after the address.");
  const fields = new URLSearchParams(text.slice(text.indexOf("#") + 1).trim());
  if (fields.get("v") !== VERSION) throw new Error("This link is from a newer Porism. Update to open it.");
  const source = fields.get("source");
  const work = asWork({
    language: fields.get("lang"),
    source: source === null ? null : decode(source),
    input: decode(fields.get("input") ?? ""),
    flags: Number(fields.get("flags")),
    seed: Number(fields.get("seed")),
  });
  if (!work) throw new Error(DAMAGED);
  return work;
}
