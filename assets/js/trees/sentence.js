import { el } from "../dom.js";

/**
 * @typedef {object} RuleData
 * @property {string[]} moves
 * @property {number} most moves in a rule
 * @property {Record<string, string>} words for each move
 * @property {Record<string, string>} wholeRules words for those that take no other move
 * @property {Record<string, string>} presets rules by their titles
 */

/** A rule as a sentence with a menu for each move, and a button for each well-known rule. */
export class RuleSentence {
  /** @param {RuleData} data @param {import("./component.js").SetParameters} set */
  constructor({ most, words, wholeRules, presets }, set) {
    this.wholeRules = wholeRules;
    const choose = (/** @type {string[]} */ moves) => {
      this.show(moves);
      set({ rule: moves.join(",") });
    };
    const onchange = () => choose(this.chosenMoves());
    this.menus = Array.from({ length: most }, (_, index) => {
      const choices = index ? { "": "give it no parent", ...words } : { ...words, ...wholeRules };
      const options = Object.entries(choices).map(([value, text]) => el("option", { value }, text));
      const menu = el("select", { "aria-label": `Move ${index + 1}`, onchange }, ...options);
      return /** @type {HTMLSelectElement} */ (menu);
    });
    this.clauses = this.menus.map((menu, index) =>
      el(
        "label",
        {},
        el("span", {}, index ? "if that is not possible," : "To find the parent,"),
        menu,
      ),
    );
    this.presets = Object.entries(presets).map(([title, value]) =>
      el("button", { type: "button", value, onclick: () => choose(value.split(",")) }, title),
    );
    this.element = el(
      "div.rule",
      {},
      el("div.clauses", {}, ...this.clauses),
      el("div.presets", { role: "group", "aria-label": "Known rules" }, ...this.presets),
    );
  }

  /** @returns {string[]} */
  chosenMoves() {
    const moves = this.menus.map((menu) => menu.value);
    if (moves[0] in this.wholeRules) return moves.slice(0, 1);
    return moves.includes("") ? moves.slice(0, moves.indexOf("")) : moves;
  }

  /** @param {string[]} moves */
  show(moves) {
    const shown = moves[0] in this.wholeRules ? 1 : moves.length + 1;
    for (const [index, menu] of this.menus.entries()) {
      menu.value = moves[index] ?? "";
      this.clauses[index].classList.toggle("unused", index >= shown);
    }
    for (const button of this.presets) {
      button.setAttribute("aria-pressed", String(button.getAttribute("value") === moves.join(",")));
    }
  }
}
