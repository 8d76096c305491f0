import { el } from "../dom.js";
import { drawNodes } from "../pieces/nodes.js";
import { drawBits, drawScale } from "../pieces/strip.js";
import { bitsOf } from "./tree.js";

const MOST_ROWS = 5; // that are shown before the first difference
const MOST_IN_WALK = 10; // numbers

/**
 * Made by the judges in topk/marking.
 * @typedef {[number, number, number, number, number, number, unknown]} PointerNode
 * @typedef {[number, number[] | null]} Row a sum and its members
 * @typedef {{kind: "nodes", r: number[], node: PointerNode, got: PointerNode | null,
 *   shares: boolean, right: PointerNode | null}} NodesPicture
 * @typedef {{kind: "lists", numbers: number[], k: number, same: Row[], got: Row | null,
 *   right: Row | null}} ListsPicture
 * @typedef {NodesPicture | ListsPicture | import("./tree.js").TreePicture
 *   | import("./design.js").DesignPicture} FailurePicture
 */

/** The node with the student's child, beside the node with the right one. @param {NodesPicture} picture */
export function drawChildren({ r, node, got, shares, right }) {
  const numbers = r.slice(1).map(String);
  /** @param {PointerNode} each */
  function strip(each) {
    const [, , p1, p2, p3, p4] = each;
    const run = numbers.map((_, index) => index + 1).filter((position) => position <= p2);
    const bits = bitsOf([...run, p1, ...tailOf(each)], numbers.length);
    return { bits, pointers: { p1, p2, p3, p4 } };
  }
  /** @param {string} caption @param {PointerNode | null} child @param {boolean} isShared */
  function figure(caption, child, isShared) {
    return el(
      "figure",
      {},
      el("figcaption", {}, caption),
      el("div", {}, drawScale(numbers), drawBits(strip(node))),
      child ? drawBits(strip(child)) : el("p", {}, "No such child"),
      drawStored(child ? [node, child] : [node], isShared),
    );
  }
  const yours = figure("The node, and below it your child", got, shares);
  return el("div.family", {}, yours, figure("The node, and the correct child", right, true));
}

/** @param {PointerNode} node @returns {number[]} */
function tailOf(node) {
  const positions = [];
  for (let cell = node[6]; Array.isArray(cell) && cell.length; cell = cell[1])
    positions.push(cell[0]);
  return positions;
}

/** @param {PointerNode[]} family @param {boolean} isShared whether the second ends in the first's tail */
function drawStored(family, isShared) {
  const tails = family.map(tailOf);
  const inherited = isShared && tails[1]?.length ? tails[0].length : 0;
  const cells = [];
  const nodes = family.map(([sum, size, p1, p2, p3, p4], row) => {
    const own = tails[row].slice(0, tails[row].length - row * inherited);
    const first = cells.length;
    const cellAt = (i) => (i < own.length ? first + i : row && inherited ? 0 : null);
    for (const [i, position] of own.entries()) {
      // The parent's cells start a column later, so that a new cell can point forward to them.
      cells.push({ position, next: cellAt(i + 1), row, column: i + 1 - row, lit: true });
    }
    return { fields: { sum, size, p1, p2, p3, p4 }, tail: cellAt(0), lit: true };
  });
  const description = family.map((each, row) => `${each.slice(0, 6)}, tail ${tails[row]}`);
  return drawNodes({ nodes, cells, description: description.join("; ") });
}

/**
 * The two lists, as far as their first difference.
 * @param {ListsPicture} picture @param {boolean} hasWalk whether that page can be linked to
 */
export function drawLists({ numbers, k, same, got, right }, hasWalk) {
  /** @param {Row | null} row */
  function words(row) {
    if (!row) return "the list ends";
    return `${row[0]} = ${row[1] ? `[${row[1].join(", ")}]` : "…"}`;
  }
  /** @param {string} tag @param {string[]} texts */
  const cells = (tag, texts) => texts.map((text) => el(tag, {}, text));
  const rows = same.map((row, i) =>
    el("tr", {}, ...cells("td", [`${i + 1}`, words(row), words(row)])),
  );
  if (rows.length > MOST_ROWS) {
    rows.splice(0, rows.length - MOST_ROWS + 1, el("tr", {}, ...cells("td", ["⋮", "⋮", "⋮"])));
  }
  rows.push(el("tr.differs", {}, ...cells("td", [`${same.length + 1}`, words(got), words(right)])));
  const headings = el("tr", {}, ...cells("th", ["Rank", "Your list", "A right list"]));
  const table = el("table.lists", {}, el("thead", {}, headings), el("tbody", {}, ...rows));
  if (!hasWalk || !k || !numbers.length || numbers.length > MOST_IN_WALK) return table;
  const href = walkLink(numbers, k, right ? [...same, right] : same);
  return el(
    "div",
    {},
    table,
    el("a", { "data-view": "", href }, "Watch this step on the Walk page"),
  );
}

/**
 * @param {number[]} numbers @param {number} k
 * @param {Row[]} rows right ones, up to the one to show @returns {string}
 */
function walkLink(numbers, k, rows) {
  const link = `walk?values=${numbers.join(",")}&k=${k}&algorithm=pointers`;
  if (Math.min(...numbers) >= 0) return `${link}&extraction=${rows.length}`;
  // The first subset needs no extraction, and the empty one, whose sum is 0, is not reported.
  const extraction = rows.length - 1 + (rows.at(-1)[0] > 0 ? 1 : 0);
  return `${link}&repair=1&extraction=${extraction}`;
}
