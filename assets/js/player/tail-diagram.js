import { el } from "../dom.js";

// In em. The rows line up with those of the table of fields.
const ROW = 1.7;
const ROWS = 4;
const WIDTH = 15.5;
const CELL = { width: 2.1, height: 1.3, gap: 0.9 };
const DOT = 0.4; // where a node's own arrow starts
const FIRST_CELL = 1.6;
const HEAD = 0.3; // of an arrow

/** The tails of a node and its children, as boxes and arrows. A shared cell is drawn once. */
export class TailDiagram {
  constructor() {
    this.arrows = el("path");
    this.parts = el("div");
    const lines = el("svg", { viewBox: `0 0 ${WIDTH} ${ROWS * ROW}` }, this.arrows);
    const style = `width: ${WIDTH}em; height: ${ROWS * ROW}em`;
    this.picture = el("div.tail-picture", { role: "img", style }, lines, this.parts);
    const meaning = el("span", {}, ": the positions after p1, as a list whose cells are shared");
    this.element = el("div.tails", {}, el("p", {}, el("b", {}, "tail"), meaning), this.picture);
  }

  /** @param {import("./state.js").Step} parent @param {import("./state.js").Step[]} children */
  render(parent, children) {
    const rows = [parent, ...children]
      .map((step, row) => step.stored && drawRow(step, row))
      .filter(Boolean);
    this.parts.replaceChildren(...rows.flatMap((row) => row.parts));
    this.arrows.setAttribute("d", rows.map((row) => row.path).join(""));
    const inWords = rows.map((row) => row.words).join("; ");
    this.picture.setAttribute("aria-label", `Tails: ${inWords || "none"}`);
  }
}

/**
 * A node's own cells, and an arrow up to its parent's if it shares those.
 * @param {import("./state.js").Step} step @param {number} row 0 for the parent
 * @returns {{parts: HTMLElement[], path: string, words: string}}
 */
function drawRow({ stored, node, rule }, row) {
  const { first, length, sharedFrom } = stored.tail;
  const y = (row + 0.5) * ROW;
  const parts = [place(el("span.owner", {}, rule ?? "Node"), 0, y)];
  if (!length) {
    parts.push(place(el("span.note", {}, "empty"), 0, y));
    return { parts, path: "", words: `${node} has none` };
  }
  parts.push(place(el("span.dot"), DOT, y));
  const own = first.slice(0, sharedFrom ?? length);
  const firstColumn = row === 0 ? 1 : 0; // a child's new cell goes in front of its parent's
  let [x, path] = [DOT, ""];
  own.forEach((position, index) => {
    const left = leftOf(firstColumn + index);
    parts.push(place(cell(position, row > 0), left, y));
    path += `M${x} ${y}H${left}m${-HEAD} ${-HEAD}l${HEAD} ${HEAD}l${-HEAD} ${HEAD}`;
    x = left + CELL.width;
  });
  const unlisted = length - first.length;
  let words = `${node} has ${first.join(", ")}`;
  if (unlisted) words += ` and ${unlisted} more`;
  if (sharedFrom !== null) {
    // Each row arrives at its own place under the cell, so that no two arrows overlap.
    const [across, up] = [leftOf(1) + (CELL.width * row) / 3, (ROW + CELL.height) / 2];
    path += `M${x} ${y}H${across}V${up}m${-HEAD} ${HEAD}l${HEAD} ${-HEAD}l${HEAD} ${HEAD}`;
    words += `, sharing its parent’s cells from ${first[sharedFrom]} on`;
  } else if (unlisted) {
    parts.push(place(el("span.note", {}, `+${unlisted}`), x + 0.15, y));
  }
  return { parts, path, words };
}

/** @param {number} column @returns {number} */
function leftOf(column) {
  return FIRST_CELL + column * (CELL.width + CELL.gap);
}

/** @param {number} position @param {boolean} isNew @returns {HTMLElement} */
function cell(position, isNew) {
  const style = `width: ${CELL.width}em; height: ${CELL.height}em`;
  return el(isNew ? "b.tail-cell.new" : "b.tail-cell", { style }, `${position}`);
}

/** @param {HTMLElement} element @param {number} x its left @param {number} y its middle */
function place(element, x, y) {
  Object.assign(element.style, { left: `${x}em`, top: `${y}em` });
  return element;
}
