import { el } from "../../dom.js";

/**
 * @param {{rows: {label: string, text: string, share: number, look: string}[], logScale: boolean}} part
 * @returns {HTMLElement}
 */
export function drawBars({ rows, logScale }) {
  const cells = rows.flatMap(({ label, text, share, look }) => [
    el("span", {}, label),
    el("span.track", {}, el(`i.${look}`, { style: `width: ${100 * share}%` })),
    el("b", {}, text),
  ]);
  const scale = logScale
    ? el("small", {}, "Log scale: each factor of 10 adds the same length.")
    : "";
  return el("div.bars", {}, ...cells, scale);
}
