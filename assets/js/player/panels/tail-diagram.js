import { el } from "../../dom.js";
import { drawNodes } from "../../pieces/nodes.js";

const ROWS = 4; // they line up with those of the table of fields
const PARENTS_COLUMN = 1.15; // a child's new cell goes in front of its parent's
const COLUMNS = 4.15;

/** @typedef {import("../state.js").Step} Step */

/** The tails of a node and its children. A child's new cell is in colour. */
export class TailDiagram {
  constructor() {
    this.picture = el("div.tail-picture");
    const meaning = el("span", {}, ": the positions after p1, as a list whose cells are shared");
    this.element = el("div.tails", {}, el("p", {}, el("b", {}, "tail"), meaning), this.picture);
  }

  /** @param {Step} parent @param {Step[]} children */
  render(parent, children) {
    const steps = [parent, ...children];
    /** @type {import("../../pieces/nodes.js").TailCell[]} the parent's come first */
    const cells = [];
    const nodes = Array.from({ length: ROWS }, (_, row) => {
      if (!steps[row]?.stored) return null;
      const { first, length, sharedFrom } = steps[row].stored.tail;
      const own = first.slice(0, sharedFrom ?? length);
      const shared = sharedFrom === null ? null : 0;
      const tail = own.length ? cells.length : shared;
      for (const [index, position] of own.entries()) {
        const isLast = index === own.length - 1;
        const column = (row ? 0 : PARENTS_COLUMN) + index;
        const more = isLast && shared === null ? length - own.length : 0;
        const next = isLast ? shared : cells.length + 1;
        cells.push({ position, next, row, column, more, lit: row > 0 });
      }
      return { fields: {}, tail };
    });
    const inWords = steps.filter((step) => step.stored).map(describe);
    const description = `Tails: ${inWords.join("; ") || "none"}`;
    const owners = steps.map((step) => el("div", {}, step.stored ? (step.rule ?? "Node") : ""));
    this.picture.replaceChildren(
      el("div.owners", { "aria-hidden": true }, ...owners),
      drawNodes({ nodes, cells, description, columns: COLUMNS, compact: true }),
    );
  }
}

/** @param {Step} step @returns {string} */
function describe({ stored, node }) {
  const { first, length, sharedFrom } = stored.tail;
  let words = `${node} has ${first.join(", ") || "none"}`;
  if (length > first.length) words += ` and ${length - first.length} more`;
  if (sharedFrom !== null) words += `, sharing its parent’s cells from ${first[sharedFrom]} on`;
  return words;
}
