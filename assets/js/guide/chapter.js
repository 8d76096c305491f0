import { copyText } from "../clipboard.js";
import { el } from "../dom.js";
import { applyTheme } from "../theme.js";
import { KEPT_CHOICES } from "./choices.js";
import { Figure } from "./figure.js";

/** @typedef {Record<string, import("./figure.js").FigureData>} Figures by name */

/**
 * Make the figures, questions and listings of a chapter or a slide work.
 * @param {HTMLElement} chapter @param {Figures} figures
 * @param {import("../theme.js").Colours} colours
 * @param {import("./choices.js").Choices} [choices]
 * @returns {Figure[]}
 */
export function activateChapter(chapter, figures, colours, choices = KEPT_CHOICES) {
  for (const question of chapter.querySelectorAll(".question")) activateQuestion(question, choices);
  for (const listing of chapter.querySelectorAll("div.listing")) addCopyButton(listing);
  return [...chapter.querySelectorAll("figure")].map(
    (figure) => new Figure(figure, figures[figure.dataset.figure], colours, choices),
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

/**
 * Answers are kept by their words, so that none is given to a question that has been rewritten.
 * @param {Element} question @param {import("./choices.js").Choices} choices
 */
function activateQuestion(question, choices) {
  const marking = question.querySelector(".marking");
  const prompt = question.querySelector("p").textContent;
  const all = [...question.querySelectorAll("li[data-right]")];
  const options = new Map(all.map((each) => [each.querySelector("button").textContent, each]));
  /** @param {string} words */
  function mark(words) {
    options.get(words).classList.add("tried");
    marking.innerHTML = options.get(words).querySelector(".reply").innerHTML;
  }
  let tried = [choices.get("answers", prompt)].flat().filter((words) => options.has(words));
  for (const words of tried) mark(words);
  for (const [words, option] of options) {
    option.querySelector("button").addEventListener("click", () => {
      mark(words);
      tried = [...tried.filter((each) => each !== words), words];
      choices.set("answers", prompt, tried);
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
