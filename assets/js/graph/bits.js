import { el } from "../dom.js";

/**
 * A sentence in pieces, with its bit strings kept from the browser's translation.
 * @param {string} text @returns {(HTMLElement | string)[]}
 */
export function keepingBits(text) {
  const pieces = text.split(/(?<![\d.])([01]{2,})(?!\.?\d)/);
  return pieces.map((piece, index) => (index % 2 ? el("span", { translate: "no" }, piece) : piece));
}
