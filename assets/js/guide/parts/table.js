import { el, markup } from "../../dom.js";

/** @param {{head: string[], rows: string[][]}} part @returns {HTMLElement} */
export function drawTable({ head, rows }) {
  const headings = el("tr", {}, ...head.map((words) => el("th", {}, words)));
  const body = rows.map((row) => el("tr", {}, ...row.map((cell) => markup("td", cell))));
  return el("table", {}, el("thead", {}, headings), el("tbody", {}, ...body));
}
