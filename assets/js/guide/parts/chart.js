import { el } from "../../dom.js";

const DASHES = ["none", "7 4", "2 3"];

/**
 * A line chart. Places are in percent, and its text is HTML, so it stays readable at any width.
 * @param {object} part
 * @param {{words: string, look: string, points: number[][], dot: number[]}[]} part.lines
 * @param {[number, string][]} part.xTicks @param {[number, string][]} part.yTicks
 * @param {string} part.xTitle @param {string} part.yTitle
 * @returns {HTMLElement}
 */
export function drawChart({ lines, xTicks, yTicks, xTitle, yTitle }) {
  const stretched = { preserveAspectRatio: "none", "aria-hidden": "true" };
  const stroke = (index, d) =>
    el(`path.${lines[index].look}`, { d, "stroke-dasharray": DASHES[index] });
  const keys = lines.map(({ words }, index) =>
    el("span", {}, el("svg", { viewBox: "0 0 2 2", ...stretched }, stroke(index, "M0 1H2")), words),
  );
  const plot = el(
    "div.plot",
    { role: "img", "aria-label": `A chart of ${yTitle} against ${xTitle}` },
    ...yTicks.map(([y, words]) => el("span.y-tick", { style: `top: ${y}%` }, el("i", {}, words))),
    ...xTicks.map(([x, words]) => el("span.x-tick", { style: `left: ${x}%` }, words)),
    el(
      "svg",
      { viewBox: "0 0 100 100", ...stretched },
      ...lines.map(({ points }, index) => stroke(index, `M${points.join("L")}`)),
    ),
    ...lines.map(({ look, dot: [x, y] }) =>
      el(`span.dot.${look}`, { style: `left: ${x}%; top: ${y}%` }),
    ),
  );
  return el(
    "div.chart",
    {},
    el("div.keys", {}, ...keys),
    el("p.y-title", {}, yTitle),
    plot,
    el("p.x-title", {}, xTitle),
  );
}
