import { el } from "../dom.js";
import { coloured, FIELD_LOOKS } from "./looks.js";

// In tenths of an em, so that the picture grows with the type around it.
const FIELD = 21;
const VALUE = 18; // a cell's two boxes
const LINK = 11;
const COLUMN = 38;
const HEAD = 4; // of an arrow
const LETTER = 6;
const ROOMY = { row: 25, box: 18 };
const COMPACT = { row: 17, box: 13 }; // as high as a row of the player's table

/**
 * @typedef {object} StoredNode
 * @property {string} [bits] written in front of it
 * @property {Record<string, number>} fields the same names in every node
 * @property {number | null} tail its first cell, as an index of `cells`
 * @property {boolean} [lit] in colour
 *
 * @typedef {object} TailCell
 * @property {number} position
 * @property {number | null} next an index of `cells`
 * @property {number} row that of the node beside which it lies
 * @property {number} column
 * @property {boolean} [lit]
 * @property {number} [more] how many cells follow that are not drawn
 *
 * @typedef {object} Memory
 * @property {(StoredNode | null)[]} nodes a row each
 * @property {(TailCell | null)[]} cells
 * @property {string} description for a screen reader
 * @property {number} [columns] of cells to keep room for, so that the width stays the same
 * @property {boolean} [compact] low rows and no headings
 */

/**
 * Nodes as they are stored, with the cells of their tails as boxes and arrows. A shared cell is
 * drawn once, and a slash ends a list.
 * @param {Memory} memory @param {(bits: string) => void} [choose] gets the node that is clicked
 * @returns {HTMLElement}
 */
export function drawNodes({ nodes, cells, description, columns, compact }, choose) {
  const size = compact ? COMPACT : ROOMY;
  const first = nodes.find(Boolean);
  const names = Object.keys(first?.fields ?? {});
  const fieldsX = first?.bits ? (first.bits.length + 2) * LETTER : 1;
  const tailX = fieldsX + names.length * FIELD;
  const tailWidth = compact ? LINK : FIELD;
  const top = compact ? 0 : 11;
  const middle = (row) => top + (row + 0.5) * size.row;
  const left = (column) => tailX + tailWidth + COLUMN - VALUE - LINK + column * COLUMN;

  function box(x, y, width, words, look) {
    const outline = el("rect", { x, y: y - size.box / 2, width, height: size.box });
    const text = words === "" ? "" : el("text", { x: x + width / 2, y }, `${words}`);
    return el(look ? "g.lit" : "g", coloured(look), outline, text);
  }

  /** A box with an arrow to a cell, with a count of cells left out, or with a slash. */
  function link(x, y, width, target, lit, more = 0) {
    const group = box(x, y, width, "", lit && "tail");
    const centre = x + width / 2;
    if (target !== null || more) group.append(el("circle", { cx: centre, cy: y, r: 1.8 }));
    else group.append(el("path", { d: `M${centre - 3} ${y + 4}l6-8` }));
    if (more) group.append(el("text.more", { x: x + width + 1, y }, `+${more}`));
    if (target === null) return group;
    const { row, column } = cells[target];
    group.append(...arrow(centre, y, left(column), middle(row), size.box / 3));
    return group;
  }

  const rows = nodes.map((node, row) => {
    if (!node) return "";
    const y = middle(row);
    const group = el(node.lit && choose ? "g.node.picked" : "g.node");
    if (choose) {
      const area = { x: 0, y: y - size.row / 2, width: tailX + tailWidth + 3, height: size.row };
      group.append(el("rect.backdrop", area));
      group.dataset.node = node.bits;
      group.onclick = () => choose(node.bits);
    }
    if (node.bits) group.append(el("text", { x: fieldsX / 2, y }, node.bits));
    for (const [index, name] of names.entries()) {
      const look = node.lit && FIELD_LOOKS[name];
      group.append(box(fieldsX + index * FIELD, y, FIELD, node.fields[name], look));
    }
    group.append(link(tailX, y, tailWidth, node.tail, node.lit));
    return group;
  });
  const drawn = cells.filter(Boolean);
  const tails = drawn.map(({ position, next, row, column, lit, more }) => {
    const [x, y] = [left(column), middle(row)];
    const value = box(x, y, VALUE, position, lit && "tail");
    return el("g.tail-cell", {}, value, link(x + VALUE, y, LINK, next, lit, more));
  });
  const headings = (compact ? [] : [...names, "tail"]).map((name, index) =>
    el("text.heading", { x: fieldsX + (index + 0.5) * FIELD, y: top / 2 }, name),
  );
  const width = left(columns ?? Math.max(0, ...drawn.map(({ column }) => column + 1))) - 4;
  const picture = el(
    "svg.stored-nodes",
    {
      viewBox: `0 0 ${width} ${middle(nodes.length - 0.5)}`,
      style: `width: ${width / 10}em`,
      role: "img",
      "aria-label": description,
    },
    ...headings,
    ...rows,
    ...tails,
  );
  return el("div", { translate: "no" }, picture);
}

/**
 * @param {number} x @param {number} y @param {number} toX @param {number} toY
 * @param {number} spread how far from `toY` it may end, to keep the heads at one cell apart
 * @returns {HTMLElement[]}
 */
function arrow(x, y, toX, toY, spread) {
  const [endX, endY] = [toX - HEAD, toY + Math.min((y - toY) / 7, spread)];
  const bend = Math.min(endX - x, 32);
  const curve = `C${endX - bend / 3} ${y} ${endX - bend / 1.5} ${endY} ${endX} ${endY}`;
  return [
    el("path", { d: `M${x} ${y}H${endX - bend}${curve}` }),
    el("path.head", { d: `M${toX} ${endY}l${-HEAD}-2v4z` }),
  ];
}
