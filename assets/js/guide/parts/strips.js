import { el, markup } from "../../dom.js";
import { nodeButton } from "./redrawn.js";

/**
 * @typedef {object} Strip its records are by position
 * @property {string} bits
 * @property {string} label
 * @property {string} note
 * @property {Record<number, string>} looks
 * @property {Record<number, string>} marks
 * @property {Record<number, string>} clicks
 * @property {string} [instead] words that take the place of the whole row
 */

/**
 * Rows of bits, one above the other, under their positions.
 * @param {{rows: Strip[], below: string[]}} part @param {import("./redrawn.js").Choose} choose
 * @returns {HTMLElement}
 */
export function drawStrips({ rows, below }, choose) {
  const positions = [...rows[0].bits].map((_, index) => `${index + 1}`);
  const isMarked = Object.keys(rows[0].marks).length > 0 || below.length > 0;
  return el(
    isMarked ? "div.strips.marked" : "div.strips",
    { style: `--bits: ${positions.length}` },
    scale("Position", positions),
    ...rows.map((row, index) => strip(row, index === 0 ? choose : null)),
    below.length ? scale("Number", below) : "",
  );
}

/** @param {string} label @param {string[]} values @returns {HTMLElement} */
function scale(label, values) {
  const cells = values.map((value) => el("span", {}, value));
  return el("div.row.scale", {}, el("span.label", {}, label), el("div.cells", {}, ...cells));
}

/** @param {Strip} row @param {import("./redrawn.js").Choose | null} choose @returns {HTMLElement} */
function strip(row, choose) {
  if ("instead" in row) return el("div.row", {}, markup("span.instead", row.instead));
  const cells = [...row.bits].map((bit, index) => {
    const position = index + 1;
    const look = `digit.is-${bit}.${row.looks[position] ?? "ordinary"}`;
    const name = { "aria-label": `Position ${position}: ${bit}` };
    const digit = choose
      ? nodeButton(`button.${look}`, row.clicks[position], choose, name, bit)
      : el(`span.${look}`, {}, bit);
    return el("span.place", {}, digit, el("small", {}, row.marks[position] ?? ""));
  });
  const [label, note] = [markup("span.label", row.label), markup("span.note", row.note)];
  return el("div.row", {}, label, el("div.cells", {}, ...cells), note);
}
