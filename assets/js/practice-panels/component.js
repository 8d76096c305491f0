import { el } from "../dom.js";
import { applyTheme } from "../theme.js";

/**
 * Shows the HTML of topk/lesson/practice/panels.py, which holds nothing that a user typed.
 * A clicked bit changes at once, and the whole strip is then sent as the state `bits`.
 * @param {{parentElement: ShadowRoot, data: {html: string, height: string},
 *   setStateValue: Function}} component
 */
export function mount({ parentElement, data, setStateValue }) {
  const root =
    parentElement.querySelector(".topk") ?? parentElement.appendChild(el("div.topk.exercise"));
  root.style.setProperty("--height", data.height);
  applyTheme(root);
  if (root.shown !== data.html) {
    root.shown = data.html;
    root.innerHTML = data.html;
  }
  const buttons = [...root.querySelectorAll("button.bit")];
  for (const button of buttons) {
    button.onclick = () => {
      switchBit(button);
      setStateValue("bits", buttons.map((each) => each.textContent).join(""));
    };
  }
}

/** @param {HTMLButtonElement} button */
function switchBit(button) {
  const isOne = button.classList.toggle("is-one");
  button.textContent = isOne ? "1" : "0";
  button.setAttribute("aria-pressed", isOne);
}
