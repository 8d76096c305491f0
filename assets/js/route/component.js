import { el } from "../dom.js";
import { doneSteps, setDoneSteps } from "../progress.js";
import { watchOtherTabs } from "../stored.js";
import { applyTheme } from "../theme.js";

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
    root.replaceChildren(heading, list, el("p", {}, "Answer a chapter’s question to tick it."));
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
 * The first step that is not done. One who has read past an exercise is not sent back to it.
 * @param {Parts} parts @param {string[]} done @returns {HTMLElement}
 */
function onwards(parts, done) {
  const steps = parts.flatMap(([, each]) => each);
  const lastRead = steps.findLastIndex(({ name, chapter }) => chapter && done.includes(name));
  const left = steps.filter(({ name }) => !done.includes(name));
  const next = left.find((step) => step.chapter || steps.indexOf(step) > lastRead) ?? left[0];
  if (!next) return el("b.done", {}, "✓ All done");
  return el("a.continue", { "data-view": "", href: next.address, title: next.words }, "Continue");
}

/** @param {[string, Step[]]} part @param {string[]} done @returns {HTMLElement} */
function partItem([title, steps], done) {
  const links = steps.map(({ name, label, words, address }) => {
    const isDone = done.includes(name);
    const said = { title: words, "aria-label": isDone ? `${words}, done` : words };
    const tick = isDone ? "✓ " : "";
    return el(isDone ? "a.done" : "a", { "data-view": "", href: address, ...said }, tick + label);
  });
  return el("li", {}, el("span", {}, title), el("div", {}, ...links));
}
