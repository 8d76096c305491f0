import { copyText } from "../clipboard.js";
import { el } from "../dom.js";
import { Figure } from "./figure.js";

/**
 * Make a chapter's figures, question and listings work.
 * @param {HTMLElement} chapter
 * @param {Record<string, import("./figure.js").FigureData>} figures by name
 * @param {import("../theme.js").Colours} colours
 * @returns {Figure[]}
 */
export function activateChapter(chapter, figures, colours) {
  for (const question of chapter.querySelectorAll(".question")) activateQuestion(question);
  for (const listing of chapter.querySelectorAll(".listing")) addCopyButton(listing);
  return [...chapter.querySelectorAll("figure")].map(
    (figure) => new Figure(figure, figures[figure.dataset.figure], colours),
  );
}

/** @param {HTMLElement} guide @param {number} current */
export function markChapter(guide, current) {
  for (const link of guide.querySelectorAll(".chapters a")) {
    link.setAttribute("aria-current", Number(link.dataset.chapter) === current && "page");
  }
}

/** @param {HTMLElement} question */
function activateQuestion(question) {
  const marking = question.querySelector(".marking");
  for (const option of question.querySelectorAll("li[data-right]")) {
    option.querySelector("button").addEventListener("click", () => {
      option.classList.add("tried");
      marking.innerHTML = option.querySelector(".reply").innerHTML;
      marking.dataset.right = option.dataset.right;
    });
  }
}

/** @param {HTMLElement} listing */
function addCopyButton(listing) {
  const code = listing.querySelector("code").textContent;
  const onclick = async () => {
    button.textContent = (await copyText(code, listing)) ? "Copied" : "Not copied";
    setTimeout(() => button.replaceChildren("Copy"), 1500);
  };
  const button = el("button", { type: "button", onclick }, "Copy");
  listing.prepend(button);
}
