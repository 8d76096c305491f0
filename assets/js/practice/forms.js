import { el, markup } from "../dom.js";

const NONE = "none"; // of the nodes. It must be chosen, so that a stray click checks nothing.

/**
 * @typedef {import("./types.js").Answer} Answer
 * @typedef {import("./types.js").Form} Form
 */

/**
 * The inputs that take an answer. `fillForm` gives them their values.
 * @param {Form} form @param {(change: (draft?: Answer) => Answer | undefined) => void} edit
 * @returns {HTMLElement[]}
 */
export function drawForm(form, edit) {
  if (form.type === "bits") {
    return [el("p", {}, "Click a bit of ", el("b", {}, "Your answer"), " to switch it.")];
  }
  if (form.type === "options") {
    const option = ([letter, html]) =>
      choice("radio", 0, letter, markup("span", html), () => edit(() => [letter]));
    return [group("options", "Choose one", form.options.map(option))];
  }
  if (form.type === "nodes") {
    const node = (id) => {
      const words = el("span", { translate: id === NONE ? "yes" : "no" }, id);
      const pick = () => edit((draft) => withNode(form, draft, id));
      return choice(form.several ? "checkbox" : "radio", 0, id, words, pick);
    };
    const ids = form.several ? [...form.choices, NONE] : form.choices;
    return [group("pills", "Click the picture, or choose here", ids.map(node))];
  }
  const blanks = form.blanks.map(({ name, meaning, most }, index) => {
    const set = (value) =>
      edit((draft) => form.blanks.map((_, at) => (at === index ? value : (draft?.[at] ?? ""))));
    if (most === null) {
      const oninput = ({ target }) => set(target.value.trim());
      const box = el("input", { name: index, inputmode: "numeric", autocomplete: "off", oninput });
      return el("label.typed", {}, `${name}: ${meaning}`, box);
    }
    const positions = Array.from({ length: most + 1 }, (_, at) =>
      choice("radio", index, `${at}`, el("span", {}, `${at}`), () => set(`${at}`)),
    );
    return group("pills", `${name}: ${meaning}`, positions);
  });
  return [
    el("p.note", {}, "A pointer is a position, or 0 if it has nothing to point at."),
    ...blanks,
  ];
}

/** @param {HTMLElement} element what holds the inputs @param {Answer} [draft] */
export function fillForm(element, draft) {
  for (const input of element.querySelectorAll("input")) {
    const value = draft?.[Number(input.name)] ?? "";
    if (input.type === "radio") input.checked = input.value === value;
    else if (input.type === "text")
      input.value = input.value.trim() === value ? input.value : value;
    else if (input.value === NONE) input.checked = draft?.length === 0;
    else input.checked = draft?.includes(input.value) ?? false;
  }
}

/**
 * @param {Form} form @param {Answer | undefined} draft @param {string} id the node clicked
 * @returns {Answer | undefined}
 */
export function withNode({ choices, several }, draft, id) {
  if (!several) return [id];
  if (id === NONE) return draft?.length === 0 ? undefined : [];
  const picked = choices.filter((node) => (draft ?? []).includes(node) !== (node === id));
  return picked.length ? picked.sort() : undefined;
}

/** @param {Form} form @param {Answer | undefined} draft @returns {string} */
export function draftBits({ start }, draft) {
  const bits = draft?.[0] ?? "";
  return bits.length === start.length && /^[01]+$/.test(bits) ? bits : start;
}

/** @param {string} look @param {string} title @param {HTMLElement[]} choices */
function group(look, title, choices) {
  return el(`fieldset.${look}`, {}, el("legend", {}, title), ...choices);
}

/**
 * @param {string} type @param {number} name which part of the answer it gives
 * @param {string} value @param {HTMLElement} words @param {() => void} onchange
 */
function choice(type, name, value, words, onchange) {
  return el("label", {}, el("input", { type, name, value, onchange }), words);
}
