import { el, markup } from "../../dom.js";
import { drawBits, drawScale } from "../../pieces/strip.js";

/**
 * @typedef {object} Labels
 * @property {string} label
 * @property {string} note
 * @property {Record<number, string>} clicks the node that a click on each position chooses
 * @property {string} [instead] words that take the place of the whole row
 *
 * @typedef {import("../../pieces/strip.js").Strip & Labels} Row
 */

/**
 * Rows of bits, one above the other, under their positions.
 * @param {{rows: Row[], below: string[]}} part @param {import("./redrawn.js").Choose} choose
 * @returns {HTMLElement}
 */
export function drawStrips({ rows, below }, choose) {
  const [{ bits, marks, pointers }] = rows;
  const positions = Array.from(bits, (_, index) => `${index + 1}`);
  const isMarked = pointers || Object.keys(marks).length || below.length;
  return el(
    isMarked ? "div.strips.marked" : "div.strips",
    {},
    scale("Position", positions),
    ...rows.map((row, index) => strip(row, index === 0 ? choose : null)),
    below.length ? scale("Number", below) : "",
  );
}

/** @param {string} label @param {string[]} values @returns {HTMLElement} */
function scale(label, values) {
  return el("div.row.scale", {}, el("span.label", {}, label), drawScale(values));
}

/** @param {Row} row @param {import("./redrawn.js").Choose | null} choose @returns {HTMLElement} */
function strip(row, choose) {
  if ("instead" in row) return el("div.row", {}, markup("span.instead", row.instead));
  const click = (position) => (row.clicks[position] ? () => choose(row.clicks[position]) : null);
  const [label, note] = [markup("span.label", row.label), markup("span.note", row.note)];
  return el("div.row", {}, label, drawBits(row, choose && click), note);
}
