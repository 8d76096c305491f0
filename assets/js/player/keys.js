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
    const control = path[0].closest?.(CONTROLS);
    if (inside) event.stopPropagation(); // or Streamlit would rerun on "r"
    const taken = inside
      ? control?.matches(event.key === " " ? "button, select" : "select")
      : control || path[0].closest?.("[role=menu], [role=dialog]") || !inView(player.element);
    if (taken || !(event.key in actions)) return;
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

/** @param {HTMLElement} element @returns {boolean} */
function inView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top < innerHeight / 2 && bottom > innerHeight / 2;
}
