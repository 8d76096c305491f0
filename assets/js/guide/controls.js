import { el, iconButton } from "../dom.js";

/**
 * @typedef {{name: string, label: string, widget: string, options: string[][], start: string, steps: string[]}} ControlData
 * @typedef {{element: HTMLElement, show: (value: string) => void}} Widget
 * @typedef {(value: string) => void} OnChange
 */

/**
 * @param {ControlData} control @param {OnChange} onChange
 * @returns {Widget & {name: string}}
 */
export function makeControl(control, onChange) {
  return { name: control.name, ...{ buttons, menu, slider }[control.widget](control, onChange) };
}

/** @param {ControlData} control @param {OnChange} onChange @returns {Widget} */
function buttons({ label, options }, onChange) {
  const all = options.map(([value, words]) =>
    el("button", { type: "button", onclick: () => onChange(value) }, words),
  );
  return {
    element: el("div.choice", { role: "group", "aria-label": label }, ...all),
    show(value) {
      for (const [index, button] of all.entries()) {
        button.setAttribute("aria-pressed", String(options[index][0] === value));
      }
    },
  };
}

/** @param {ControlData} control @param {OnChange} onChange @returns {Widget} */
function menu({ label, options }, onChange) {
  const items = options.map(([value, words]) => el("option", { value }, words));
  const onchange = () => onChange(select.value);
  const select = /** @type {HTMLSelectElement} */ (
    el("select", { "aria-label": label, onchange }, ...items)
  );
  return {
    element: el("label", {}, label, select),
    show(value) {
      select.value = value;
    },
  };
}

/** @param {ControlData} control @param {OnChange} onChange @returns {Widget} */
function slider({ label, options }, onChange) {
  const move = (by) => {
    const option = options[input.valueAsNumber + by];
    if (option) onChange(option[0]);
  };
  const range = { type: "range", min: 0, max: options.length - 1 };
  const input = /** @type {HTMLInputElement} */ (
    el("input", { ...range, "aria-label": label, oninput: () => move(0) })
  );
  const longest = Math.max(...options.map(([, words]) => words.length));
  const current = el("b", { style: `min-width: ${longest}ch` });
  return {
    element: el(
      "div.slider",
      {},
      el("span", {}, label),
      iconButton(`${label}: previous`, "M15 6l-6 6 6 6", () => move(-1)),
      input,
      iconButton(`${label}: next`, "M9 6l6 6-6 6", () => move(1)),
      current,
    ),
    show(value) {
      const index = options.findIndex(([each]) => each === value);
      input.valueAsNumber = index;
      current.textContent = options[index][1];
      input.setAttribute("aria-valuetext", current.textContent);
    },
  };
}
