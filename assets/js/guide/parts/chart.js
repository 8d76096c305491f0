import { el } from "../../dom.js";

const DASHES = ["none", "7 4", "2 3", "10 3 2 3"];

/** @typedef {{words: string, look: string, points: number[][]}} Curve */

/**
 * A line chart. Places are in percent, and its text is HTML, so it stays readable at any width.
 * @param {object} part
 * @param {Curve[]} part.lines
 * @param {[number, string][]} part.xTicks @param {[number, string][]} part.yTicks
 * @param {string} part.xTitle @param {string} part.yTitle
 * @returns {HTMLElement}
 */
export function drawChart({ lines, xTicks, yTicks, xTitle, yTitle }) {
  const strokes = lines.map(({ look, points }, index) =>
    el(`path.${look}`, {
      d: `M${points.join("L")}`,
      "stroke-dasharray": DASHES[index % DASHES.length],
    }),
  );
  const dots = lines.map(({ look, points }) => {
    const [x, y] = points.at(-1);
    return el(`span.dot.${look}`, { style: `left: ${x}%; top: ${y}%` });
  });
  const plot = el(
    "div.plot",
    { role: "img", "aria-label": `A chart of ${yTitle} against ${xTitle}` },
    ...yTicks.map(([y, words]) => el("span.y-tick", { style: `top: ${y}%` }, el("i", {}, words))),
    ...xTicks.map(([x, words]) => el("span.x-tick", { style: `left: ${x}%` }, words)),
    el("svg", { viewBox: "0 0 100 100", preserveAspectRatio: "none" }, ...strokes),
    ...dots,
  );
  return el(
    "div.chart",
    {},
    el("p.y-title", {}, yTitle),
    plot,
    el("div.line-ends", {}, ...endLabels(lines)),
    el("p.x-title", {}, xTitle),
  );
}

/**
 * Each label is level with its line's end, or moves just far enough to clear the others.
 * @param {Curve[]} lines @returns {HTMLElement[]} from the top down
 */
function endLabels(lines) {
  const end = (/** @type {Curve} */ line) => line.points.at(-1)[1];
  const ordered = lines.toSorted((a, b) => end(a) - end(b));
  return ordered.map(({ look, words }, index) => {
    const lowest = ordered
      .slice(index)
      .map((line, below) => `${end(line)}% - ${below} * var(--label-height)`);
    const top = `max(${index} * var(--label-height), min(${lowest.join(", ")}))`;
    return el(`span.${look}`, { style: `top: ${top}` }, words);
  });
}
