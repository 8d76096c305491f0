import { copyText } from "../clipboard.js";
import { el } from "../dom.js";
import { doneSteps, markDone } from "../progress.js";
import { applyTheme } from "../theme.js";
import { KEPT_CHOICES } from "./choices.js";
import { Figure } from "./figure.js";
import { LinkedFigure } from "./linked.js";

/** @typedef {Record<string, any>} Figures the data of each, by name */
/** @typedef {Figure | LinkedFigure} ShownFigure */

/**
 * Make the figures, questions and listings of a chapter or a slide work.
 * @param {HTMLElement} chapter @param {Figures} figures
 * @param {import("../theme.js").Colours} colours
 * @param {import("./choices.js").Choices} [choices]
 * @returns {ShownFigure[]}
 */
export function activateChapter(chapter, figures, colours, choices = KEPT_CHOICES) {
  for (const question of chapter.querySelectorAll(".question")) activateQuestion(question, choices);
  for (const listing of chapter.querySelectorAll("div.listing")) addCopyButton(listing);
  if (choices === KEPT_CHOICES) tickWhenAnswered(chapter);
  return [...chapter.querySelectorAll("figure")].map((figure) => {
    const data = figures[figure.dataset.figure];
    return data.still ? new LinkedFigure(figure, data) : new Figure(figure, data, colours, choices);
  });
}

/** A right answer counts, and so does unfolding a written one. @param {HTMLElement} chapter */
function tickWhenAnswered(chapter) {
  for (const answer of chapter.querySelectorAll('[data-right="true"] button, .written summary')) {
    answer.addEventListener("click", () => {
      markDone(`chapter-${answer.closest("article").dataset.chapter}`);
      showTicks(answer.closest(".guide"));
    });
  }
}

/** @param {Element} guide */
function showTicks(guide) {
  const done = doneSteps();
  for (const link of guide.querySelectorAll(".chapters a")) {
    const isDone = done.includes(`chapter-${link.getAttribute("data-chapter")}`);
    link.classList.toggle("done", isDone);
    link.setAttribute("title", link.getAttribute("aria-label") + (isDone ? ", done" : ""));
  }
}

/** @param {HTMLElement} guide @param {number} current */
export function markChapter(guide, current) {
  for (const link of guide.querySelectorAll(".chapters a")) {
    const isCurrent = Number(link.getAttribute("data-chapter")) === current;
    link.setAttribute("aria-current", isCurrent ? "page" : "false");
  }
  showTicks(guide);
}

/**
 * Draw the figures for paper, in light colours, whenever the page is printed.
 * @param {HTMLElement} root @param {() => ShownFigure[]} allFigures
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
