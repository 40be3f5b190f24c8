// The five languages, in the order of the picker and the gallery.

/** @typedef {import("./app.js").Language} Language */

/** @type {Record<Language, {title: string, starter: string}>} `starter` names the example that opens first. */
export const LANGUAGES = {
  compass: { title: "Compass", starter: "pentagon.compass" },
  geom: { title: "Geom", starter: "rosette.geom" },
  gpp: { title: "Geom++", starter: "cardioid.gpp" },
  cns: { title: "Calculus Constructio", starter: "trisecting-an-angle.cns" },
  cfs: { title: "Closed-Form Script", starter: "step-goal.cfs" },
};

/**
 * @param {unknown} name
 * @returns {name is Language}
 */
export function isLanguage(name) {
  return typeof name === "string" && Object.hasOwn(LANGUAGES, name);
}
