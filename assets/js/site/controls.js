/** A control for each parameter that topk/hosts/site/controls.py describes. */

import { el } from "../dom.js";

/**
 * @typedef {(change: {entered?: object, assigned?: object}) => void} OnChange
 * @typedef {(control: any, enter: (text: string) => void, onChange: OnChange) => import("./screen.js").Part} Maker
 */

/** @param {any} control @param {OnChange} onChange @returns {import("./screen.js").Part} */
export function makeControl(control, onChange) {
  const enter = (text) => onChange({ entered: { [control.name]: text } });
  const part = MAKERS[control.widget](control, enter, onChange);
  part.element.classList.add(`control-${control.widget}`);
  if (control.width) part.element.style.width = `${control.width}px`;
  return part;
}

/** @param {Record<string, any>} attributes @returns {HTMLInputElement} */
function input(attributes) {
  return /** @type {HTMLInputElement} */ (el("input", attributes));
}

/** @param {any} control @param {...Node} fields @returns {HTMLElement} */
function labelled({ label }, ...fields) {
  return el("label.control", {}, el("span", {}, label), ...fields);
}

/** @param {any} control @returns {HTMLInputElement | HTMLTextAreaElement} */
function emptyBox({ widget, placeholder, most, height }) {
  if (widget === "box") return input({ type: "number" });
  if (widget !== "area") return input({ type: "text", spellcheck: false });
  const area = document.createElement("textarea");
  area.style.height = `${height}px`;
  return Object.assign(area, { placeholder, maxLength: most, spellcheck: false });
}

/** An answer does not replace what the visitor is in the middle of typing. @type {Maker} */
function typingBox(control, enter) {
  const box = emptyBox(control);
  let isBeingEdited = false;
  box.oninput = () => {
    isBeingEdited = true;
  };
  box.onchange = () => {
    isBeingEdited = false;
    enter(box.value);
  };
  const update = (text) => {
    if (!isBeingEdited) box.value = text;
  };
  return { element: labelled(control, box), update };
}

/** @type {Record<string, Maker>} */
const MAKERS = {
  box: typingBox,
  numbers: typingBox,
  line: typingBox,
  area: typingBox,

  tabs: (...given) => MAKERS.segments(...given),

  menu(control, enter) {
    const menu = document.createElement("select");
    menu.setAttribute("aria-label", control.label);
    menu.append(...control.options.map(([value, label]) => new Option(label, value)));
    menu.onchange = () => enter(menu.value);
    const update = (value) => {
      menu.value = value;
    };
    return {
      element: control.showLabel ? labelled(control, menu) : el("div.control", {}, menu),
      update,
    };
  },

  segments(control, enter) {
    const { name, label, options, showLabel } = control;
    const radios = options.map(([value]) =>
      input({ type: "radio", name, value, onchange: () => enter(value) }),
    );
    const segments = radios.map((radio, i) => el("label", {}, radio, options[i][1]));
    const group = el("div.segments", { role: "radiogroup", "aria-label": label }, ...segments);
    const update = (value) => {
      for (const radio of radios) radio.checked = radio.value === value;
    };
    return {
      element: el("div.control", {}, showLabel ? el("span", {}, label) : "", group),
      update,
    };
  },

  slider(control, enter) {
    const { low, high, label } = control;
    const slider = input({ type: "range", min: low, max: high, "aria-label": label });
    const shown = el("b", { "aria-hidden": true });
    const update = (value) => {
      if (!slider.matches(":active")) slider.value = value;
      shown.textContent = slider.value;
    };
    slider.oninput = () => update(slider.value);
    slider.onchange = () => enter(slider.value);
    return { element: labelled(control, shown, slider), update };
  },

  switch(control, enter) {
    const box = input({ type: "checkbox", role: "switch" });
    box.onchange = () => enter(box.checked ? "1" : "0");
    const update = (value) => {
      box.checked = value === "1";
    };
    return { element: el("label.switch", {}, box, control.label), update };
  },

  /** Its label and its effect may change while it keeps the focus. */
  button(_control, _enter, onChange) {
    const element = el("button", { type: "button" });
    const update = ({ label, sets, primary }) => {
      element.textContent = label;
      element.classList.toggle("primary", primary);
      element.onclick = () => onChange({ assigned: sets });
    };
    return { element, update };
  },

  buttons({ label, entries }, _enter, onChange) {
    const menu = document.createElement("select");
    menu.setAttribute("aria-label", label);
    menu.append(
      el("option", { hidden: "" }, label),
      ...entries.map(([title]) => new Option(title)),
    );
    menu.onchange = () => {
      onChange({ assigned: entries[menu.selectedIndex - 1][1] });
      menu.selectedIndex = 0;
    };
    return { element: menu };
  },
};
