import { el } from "../../dom.js";

const COLUMN = 32;
const ROW = 18;
const BOX = { width: 28, height: 22 };

/** @typedef {{sum: number, row: number, parent: number | null, leaf: boolean}} Ranked */

/**
 * A tree with its nodes from left to right in the order of the walk, and a line after the last
 * that is reported. Each edge across that line ends at a node in the heap.
 * @param {{title: string, nodes: Ranked[], reported: number}} part
 * @returns {HTMLElement}
 */
export function drawSweep({ title, nodes, reported }) {
  const x = (/** @type {number} */ rank) => (rank + 0.5) * COLUMN;
  const y = (/** @type {number} */ rank) => (nodes[rank].row + 1) * ROW;
  const height = (Math.max(...nodes.map(({ row }) => row)) + 2) * ROW;
  const looks = nodes.map(({ parent }, rank) => {
    if (rank < reported) return "reported";
    return parent === null || parent < reported ? "heap" : "unseen";
  });
  const edges = nodes.map(({ parent }, rank) => {
    const d = parent === null ? `M0 ${y(rank)}` : `M${x(parent)} ${y(parent)}V${y(rank)}`;
    return el(`path.${looks[rank]}`, { d: `${d}H${x(rank)}` });
  });
  const boxes = nodes.map(({ sum, leaf }, rank) => {
    const [left, top] = [x(rank) - BOX.width / 2, y(rank) - BOX.height / 2];
    return el(
      `g.${looks[rank]}`,
      {},
      el("rect", { x: left, y: top, ...BOX }),
      el("text", { x: x(rank), y: y(rank) }, `${sum}`),
      leaf ? el("path.leaf", { d: `M${left} ${top + BOX.height}h${BOX.width}` }) : "",
    );
  });
  const leaves = nodes.filter(({ leaf }) => leaf).map(({ sum }) => sum);
  const picture = el(
    "svg",
    {
      viewBox: `0 0 ${nodes.length * COLUMN} ${height}`,
      role: "img",
      "aria-label": `Its leaves cost ${leaves.join(", ")}`,
    },
    ...edges,
    ...boxes,
    el("path.now", { d: `M${reported * COLUMN} 0V${height}` }),
  );
  // It scrolls on a phone, so the keyboard must be able to reach it.
  return el(
    "div.sweep",
    { tabindex: 0, role: "group", "aria-label": title },
    el("h3", {}, title),
    picture,
  );
}
