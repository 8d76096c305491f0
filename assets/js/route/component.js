import { el } from "../dom.js";
import { doneSteps, setDoneSteps } from "../progress.js";
import { watchOtherTabs } from "../stored.js";
import { applyTheme } from "../theme.js";

const HOW_TO_TICK =
  "To tick a step, answer a chapter’s question, pass a coding task, solve a challenge on Trees " +
  "or finish a practice set. Walk and Shifts need only a visit.";

/**
 * @typedef {{name: string, label: string, words: string, address: string, chapter: number}} Step
 * @typedef {[string, Step[]][]} Parts of the route, each with its title
 */

/**
 * Start's list of the route, with what is done.
 * @param {{parentElement: ComponentRoot, data: {parts: Parts}}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement: parent, data: { parts } }) {
  parent.closeRoute?.();
  const root = parent.appendChild(el("nav.topk.route", { "aria-label": "Your route" }));
  applyTheme(root);
  /** @param {string[]} [cleared] what Undo brings back */
  function draw(cleared = []) {
    const done = doneSteps();
    const onclick = (event) => {
      if (event.detail > 1) return;
      setDoneSteps(done.length ? [] : cleared);
      draw(done);
      root.querySelector("button").focus();
    };
    const words = done.length ? "Clear my progress" : "Undo";
    const clear = done.length || cleared.length ? el("button", { onclick }, words) : "";
    const heading = el("header", {}, el("h2", {}, "Your route"), clear, onwards(parts, done));
    const list = el("ol", {}, ...parts.map((part) => partItem(part, done)));
    root.replaceChildren(heading, list, el("p", {}, HOW_TO_TICK));
  }
  draw();
  const stopWatching = watchOtherTabs(() => draw());
  parent.closeRoute = () => {
    stopWatching();
    root.remove();
  };
  return () => parent.closeRoute();
}

/**
 * The first step that is not done. One who has gone past an exercise is not sent back to it.
 * @param {Parts} parts @param {string[]} done @returns {HTMLElement}
 */
function onwards(parts, done) {
  const steps = parts.flatMap(([, each]) => each);
  const lastDone = steps.findLastIndex(({ name }) => done.includes(name));
  const left = steps.filter(({ name }) => !done.includes(name));
  const next = left.find((step) => step.chapter || steps.indexOf(step) > lastDone) ?? left[0];
  if (!next) return el("b.done", {}, "✓ All done");
  const link = { "data-view": "", href: next.address, title: next.words };
  return el("a.continue", link, `Continue: ${next.label}`);
}

/** @param {[string, Step[]]} part @param {string[]} done @returns {HTMLElement} */
function partItem([title, steps], done) {
  const links = steps.map(({ name, label, words, address }) => {
    const isDone = done.includes(name);
    // Voice control finds a link by the words that it shows.
    const said = { title: words, "aria-label": `${label}: ${words}${isDone ? ", done" : ""}` };
    const tick = isDone ? "✓ " : "";
    return el(isDone ? "a.done" : "a", { "data-view": "", href: address, ...said }, tick + label);
  });
  return el("li", {}, el("span", {}, title), el("div", {}, ...links));
}
