import { el, saveFile } from "../dom.js";
import { drawPanelsIn } from "./panels.js";

/**
 * Complete a file of topk/lesson/practice/worksheet.py, and download it.
 * @param {string} name "worksheet" or "key" @param {string} html
 * @param {import("./types.js").Place} place
 */
export function saveSheet(name, html, { kind, seed }) {
  const sheet = new DOMParser().parseFromString(html, "text/html");
  drawPanelsIn(sheet);
  const address = `${location.origin}${location.pathname}?kind=${kind}&seed=${seed}`;
  sheet.querySelector(".address").replaceWith(el("a", { href: address }, address));
  const download = `practice-${kind}-${seed}${name === "key" ? "-key" : ""}.html`;
  saveFile(download, `<!doctype html>\n${sheet.documentElement.outerHTML}`, "text/html");
}
