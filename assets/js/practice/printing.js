import { el, saveFile } from "../dom.js";
import { drawPanel } from "./panels.js";

/**
 * Complete a file of topk/lesson/practice/worksheet.py, and download it.
 * @param {string} name "worksheet" or "key" @param {string} html
 * @param {import("./types.js").Place} place
 */
export function saveSheet(name, html, { kind, seed }) {
  const sheet = new DOMParser().parseFromString(html, "text/html");
  for (const place of sheet.querySelectorAll("[data-panels]")) {
    place.append(...JSON.parse(place.getAttribute("data-panels")).map((each) => drawPanel(each)));
    place.removeAttribute("data-panels");
  }
  const address = `${location.origin}${location.pathname}?kind=${kind}&seed=${seed}`;
  sheet.querySelector(".address").replaceWith(el("a", { href: address }, address));
  const download = `practice-${kind}-${seed}${name === "key" ? "-key" : ""}.html`;
  saveFile(download, `<!doctype html>\n${sheet.documentElement.outerHTML}`, "text/html");
}
