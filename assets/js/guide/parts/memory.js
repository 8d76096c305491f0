import { el } from "../../dom.js";

const ROW = 42;
const TOP = 46; // the middle of the first row
const BOX = 30;
const NODE_X = 84;
const LAST_CELL_X = 350; // where a list ends; longer lists start farther left
const CELL_STEP = 115;
const WIDTH = 415;

/**
 * @typedef {{position: number, next: number | null, length: number, lit: boolean}} Cell
 * @typedef {object} Row a node, and the cell that was made with it. Cells are named by their row.
 * @property {string} bits
 * @property {number} p1
 * @property {number} p2
 * @property {number | null} tail
 * @property {Cell | null} cell
 * @property {boolean} chosen
 */

/**
 * Nodes and the cells of their tails, as boxes and arrows.
 * @param {{rows: Row[]}} part @param {import("./redrawn.js").Choose} choose
 * @returns {SVGElement}
 */
export function drawMemory({ rows }, choose) {
  /** A box that holds a dot with an arrow to a cell, or a slash if it points at nothing. */
  function pointer(x, y, target, look) {
    if (target === null) {
      return el(
        `g.${look}`,
        {},
        box(x, y, "", look),
        el("path", { d: `M${x + 8} ${y + 7}l14-14` }),
      );
    }
    const [fromX, toX, toY] = [x + BOX / 2, cellX(rows[target].cell), middle(target)];
    const endY = toY + Math.min((y - toY) / 12, 10); // keeps the arrowheads on one cell apart
    const curve = `M${fromX} ${y}H${toX - 62}C${toX - 25} ${y} ${toX - 45} ${endY} ${toX - 7} ${endY}`;
    return el(
      `g.${look}`,
      {},
      box(x, y, "", look),
      el("circle", { cx: fromX, cy: y, r: 3 }),
      el("path", { d: curve }),
      el("path.head", { d: `M${toX} ${endY}l-8-3.5v7z` }),
    );
  }

  const shapes = rows.map(({ bits, p1, p2, tail, cell, chosen }, index) => {
    const y = middle(index);
    const look = (name, isLit = chosen) => (isLit ? name : "unlit");
    const row = el(
      chosen ? "g.node.picked" : "g.node",
      { "data-node": bits, onclick: () => choose(bits) },
      el("rect.backdrop", {
        x: 0,
        y: y - ROW / 2 + 1,
        width: NODE_X + 3 * BOX + 6,
        height: ROW - 2,
      }),
      el("text", { x: NODE_X / 2, y }, bits),
      box(NODE_X, y, p2, look("run")),
      box(NODE_X + BOX, y, p1, look("static")),
      pointer(NODE_X + 2 * BOX, y, tail, look("tail")),
    );
    if (cell) {
      const [x, cellLook] = [cellX(cell), look("tail", cell.lit)];
      row.append(box(x, y, cell.position, cellLook), pointer(x + BOX, y, cell.next, cellLook));
    }
    return row;
  });
  const heading = (words, x) => el("text.heading", { x, y: 12 }, words);
  return el(
    "svg.memory",
    {
      viewBox: `0 0 ${WIDTH} ${middle(rows.length) - ROW / 2}`,
      role: "img",
      "aria-label": "Nodes, and the shared cells of their tails",
    },
    heading("subset", NODE_X / 2),
    ...["p2", "p1", "tail"].map((name, index) => heading(name, NODE_X + (index + 0.5) * BOX)),
    heading("cells of the tails", LAST_CELL_X - CELL_STEP / 2 + BOX),
    ...shapes,
  );
}

/** @param {number} row @returns {number} */
function middle(row) {
  return TOP + row * ROW;
}

/** @param {Cell} cell @returns {number} */
function cellX({ length }) {
  return LAST_CELL_X - (length - 1) * CELL_STEP;
}

/**
 * @param {number} x @param {number} y @param {number | string} words @param {string} look
 * @returns {SVGElement}
 */
function box(x, y, words, look) {
  const outline = el("rect", { x, y: y - BOX / 2, width: BOX, height: BOX });
  return el(`g.${look}`, {}, outline, el("text", { x: x + BOX / 2, y }, `${words}`));
}
