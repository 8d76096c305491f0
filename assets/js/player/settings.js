import { el, iconButton } from "../dom.js";

/**
 * The settings that have a menu, by their names in a link. topk/lesson/walk/player.py checks a
 * link against the same values.
 * @type {Record<string, {name: string, words: Record<string, string>}>}
 */
const MENUS = {
  stride: { name: "Step size", words: { operation: "By operation", extraction: "By extraction" } },
  speed: { name: "Speed", words: { 0.5: "½×", 1: "1×", 2: "2×", 4: "4×", 16: "16×" } },
  extent: {
    name: "How much of the graph",
    words: { reached: "Part reached", whole: "Whole graph" },
  },
  rest: { name: "The rest of G", words: { ghosted: "Unseen: faint", hidden: "Unseen: hidden" } },
};
const PANELS = {
  narration: "Narration",
  graph: "Graph",
  counters: "Counters",
  heap: "Heap",
  output: "Output",
  node: "Current node",
  code: "Pseudocode",
};

/** `hide` lists panels, or is "none". While it is empty, the show says which are hidden. */
export const USUAL = {
  stride: "operation",
  speed: "1",
  extent: "reached",
  rest: "ghosted",
  hide: "",
};

/** @param {string} setting @param {string} value @returns {boolean} */
export function isAllowed(setting, value) {
  if (setting === "hide") return true; // an unknown panel hides nothing
  return Object.hasOwn(MENUS[setting]?.words ?? {}, value);
}

/** @param {import("./player.js").Player} player @returns {HTMLElement[]} those that its show needs */
export function settingsMenus(player) {
  const { lanes } = player.show;
  const settings = ["stride", "speed"];
  if (lanes.some((trace) => trace.closeUp)) settings.push("extent");
  if (lanes.some((trace) => trace.implicit && trace.whole)) settings.push("rest");
  return [...settings.map((setting) => menu(player, setting)), panelsMenu(player)];
}

/** @param {import("./player.js").Player} player @param {string} setting @returns {HTMLElement} */
function menu(player, setting) {
  const { name, words } = MENUS[setting];
  const onchange = (event) => player.change(setting, event.target.value);
  // Sorted for the speeds, since an object lists its whole-number keys first.
  const values = Object.keys(words).sort((a, b) => Number(a) - Number(b));
  const options = values.map((value) => {
    return new Option(words[value], value, false, value === player.settings[setting]);
  });
  return el("select", { "aria-label": name, title: name, onchange }, ...options);
}

/** A button that opens a tick box for each panel. @param {import("./player.js").Player} player */
function panelsMenu(player) {
  const boxes = Object.keys(player.lanes[0].panels).map((name) => {
    const onchange = (event) => {
      const others = player.hiddenPanels.filter((other) => other !== name);
      player.change("hide", (event.target.checked ? others : [...others, name]).join() || "none");
    };
    const box = el("input", { type: "checkbox", onchange });
    box.toggleAttribute("checked", !player.hiddenPanels.includes(name));
    return el("label", {}, box, PANELS[name]);
  });
  const list = el("div", { role: "group", "aria-label": "Panels to show", hidden: "" }, ...boxes);
  const setOpen = (open) => {
    list.hidden = !open;
    button.setAttribute("aria-expanded", String(open));
  };
  const button = iconButton("Panels", "M4 5h16v14H4zM14 5v14M14 12h6", () => setOpen(list.hidden));
  button.append("Panels");
  setOpen(false);
  const element = el("div.panels-menu", {}, button, list);
  const options = { capture: true, signal: player.listening.signal };
  const closeFromOutside = (event) => event.composedPath().includes(element) || setOpen(false);
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, closeFromOutside, options);
  }
  player.element.addEventListener("focusin", closeFromOutside, options);
  document.addEventListener(
    "keydown",
    (event) => event.key === "Escape" && setOpen(false),
    options,
  );
  return element;
}
