/**
 * Keeps the visitor's own list in the tab, as a reload or a restarted server begins a new session.
 * That session would otherwise take whichever numbers are in the address for theirs.
 */

import { readStored, store } from "./stored.js";

const KEY = "topk.numbers";
const VERSION = 1;

const [load] = /** @type {PerformanceNavigationTiming[]} */ (
  performance.getEntriesByType("navigation")
);
let sameVisit = load?.type !== "navigate"; // a link from outside begins a new visit

/**
 * @param {{data: {values: string, settled: boolean}, setTriggerValue: Function}} component
 */
export function keepInTab({ data: { values, settled }, setTriggerValue }) {
  const stored = sameVisit && !settled ? storedList() : null;
  if (stored !== null && stored !== values) setTriggerValue("restore", { values: stored });
  else storeList(values);
  sameVisit = true;
}

/** @param {string} values as in a link */
export function storeList(values) {
  store(KEY, { version: VERSION, values }, "sessionStorage");
}

/** @returns {string | null} the list as in a link, empty for none, or null if nothing is stored */
export function storedList() {
  const { version, values } = readStored(KEY, "sessionStorage");
  return version === VERSION && typeof values === "string" ? values : null;
}
