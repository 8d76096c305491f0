import { el } from "../../dom.js";

/**
 * @param {{rows: {label: string, text: string, share: number, look: string}[]}} part
 * @returns {HTMLElement}
 */
export function drawBars({ rows }) {
  const cells = rows.flatMap(({ label, text, share, look }) => [
    el("span", {}, label),
    el("span.track", {}, el(`i.${look}`, { style: `width: ${100 * share}%` })),
    el("b", {}, text),
  ]);
  return el("div.bars", {}, ...cells);
}
