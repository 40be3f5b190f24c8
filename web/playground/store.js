// The page's one state, and who listens to it. Values are replaced, never changed in place.

/**
 * @template {object} S
 * @typedef {object} Store
 * @property {() => Readonly<S>} get
 * @property {(change: Partial<S>) => void} set Tells the listeners of the keys whose value changed.
 * @property {(keys: (keyof S)[], listener: (state: Readonly<S>) => void) => void} watch
 *   Calls the listener now, and whenever one of these keys changes.
 */

/**
 * @template {object} S
 * @param {S} initial
 * @returns {Store<S>}
 */
export function createStore(initial) {
  let state = initial;
  /** @type {{keys: (keyof S)[], listener: (state: Readonly<S>) => void}[]} */
  const watchers = [];
  return {
    get: () => state,
    set(change) {
      const before = state;
      const after = { ...state, ...change };
      state = after;
      for (const { keys, listener } of [...watchers]) {
        if (keys.some((key) => before[key] !== after[key])) listener(state);
      }
    },
    watch(keys, listener) {
      watchers.push({ keys, listener });
      listener(state);
    },
  };
}
