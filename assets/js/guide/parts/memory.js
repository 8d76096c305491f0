import { el } from "../../dom.js";
import { drawNodes } from "../../pieces/nodes.js";

const SPACING = 1.6; // in columns, which leaves the arrows room to bend

/**
 * @typedef {object} Row a node, and the cell that was made with it. Cells are named by their row.
 * @property {string} bits
 * @property {number} p1
 * @property {number} p2
 * @property {number | null} tail
 * @property {{position: number, next: number | null, length: number, lit: boolean} | null} cell
 * @property {boolean} chosen
 */

/**
 * Nodes and the cells of their tails. Every list ends in the last column.
 * @param {{rows: Row[]}} part @param {import("./redrawn.js").Choose} choose
 * @returns {HTMLElement}
 */
export function drawMemory({ rows }, choose) {
  const longest = Math.max(...rows.map(({ cell }) => cell?.length ?? 0));
  const nodes = rows.map(({ bits, p1, p2, tail, chosen }) => {
    return { bits, fields: { p2, p1 }, tail, lit: chosen };
  });
  const cells = rows.map(({ cell }, row) => {
    return cell && { ...cell, row, column: 0.5 + (longest - cell.length) * SPACING };
  });
  const description = "Nodes, and the shared cells of their tails";
  return el("div.memory-part", {}, drawNodes({ nodes, cells, description }, choose));
}
