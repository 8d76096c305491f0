import { el, iconButton } from "../dom.js";
import { applyTheme } from "../theme.js";
import { activateChapter, prepareForPrint } from "./chapter.js";
import { NO_CHOICES } from "./choices.js";
import { onSwipe } from "./swipe.js";

const FORWARD = ["ArrowRight", "ArrowDown", "PageDown", " "];
const BACKWARD = ["ArrowLeft", "ArrowUp", "PageUp"];
// A shadow root's styles cannot reach the page around it.
const PAGE_STYLE = `
  html { overflow: hidden; }
  body > :not(.topk-slides) { opacity: 0; visibility: hidden; }
  @page { margin: 0; size: 1024px 768px; }
  @media print {
    html, body { height: auto !important; overflow: visible !important; }
    body > :not(.topk-slides) { display: none !important; }
  }`;

/** The guide's slides, one at a time, in place of the whole page. */
export class SlideShow {
  /** @type {Map<HTMLElement, import("./chapter.js").ShownFigure[]>} of the slides drawn so far */
  drawn = new Map();
  open = new AbortController();
  path = location.pathname;

  /**
   * @param {object} options
   * @param {Document | ShadowRoot} options.home has the styles and the theme
   * @param {string} options.html from topk/lesson/guide/deck.py
   * @param {import("./chapter.js").Figures} options.figures
   * @param {string | null} options.name the slide to begin at
   * @param {number} [options.chapter] where to begin if there is no `name`
   * @param {(chapter: number) => void} options.onLeave
   */
  constructor({ home, html, figures, name, chapter, onLeave }) {
    this.home = home;
    this.figures = figures;
    this.leave = () => onLeave(Number(this.slides[this.index].dataset.chapter));
    this.root = el("div.topk.guide.slides", { tabindex: -1 });
    this.root.innerHTML = html;
    this.slides = [...this.root.querySelectorAll("section")];
    for (const [index, slide] of this.slides.entries()) {
      slide.dataset.place = `${slide.dataset.title} · ${index + 1} of ${this.slides.length}`;
    }
    this.menu = this.makeMenu();
    this.root.append(this.makeTools());

    this.host = el("div.topk-slides", {}, el("style", {}, PAGE_STYLE));
    const shadow = this.host.attachShadow({ mode: "open" });
    const styles = [...home.querySelectorAll("style, link[rel=stylesheet]")];
    shadow.adoptedStyleSheets = [...home.adoptedStyleSheets];
    shadow.append(...styles.map((style) => style.cloneNode(true)), this.root);
    document.body.append(this.host);
    this.recolour();

    const { signal } = this.open;
    addEventListener("keydown", (event) => this.onKey(event), { capture: true, signal });
    // Firefox presses the focused button when Space comes up.
    addEventListener("keyup", (event) => event.key === " " && event.preventDefault(), { signal });
    onSwipe(this.root, (by) => this.show(this.index + by));
    prepareForPrint(this.root, () => this.slides.flatMap((slide) => this.draw(slide)), signal);
    const first = this.slides.findIndex(({ dataset }) =>
      name ? dataset.slide === name : Number(dataset.chapter) === chapter,
    );
    this.show(Math.max(first, 0));
  }

  /** @returns {HTMLSelectElement} */
  makeMenu() {
    const onchange = () => this.show(this.menu.selectedIndex);
    const menu = el("select", { "aria-label": "Slide", onchange });
    for (const slide of this.slides) {
      const label = slide.dataset.title;
      if (menu.lastElementChild?.getAttribute("label") !== label)
        menu.append(el("optgroup", { label }));
      menu.lastElementChild.append(el("option", {}, slide.querySelector("h1").textContent));
    }
    return /** @type {HTMLSelectElement} */ (menu);
  }

  /** @returns {HTMLElement} */
  makeTools() {
    const fullscreen = () =>
      document.fullscreenElement ? document.exitFullscreen() : this.host.requestFullscreen();
    return el(
      "nav.slide-tools",
      { "aria-label": "Slides" },
      this.menu,
      iconButton("Previous", "M15 6l-6 6 6 6", () => this.advance(-1)),
      iconButton("Next", "M9 6l6 6-6 6", () => this.advance(1)),
      document.fullscreenEnabled
        ? iconButton("Full screen", "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5", fullscreen)
        : "",
      iconButton("Back to the text", "M6 6l12 12M18 6L6 18", this.leave),
    );
  }

  /** The keys work wherever the focus is, as a presenter's remote cannot move it. @param {KeyboardEvent} event */
  onKey(event) {
    event.stopPropagation(); // in the app, "r" would rerun
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const by = Number(FORWARD.includes(event.key)) - Number(BACKWARD.includes(event.key));
    if (by && event.shiftKey) this.show(this.index + (event.key === " " ? -1 : by));
    else if (by) this.advance(by);
    else if (event.key === "Home") this.show(0);
    else if (event.key === "End") this.show(this.slides.length - 1);
    else if (event.key === "Escape") this.leave();
    else return;
    event.preventDefault();
  }

  /** One step within the slide, or else on to its neighbour. @param {number} by 1 or −1 */
  advance(by) {
    const slide = this.slides[this.index];
    const [figure] = this.draw(slide);
    if (figure?.step(by) || setAnswerShown(slide, by > 0)) return;
    this.show(this.index + by, by < 0);
  }

  /** @param {number} index @param {boolean} [atLastStep] */
  show(index, atLastStep = false) {
    const slide = this.slides[index];
    if (!slide) return;
    this.index = index;
    this.menu.selectedIndex = index;
    for (const each of this.slides) each.classList.toggle("current", each === slide);
    for (const figure of this.draw(slide)) figure.enter(atLastStep);
    setAnswerShown(slide, false);
    if (!this.root.querySelector(".slide-tools button:focus")) this.root.focus();
    // Browsers limit how often the address may change, so wait until the slides pause.
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (location.pathname === this.path) putSlideInAddress(slide.dataset.slide);
    }, 150);
  }

  /** @param {HTMLElement} slide @returns {import("./chapter.js").ShownFigure[]} */
  draw(slide) {
    if (!this.drawn.has(slide)) {
      this.drawn.set(slide, activateChapter(slide, this.figures, this.colours, NO_CHOICES));
    }
    return this.drawn.get(slide);
  }

  recolour() {
    if (this.home instanceof ShadowRoot) {
      const theme = "--st-background-color";
      this.host.style.setProperty(theme, getComputedStyle(this.home.host).getPropertyValue(theme));
    }
    this.colours = applyTheme(this.root);
    for (const figure of [...this.drawn.values()].flat()) figure.recolour(this.colours);
  }

  close() {
    this.open.abort();
    clearTimeout(this.timer);
    for (const figure of [...this.drawn.values()].flat()) figure.destroy();
    this.host.remove();
    if (location.pathname === this.path && slideInAddress()) putSlideInAddress(null);
  }
}

/** @returns {string | null} */
export function slideInAddress() {
  return new URLSearchParams(location.search).get("slide");
}

/** @param {string | null} name */
function putSlideInAddress(name) {
  if (location.protocol === "about:") return; // a sandboxed frame has no address to change
  const url = new URL(location.href);
  if (name) url.searchParams.set("slide", name);
  else url.searchParams.delete("slide");
  history.replaceState(history.state, "", url);
}

/**
 * @param {HTMLElement} slide @param {boolean} shown
 * @returns {boolean} whether it has a question, and that changed
 */
function setAnswerShown(slide, shown) {
  const right = slide.querySelector('[data-right="true"]');
  if (!right) return false;
  const changed = right.classList.contains("tried") !== shown;
  if (shown) right.querySelector("button").click();
  else {
    for (const option of slide.querySelectorAll(".tried")) option.classList.remove("tried");
    slide.querySelector(".marking").replaceChildren();
  }
  return changed;
}
