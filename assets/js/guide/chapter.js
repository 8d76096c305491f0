import { copyText } from "../clipboard.js";
import { el } from "../dom.js";
import { applyTheme } from "../theme.js";
import { Figure } from "./figure.js";

/** @typedef {Record<string, import("./figure.js").FigureData>} Figures by name */

/**
 * Make the figures, questions and listings of a chapter or a slide work.
 * @param {HTMLElement} chapter @param {Figures} figures
 * @param {import("../theme.js").Colours} colours
 * @returns {Figure[]}
 */
export function activateChapter(chapter, figures, colours) {
  for (const question of chapter.querySelectorAll(".question")) activateQuestion(question);
  for (const listing of chapter.querySelectorAll("div.listing")) addCopyButton(listing);
  return [...chapter.querySelectorAll("figure")].map(
    (figure) => new Figure(figure, figures[figure.dataset.figure], colours),
  );
}

/** @param {HTMLElement} guide @param {number} current */
export function markChapter(guide, current) {
  for (const link of guide.querySelectorAll(".chapters a")) {
    const isCurrent = Number(link.getAttribute("data-chapter")) === current;
    link.setAttribute("aria-current", isCurrent ? "page" : "false");
  }
}

/**
 * Draw the figures for paper, in light colours, whenever the page is printed.
 * @param {HTMLElement} root @param {() => Figure[]} allFigures
 * @param {AbortSignal} [signal] ends this
 */
export function prepareForPrint(root, allFigures, signal) {
  const before = () => {
    const figures = allFigures();
    const light = applyTheme(root, true);
    for (const figure of figures) figure.drawForPaper(light);
  };
  addEventListener("beforeprint", before, { signal });
  addEventListener("afterprint", () => applyTheme(root), { signal });
}

/** @param {Element} question */
function activateQuestion(question) {
  const marking = question.querySelector(".marking");
  for (const option of question.querySelectorAll("li[data-right]")) {
    option.querySelector("button").addEventListener("click", () => {
      option.classList.add("tried");
      marking.innerHTML = option.querySelector(".reply").innerHTML;
    });
  }
}

/** @param {Element} listing */
function addCopyButton(listing) {
  const code = listing.querySelector("code").textContent;
  const onclick = async () => {
    const copied = await copyText(code, /** @type {HTMLElement} */ (listing));
    button.textContent = copied ? "Copied" : "Not copied";
    setTimeout(() => button.replaceChildren("Copy"), 1500);
  };
  const button = el("button", { type: "button", onclick }, "Copy");
  listing.prepend(button);
}
