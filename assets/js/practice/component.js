import { el } from "../dom.js";
import { markDone } from "../progress.js";
import { watchOtherTabs } from "../stored.js";
import { applyTheme } from "../theme.js";
import { Asking, viewLink } from "./asking.js";
import { Session } from "./session.js";
import { Slot } from "./slot.js";
import { isSaved } from "./storage.js";
import { onceButton, SetToolbar } from "./toolbar.js";

const DOUBLE_TAP_MS = 400;

/**
 * @param {{parentElement: ComponentRoot, data: import("./types.js").Data,
 *   setTriggerValue: import("./session.js").Send}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement, data, setTriggerValue }) {
  parentElement.practice ??= new Practice(parentElement, data);
  const { practice } = parentElement;
  practice.colours = applyTheme(practice.element);
  practice.session.receive(data, setTriggerValue);
  return () => {
    practice.destroy();
    parentElement.practice = null;
  };
}

class Practice {
  session = new Session(() => this.render());
  asking = new Asking(this.session);
  result = new Slot("div.result");
  waiting = el("p.waiting", { role: "status" }, "Making the questions…");
  clearing = new Slot("div.clearing");
  stopWatching = watchOtherTabs(() => this.session.update());
  /** @type {import("../theme.js").Colours} */
  colours;

  /** @param {ComponentRoot} parent @param {import("./types.js").Data} data */
  constructor(parent, data) {
    this.toolbar = new SetToolbar(this.session, data);
    this.element = el(
      "div.topk.practice",
      {},
      this.toolbar.element,
      this.result.element,
      this.waiting,
      this.asking.element,
      el("div.foot", {}, this.asking.glossary, this.clearing.element),
    );
    ignoreRepeats(this.element);
    parent.append(this.element);
  }

  render() {
    const { session } = this;
    const { data, isReady, cleared, place } = session;
    this.toolbar.render();
    this.waiting.hidden = isReady;
    this.asking.element.hidden = !isReady;
    if (isReady) this.asking.render(this.colours);

    const isOver = data.questions.every((_, index) => session.markOf(index + 1));
    if (isOver) markDone("practice");
    this.result.show(isOver && [data.score, data.reread], () => (isOver ? result(data) : []));
    const state = [Boolean(cleared), Object.keys(session.work.tries).length > 0, isSaved(place)];
    this.clearing.show(state, () => {
      const [canUndo, canClear, saved] = state;
      if (canUndo) return ["Your answers are cleared.", onceButton("Undo", () => session.undo())];
      return [
        saved ? "" : "This browser is not saving your answers. They last until you reload.",
        canClear ? onceButton("Clear my answers to this set", () => session.clear()) : "",
      ];
    });
  }

  destroy() {
    this.stopWatching();
    this.session.stop();
    this.asking.picture.view.destroy();
    this.element.remove();
  }
}

/** @param {import("./types.js").Data} data @returns {HTMLElement[]} */
function result({ score, reread }) {
  const advice = reread.length ? "Reread these chapters:" : "There is nothing to reread.";
  const words = el("p", {}, "That is the whole set: ", el("b", {}, score), `. ${advice}`);
  return [words, ...reread.map(viewLink)];
}

/**
 * A `onceButton` can change the page, so the rest of a double click would hit something unseen.
 * @param {HTMLElement} root
 */
function ignoreRepeats(root) {
  let pressedAt = null; // if the last click was on such a button
  const onClick = (event) => {
    // Not every phone counts taps in `detail`.
    const isTouch = matchMedia("(pointer: coarse)").matches;
    const isQuick = isTouch && event.timeStamp - pressedAt < DOUBLE_TAP_MS;
    if (pressedAt !== null && (event.detail > 1 || isQuick)) {
      event.preventDefault();
      event.stopPropagation();
    } else {
      pressedAt = event.target.closest(".once") ? event.timeStamp : null;
    }
  };
  root.addEventListener("click", onClick, true);
  root.addEventListener("keydown", (event) => {
    if (event.repeat && event.key === "Enter") event.preventDefault();
    if (event.key.length === 1) event.stopPropagation(); // the app has shortcuts on letters
  });
}
