import { Stored } from "../stored.js";

// Where the reader stopped: the `chapter`, and in `tops` how far each chapter's top was below the
// window's. Each tab has a place of its own. A new tab starts from the last place in any tab.
const inThisTab = new Stored("topk-guide-place", 1, "sessionStorage");
const inAnyTab = new Stored("topk-guide-place", 1);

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
  return inThisTab.read().chapter ?? inAnyTab.read().chapter;
}

/**
 * Note that a chapter is open, and its scroll position whenever the reader may be about to leave.
 * @param {HTMLElement} root @param {number} chapter @param {AbortSignal} signal ends this
 */
export function keepPlace(root, chapter, signal) {
  const top = () => Math.round(root.getBoundingClientRect().top);
  /** @param {Stored} place */
  const saveIn = (place) =>
    place.update({ chapter, tops: { ...place.read().tops, [chapter]: top() } });
  let lastTop = top();
  for (const place of [inThisTab, inAnyTab]) place.update({ chapter });
  const save = () => {
    if (!root.offsetHeight) return;
    saveIn(inThisTab);
    if (top() !== lastTop) saveIn(inAnyTab); // closing an idle tab must not move the place
    lastTop = top();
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
  const top = inThisTab.read().tops?.[chapter] ?? inAnyTab.read().tops?.[chapter];
  if (!(returning || always) || !Number.isFinite(top)) return false;
  // The app scrolls an element of its own, and the course site the window. This serves both.
  root.style.scrollMarginTop = `${top}px`;
  root.scrollIntoView({ block: "start" });
  return true;
}
