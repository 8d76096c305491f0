const CONTROLS = "a, button, input, select, summary, textarea, [role=tab], [role=grid], ol, ul";

let usingMouse = false;

/**
 * Space, the arrows, Home and End drive the player whenever it is in view and no other control
 * has a use for the key.
 * @param {import("./player.js").Player} player
 * @param {AbortSignal} signal ends the listening
 */
export function listenToKeys(player, signal) {
  const actions = {
    " ": () => player.toggle(),
    ArrowLeft: () => player.back(),
    ArrowRight: () => player.forward(),
    Home: () => player.jump(0),
    End: () => player.jump(player.last),
  };

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    usingMouse = false;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const path = event.composedPath();
    const inside = path.includes(player.element);
    if (inside) event.stopPropagation(); // or Streamlit would rerun on "r"
    if (!(event.key in actions) || isForAnotherControl(event.key, path[0], inside)) return;
    if (!inside && !inView(player.element)) return;
    event.preventDefault();
    actions[event.key]();
  }

  document.addEventListener("keydown", onKey, { capture: true, signal });
  const onPointer = () => {
    usingMouse = true;
  };
  document.addEventListener("pointerdown", onPointer, { capture: true, signal });
  // After a mouse click Space should play, not press that button again.
  player.element.addEventListener("click", (event) => {
    if (event.detail && event.target.closest("button"))
      player.element.focus({ preventScroll: true });
  });
}

/**
 * After choosing from a menu with the mouse, Space should play, not open that menu again.
 * @param {import("./player.js").Player} player
 */
export function takeKeysFromMenu(player) {
  const closedMenu = document.activeElement?.matches("[role=combobox][aria-expanded=false]");
  if (usingMouse && closedMenu) player.element.focus({ preventScroll: true });
}

/**
 * @param {string} key @param {EventTarget} target @param {boolean} insidePlayer
 * @returns {boolean}
 */
function isForAnotherControl(key, target, insidePlayer) {
  if (!(target instanceof Element)) return false;
  if (!insidePlayer) return Boolean(target.closest(`${CONTROLS}, [role=menu], [role=dialog]`));
  return Boolean(target.closest(key === " " ? "button, select" : "select"));
}

/** @param {HTMLElement} element @returns {boolean} */
function inView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top < innerHeight / 2 && bottom > innerHeight / 2;
}
