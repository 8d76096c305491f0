const LEAST_DISTANCE = 60; // px

/**
 * @param {HTMLElement} root
 * @param {(by: number) => void} turn gets 1 for a swipe to the left, and −1 for one to the right
 */
export function onSwipe(root, turn) {
  /** @type {Touch | null} */
  let start = null;
  const begin = (/** @type {TouchEvent} */ event) => {
    const isFree = event.touches.length === 1 && !event.composedPath().some(movesSideways);
    start = isFree ? event.touches[0] : null;
  };
  const end = (/** @type {TouchEvent} */ event) => {
    if (!start) return;
    const { clientX, clientY } = event.changedTouches[0];
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    if (Math.abs(across) > Math.max(LEAST_DISTANCE, 2 * Math.abs(down))) turn(-Math.sign(across));
  };
  root.addEventListener("touchstart", begin, { capture: true, passive: true });
  root.addEventListener("touchend", end, { capture: true, passive: true });
}

/** @param {EventTarget} target @returns {boolean} whether it has its own use for such a drag */
function movesSideways(target) {
  if (!(target instanceof HTMLElement)) return false;
  const scrolls = target.matches("pre, .table") && target.scrollWidth > target.clientWidth;
  return scrolls || target.matches("input");
}
