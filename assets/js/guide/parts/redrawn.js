import { el } from "../../dom.js";

/** @typedef {(node: string) => void} Choose sets the figure's control "node" */

/** A part that is built anew for each frame. */
export class RedrawnPart {
  element = el("div.part");

  /** @param {(part: object, choose: Choose) => Element} draw @param {Choose} choose */
  constructor(draw, choose) {
    this.draw = draw;
    this.choose = choose;
  }

  /** @param {object} part */
  render(part) {
    if (part === this.part) return;
    this.part = part;
    const buttons = () => [...this.element.querySelectorAll("button")];
    const focused = buttons().findIndex((button) => button.matches(":focus"));
    this.element.replaceChildren(this.draw(part, this.choose));
    buttons()[focused]?.focus({ preventScroll: true });
  }
}

/**
 * A button that chooses a node. With no node to choose it stays, so that it keeps the focus.
 * @param {string} tag @param {string | null | undefined} node @param {Choose} choose
 * @param {Record<string, string | boolean>} attributes @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function nodeButton(tag, node, choose, attributes, ...children) {
  const onclick = () => node && choose(node);
  return el(tag, { type: "button", "aria-disabled": !node, onclick, ...attributes }, ...children);
}
