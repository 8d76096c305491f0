const CONTROLS = "a, button, input, select, summary, [role=tab], [role=list], ol, ul";
const ALWAYS_NEED_KEYS = `textarea, [role=grid], [role=menu], [role=listbox], [role=dialog],
  [role=combobox][aria-expanded=true]`;
const TEXT_BOX = "input:not([type=checkbox], [type=radio], [type=range], [role=combobox])";

/** Whether the focus was last moved by a click, and not by Tab. */
let clicked = false;

/**
 * Space, the arrows, Home, End and a remote's PageUp and PageDown drive the player whenever it is
 * in view and no other control has a use for the key.
 * @param {import("./player.js").Player} player
 * @param {AbortSignal} signal ends the listening
 */
export function listenToKeys(player, signal) {
  const actions = {
    " ": () => player.toggle(),
    ArrowLeft: () => player.back(),
    ArrowRight: () => player.forward(),
    PageUp: () => player.back(),
    PageDown: () => player.forward(),
    Home: () => player.jump(0),
    End: () => player.jump(player.last),
  };

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (event.key === "Tab") clicked = false;
    if (event.altKey || event.ctrlKey || event.metaKey || event.key === "Escape") return;
    const path = event.composedPath();
    const inside = path.includes(player.element);
    if (inside) event.stopPropagation(); // or Streamlit would rerun on "r"
    if (!(event.key in actions) || isForAnotherControl(event.key, path[0], inside)) return;
    if (!inside && !inView(player.element)) return;
    event.preventDefault();
    event.stopPropagation();
    // A switch that kept the focus would still flip when Space is released.
    if (clicked) player.element.focus({ preventScroll: true });
    actions[event.key]();
  }

  const onPointer = () => {
    clicked = true;
  };
  document.addEventListener("keydown", onKey, { capture: true, signal });
  document.addEventListener("pointerdown", onPointer, { capture: true, signal });
}

/**
 * A control that was clicked is done with. One that was reached by Tab keeps its keys.
 * @param {string} key @param {EventTarget} target @param {boolean} insidePlayer
 * @returns {boolean}
 */
function isForAnotherControl(key, target, insidePlayer) {
  if (!(target instanceof Element)) return false;
  if (target.closest(ALWAYS_NEED_KEYS)) return true;
  if (key.startsWith("Page")) return !clicked && target.matches("[role=list], ul");
  if (target.matches(TEXT_BOX)) return true;
  if (clicked) return false;
  if (!insidePlayer) return Boolean(target.closest(CONTROLS));
  return target.matches(key === " " ? "button, select, [type=checkbox]" : "select");
}

/** @param {HTMLElement} element @returns {boolean} */
function inView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top < innerHeight * 0.75 && bottom > innerHeight / 2;
}
