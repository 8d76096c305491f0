import { applyTheme } from "../theme.js";
import { activateChapter, markChapter } from "./chapter.js";

/** Run the guide that a file carries: all its chapters, on one long page. */
export function start() {
  const guide = document.querySelector(".guide");
  const chapters = [...guide.querySelectorAll(".chapter")];
  const waiting = [...chapters];
  const figures = [];
  let colours = applyTheme(guide);

  function activateNext() {
    const chapter = waiting.shift();
    const data = document.getElementById(`figures-${chapter.dataset.chapter}`).textContent;
    figures.push(...activateChapter(chapter, JSON.parse(data), colours));
  }

  function activateAll() {
    while (waiting.length) activateNext();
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
  }

  function markCurrent() {
    const current = chapters.findLast((each) => each.getBoundingClientRect().top < innerHeight / 2);
    markChapter(guide, Number((current ?? chapters[0]).dataset.chapter));
  }

  /** Figures above a chapter move it down, so they are drawn before the jump. */
  function jumpToAddress() {
    const number = new URLSearchParams(location.search).get("chapter");
    const target = document.getElementById(location.hash.slice(1) || `chapter-${number}`);
    if (!target) return;
    activateAll();
    target.scrollIntoView();
  }

  addEventListener("beforeprint", () => {
    activateAll();
    const light = applyTheme(guide, true);
    for (const figure of figures) figure.drawForPaper(light);
  });
  addEventListener("afterprint", recolour);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    if (!matchMedia("print").matches) recolour();
  });
  addEventListener("scroll", markCurrent, { passive: true });
  addEventListener("hashchange", jumpToAddress);
  addEventListener("load", () => {
    jumpToAddress();
    markCurrent();
    requestAnimationFrame(() => setTimeout(activateInTurn));
  });
  // Graphs need vis-network, which comes last in the file.
  const needsGraphs = document.getElementById("figures-1").textContent.includes('"type":"graph"');
  if (!needsGraphs) activateNext();
  markCurrent();
}
