import { el } from "../../dom.js";

const BOX = { width: 28, height: 22 };
// The distance between ranks and between rows. On a phone, the ranks run down the screen.
const ACROSS = { rank: 32, row: 18 };
const DOWN = { rank: 24, row: 31 };

/** @typedef {{sum: number, row: number, parent: number | null, leaf: boolean}} Ranked */

/**
 * A tree with its nodes in the order of the walk, and a line after the last
 * that is reported. Each edge across that line ends at a node in the heap.
 * @param {{title: string, nodes: Ranked[], reported: number}} part
 * @returns {HTMLElement}
 */
export function drawSweep({ title, nodes, reported }) {
  const isDown = matchMedia("screen and (max-width: 600px)").matches;
  const step = isDown ? DOWN : ACROSS;
  /** @param {number} rank @param {number} row @returns {number[]} x and y */
  const point = (rank, row) => {
    const [along, aside] = [(rank + 0.75) * step.rank, (row + 1) * step.row];
    return isDown ? [aside, along] : [along, aside];
  };
  const rows = Math.max(...nodes.map(({ row }) => row)) + 1;
  const looks = nodes.map(({ parent }, rank) => {
    if (rank < reported) return "reported";
    return parent === null || parent < reported ? "heap" : "unseen";
  });
  const edges = nodes.map(({ parent, row }, rank) => {
    const from = [point(parent ?? -0.75, nodes[parent ?? 0].row), point(parent ?? -0.75, row)];
    return el(`path.${looks[rank]}`, { d: `M${from.join("L")}L${point(rank, row)}` });
  });
  const boxes = nodes.map(({ sum, leaf, row }, rank) => {
    const [x, y] = point(rank, row);
    const [left, top] = [x - BOX.width / 2, y - BOX.height / 2];
    return el(
      `g.${looks[rank]}`,
      {},
      el("rect", { x: left, y: top, ...BOX }),
      el("text", { x, y }, `${sum}`),
      leaf ? el("path.leaf", { d: `M${left} ${top + BOX.height}h${BOX.width}` }) : "",
    );
  });
  const leaves = nodes.filter(({ leaf }) => leaf).map(({ sum }) => sum);
  const picture = el(
    "svg",
    {
      viewBox: `0 0 ${point(nodes.length - 0.25, rows).join(" ")}`,
      role: "img",
      "aria-label": `Its leaves cost ${leaves.join(", ")}`,
    },
    ...edges,
    ...boxes,
    el("path.now", { d: `M${point(reported - 0.5, -1)}L${point(reported - 0.5, rows)}` }),
  );
  return el("div.sweep", { role: "group", "aria-label": title }, el("h3", {}, title), picture);
}
