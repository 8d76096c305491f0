import { applyTheme } from "../theme.js";
import { activateChapter, markChapter, prepareForPrint } from "./chapter.js";
import { SlideShow, slideInAddress } from "./slides.js";

/** Run the guide that a file carries: all its chapters, on one long page. */
export function start() {
  const guide = document.querySelector("main");
  const chapters = [...guide.querySelectorAll("article")];
  const waiting = [...chapters];
  /** @type {import("./chapter.js").ShownFigure[]} */
  const figures = [];
  /** @type {SlideShow | null} */
  let slides = null;
  let colours = applyTheme(guide);

  function activateNext() {
    const chapter = waiting.shift();
    figures.push(...activateChapter(chapter, figuresOf(chapter), colours));
  }

  function activateAll() {
    while (waiting.length) activateNext();
    return figures;
  }

  /** One at a time, so that the first can be read while the others are drawn. */
  function activateInTurn() {
    if (!waiting.length) return;
    activateNext();
    setTimeout(activateInTurn, 30);
  }

  function recolour() {
    colours = applyTheme(guide);
    for (const figure of figures) figure.recolour(colours);
    slides?.recolour();
  }

  function currentChapter() {
    const current = chapters.findLast((each) => each.getBoundingClientRect().top < innerHeight / 2);
    return Number((current ?? chapters[0]).dataset.chapter);
  }

  function markCurrent() {
    markChapter(guide, currentChapter());
  }

  function present() {
    slides ??= new SlideShow({
      home: document,
      html: document.getElementById("slides").innerHTML,
      figures: Object.assign(readJson("linked-figures"), ...chapters.map(figuresOf)),
      name: slideInAddress(),
      chapter: currentChapter(),
      onLeave(chapter) {
        slides.close();
        slides = null;
        activateAll();
        document.getElementById(`chapter-${chapter}`).scrollIntoView();
        button.focus({ preventScroll: true });
      },
    });
  }

  /** Figures above a chapter move it down, so they are drawn before the jump. */
  function jumpToAddress() {
    const number = new URLSearchParams(location.search).get("chapter");
    const target = document.getElementById(location.hash.slice(1) || `chapter-${number}`);
    if (!target) return;
    activateAll();
    target.scrollIntoView();
  }

  const button = /** @type {HTMLElement} */ (guide.querySelector(".present"));
  button.addEventListener("click", present);
  prepareForPrint(guide, activateAll);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    if (!matchMedia("print").matches) recolour();
  });
  addEventListener("scroll", markCurrent, { passive: true });
  addEventListener("hashchange", jumpToAddress);
  addEventListener("load", () => {
    jumpToAddress();
    markCurrent();
    if (slideInAddress()) present();
    requestAnimationFrame(() => setTimeout(activateInTurn));
  });
  // Graphs need vis-network, which comes last in the file.
  const needsGraphs = document
    .querySelector("[id^=figures-]")
    .textContent.includes('"type":"graph"');
  if (!needsGraphs) activateNext();
  markCurrent();
}

/** @param {HTMLElement} chapter @returns {import("./chapter.js").Figures} */
function figuresOf(chapter) {
  return readJson(`figures-${chapter.dataset.chapter}`);
}

/** @param {string} id of a script element @returns {any} */
function readJson(id) {
  return JSON.parse(document.getElementById(id).textContent);
}
