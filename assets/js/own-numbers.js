/**
 * Keeps the visitor's own list in the tab, as a reload or a restarted server begins a new session.
 * That session would otherwise take whichever numbers are in the address for theirs.
 */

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
  try {
    const stored = sameVisit && !settled ? read() : null;
    if (stored !== null && stored !== values) setTriggerValue("restore", { values: stored });
    else sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, values }));
  } catch {
    // The browser forbids storage, so the list lasts as long as the session.
  }
  sameVisit = true;
}

/** @returns {string | null} the list as in a link, empty for none, or null if nothing is stored */
function read() {
  try {
    const { version, values } = JSON.parse(sessionStorage.getItem(KEY));
    return version === VERSION && typeof values === "string" ? values : null;
  } catch {
    return null;
  }
}
