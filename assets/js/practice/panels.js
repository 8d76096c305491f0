import { el } from "../dom.js";
import { drawNodes } from "../pieces/nodes.js";
import { drawStrip } from "../pieces/strip.js";

/**
 * A strip or a stored node under its caption.
 * @param {import("./types.js").Panel} panel
 * @param {import("../pieces/strip.js").Clicks} [clicks] @returns {HTMLElement}
 */
export function drawPanel({ caption, strip, fields, tail }, clicks) {
  const picture = strip ? drawStrip(strip, clicks) : drawNode(fields, tail);
  return el("figure", {}, el("figcaption", {}, caption), picture);
}

/** Draw the panels of a file from topk/lesson/practice/worksheet.py. @param {Document} sheet */
export function drawPanelsIn(sheet) {
  for (const place of sheet.querySelectorAll("[data-panels]")) {
    place.append(...JSON.parse(place.getAttribute("data-panels")).map((each) => drawPanel(each)));
    place.removeAttribute("data-panels");
  }
}

/** @param {Record<string, number>} fields @param {number[]} tail @returns {HTMLElement} */
function drawNode(fields, tail) {
  const cellAt = (index) => (index < tail.length ? index : null);
  const cells = tail.map((position, column) => {
    return { position, next: cellAt(column + 1), row: 0, column, lit: true };
  });
  const values = Object.entries(fields).map(([name, value]) => `${name} = ${value}`);
  const description = `${values.join(", ")}; tail: ${tail.join(", ") || "empty"}`;
  return drawNodes({ nodes: [{ fields, tail: cellAt(0), lit: true }], cells, description });
}
