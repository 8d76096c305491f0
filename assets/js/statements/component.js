import { el, markup } from "../dom.js";
import { applyTheme } from "../theme.js";

const PHONE = "(max-width: 640px)";

/**
 * @typedef {[name: string, html: string, caption: string]} Row
 * @typedef {{title: string, rows: Row[], folded: boolean}} Group
 * @typedef {object} ListData made by topk/pagekit/statements.py
 * @property {Group[]} groups
 * @property {string} selects
 * @property {string} chosen
 * @property {string} shownIn
 * @property {string} height
 */

/**
 * A scrolling list of statements with their verdicts, of which one is chosen.
 * @param {{parentElement: ComponentRoot, data: ListData, setTriggerValue: Function}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement: parent, data, setTriggerValue }) {
  /** @type {HTMLElement} */
  const box = parent.querySelector(".statements") ?? parent.appendChild(emptyBox());
  applyTheme(box);
  box.style.setProperty("--height", data.height);
  // The same rows stay, with the keyboard's focus and the groups that were opened.
  const groups = JSON.stringify(data.groups);
  if (!box.firstChild || groups !== parent.groups) {
    box.replaceChildren(...data.groups.map(groupElement));
  }
  parent.groups = groups;
  box.onchange = ({ target }) => {
    setTriggerValue("set", { [data.selects]: /** @type {HTMLInputElement} */ (target).value });
    if (!matchMedia(PHONE).matches) return;
    document.querySelector(`[class*="place-${data.shownIn}"]`)?.scrollIntoView();
  };
  choose(box, data.chosen);
  return () => box.remove();
}

/** @returns {HTMLElement} */
function emptyBox() {
  const onkeydown = (event) => event.stopPropagation(); // "r" would run the app's page again
  return el("div.topk.text.statements", { role: "group", "aria-label": "Statements", onkeydown });
}

/** @param {Group} group @returns {HTMLElement} */
function groupElement({ title, rows, folded }) {
  const labels = rows.map(([value, html, caption]) => {
    const button = el("input", { type: "radio", name: "statement", value });
    return el("label", {}, button, markup("span", html), el("small", {}, caption));
  });
  if (!title) return el("div", {}, ...labels);
  return el("details", folded ? {} : { open: "" }, el("summary", {}, title), ...labels);
}

/**
 * Check a row, and centre it unless it is in sight. `scrollIntoView` would move the page too.
 * @param {HTMLElement} box @param {string} name
 */
function choose(box, name) {
  const button = [...box.querySelectorAll("input")].find(({ value }) => value === name);
  if (!button) return;
  button.checked = true;
  button.closest("details")?.setAttribute("open", "");
  const row = button.parentElement.getBoundingClientRect();
  const frame = box.getBoundingClientRect();
  if (row.top < frame.top || row.bottom > frame.bottom) {
    box.scrollTop += row.top - frame.top - (frame.height - row.height) / 2;
  }
}
