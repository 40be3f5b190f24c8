// What the browser remembers. A value goes to the tab's storage, so that two tabs keep their own
// drafts, and to the origin's, so that a closed tab loses nothing. Either may be full or forbidden.

const SHELVES = /** @type {const} */ (["sessionStorage", "localStorage"]);

/**
 * @param {string} key
 * @returns {unknown}
 */
export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(`porism.${key}`) ?? localStorage.getItem(`porism.${key}`) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 * @returns {boolean} Whether it was kept.
 */
export function remember(key, value) {
  try {
    for (const shelf of SHELVES) window[shelf].setItem(`porism.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
