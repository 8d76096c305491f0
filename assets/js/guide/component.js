import { el, markup } from "../dom.js";
import { applyTheme } from "../theme.js";
import { activateChapter, markChapter, prepareForPrint } from "./chapter.js";
import { keepPlace, lastChapter, returnToPlace } from "./place.js";
import { SlideShow, slideInAddress } from "./slides.js";

/**
 * @typedef {object} GuideData a chapter, all the slides, or one figure alone
 * @property {string} html
 * @property {string} figures JSON
 * @property {number} [chapter]
 * @property {boolean} [asked] whether the link named the chapter
 * @property {boolean} [present] whether `html` is slides
 * @property {string} [links] with slides, HTML with a link to each chapter
 */

/** @typedef {{recolour: () => void, close: () => void}} OpenView */

/**
 * This is called again on each change of data or theme. What is shown is kept on the parent, so
 * the figures keep their settings unless the chapter is a new one.
 * @param {{parentElement: ComponentRoot, data: GuideData, setTriggerValue: (name: string, value: object) => void}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement: parent, data, setTriggerValue }) {
  parent.setParameters = (/** @type {object} */ changes) => setTriggerValue("set", changes);
  const earlier = parent.shown ? parent.guideData : null;
  const hadFocus = Boolean(parent.activeElement) || earlier?.present;
  if (earlier?.html === data.html && earlier.figures === data.figures) {
    parent.shown.recolour();
  } else {
    parent.shown?.close();
    parent.shown = data.present ? showSlides(parent, data) : showText(parent, data);
    if (data.chapter) openChapter(parent, data, Boolean(earlier), hadFocus);
  }
  parent.guideData = data;
  return () => {
    parent.shown?.close();
    parent.shown = null;
  };
}

/** @param {ComponentRoot} parent @param {GuideData} data @returns {OpenView} */
function showSlides(parent, { html, figures, links }) {
  // Leaving follows a chapter's link, as the app and the site each know how to open those.
  const exits = parent.appendChild(markup("div", links));
  exits.hidden = true;
  const slides = new SlideShow({
    home: parent,
    html,
    figures: JSON.parse(figures),
    name: slideInAddress() ?? parent.linkedSlide,
    chapter: parent.guideData?.chapter,
    onLeave: (chapter) =>
      /** @type {HTMLElement} */ (exits.querySelector(`[data-chapter="${chapter}"]`)).click(),
  });
  return {
    recolour: () => slides.recolour(),
    close() {
      slides.close();
      exits.remove();
    },
  };
}

/** @param {ComponentRoot} parent @param {GuideData} data @returns {OpenView & {root: HTMLElement, signal: AbortSignal}} */
function showText(parent, data) {
  const root = parent.appendChild(el("div.topk.guide", { tabindex: -1 }));
  const open = new AbortController();
  root.innerHTML = data.html;
  const figures = activateChapter(root, JSON.parse(data.figures), applyTheme(root));
  root.addEventListener("keydown", (event) => event.stopPropagation()); // "r" would rerun
  prepareForPrint(root, () => figures, open.signal);
  return {
    root,
    signal: open.signal,
    recolour() {
      const colours = applyTheme(root);
      for (const figure of figures) figure.recolour(colours);
    },
    close() {
      open.abort();
      for (const figure of figures) figure.destroy();
      root.remove();
    },
  };
}

/**
 * @param {ComponentRoot} parent @param {GuideData} data
 * @param {boolean} turned whether the guide was already open @param {boolean} takeFocus
 */
function openChapter(parent, { chapter, asked }, turned, takeFocus) {
  /** @type {{root: HTMLElement, signal: AbortSignal}} */
  const { root, signal } = parent.shown;
  markChapter(root, chapter);
  const present = () => parent.setParameters({ present: 1 });
  root.querySelector(".present").addEventListener("click", (/** @type {MouseEvent} */ event) => {
    if (event.detail < 2) present(); // a double click would add two entries to the history
  });
  // `asked` is about the link, so it says nothing of a chapter that we have set since.
  const { resuming } = parent;
  const bare = asked === false && !resuming;
  const last = Number(lastChapter());
  parent.resuming = false;
  parent.linkedSlide = turned ? null : slideInAddress(); // a link may lack `present`
  if (parent.linkedSlide) present();
  else if (bare && last !== chapter && root.querySelector(`a[data-chapter="${last}"]`)) {
    parent.resuming = true;
    parent.setParameters({ chapter: last });
  } else {
    const resumed = returnToPlace(root, chapter, bare || resuming);
    if (turned && !resumed) root.scrollIntoView({ block: "start" });
    if (takeFocus) root.focus({ preventScroll: true });
    keepPlace(root, chapter, signal);
  }
}
