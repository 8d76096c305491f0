import { readStored, store } from "../stored.js";

const KEY = "topk-guide-place";
const VERSION = 1;

/**
 * Where the reader stopped. `tops` has, for each chapter, how far its top was below the window's.
 * @typedef {{version: number, chapter?: number, tops: Record<number, number>}} Place
 */

const [load] = /** @type {PerformanceNavigationTiming[]} */ (
  performance.getEntriesByType("navigation")
);
/** Whether the last thing that the visitor did was to go back, go forward or reload. */
let returning =
  ["back_forward", "reload"].includes(load?.type) && !navigator.userActivation?.isActive;
for (const type of ["popstate", "click"]) {
  addEventListener(
    type,
    (event) => {
      returning = type === "popstate" && event.isTrusted; // the app sends its own after a link
    },
    true,
  );
}

/** @returns {number | undefined} */
export function lastChapter() {
  return read().chapter;
}

/**
 * Note that a chapter is open, and its scroll position whenever the reader may be about to leave.
 * @param {HTMLElement} root @param {number} chapter @param {AbortSignal} signal ends this
 */
export function keepPlace(root, chapter, signal) {
  store(KEY, { ...read(), chapter });
  const save = () => {
    const place = read();
    place.tops[chapter] = Math.round(root.getBoundingClientRect().top);
    if (root.offsetHeight) store(KEY, place);
  };
  for (const type of ["click", "popstate", "pagehide"]) {
    addEventListener(type, save, { capture: true, signal });
  }
}

/**
 * After Back, or with `always`, scroll to where the reader left this chapter.
 * @param {HTMLElement} root @param {number} chapter @param {boolean} always
 * @returns {boolean} whether it did
 */
export function returnToPlace(root, chapter, always) {
  const top = read().tops[chapter];
  if (!(returning || always) || !Number.isFinite(top)) return false;
  // The app scrolls an element of its own, and the course site the window. This serves both.
  root.style.scrollMarginTop = `${top}px`;
  root.scrollIntoView({ block: "start" });
  return true;
}

/** @returns {Place} */
function read() {
  const place = readStored(KEY);
  if (place.version !== VERSION) return { version: VERSION, tops: {} };
  return { ...place, version: VERSION, tops: { ...place.tops } };
}
