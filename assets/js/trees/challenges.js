import { el } from "../dom.js";
import { markDone } from "../progress.js";
import { askToKeepStorage, Stored, watchOtherTabs } from "../stored.js";

/**
 * @typedef {object} Challenge made by topk/lesson/trees/challenges.py
 * @property {string} name
 * @property {string} task
 * @property {boolean} solved by the view that is shown
 * @property {string} lesson
 * @property {Record<string, string | number> | null} sets
 */

const stored = new Stored("topk.trees", 1);

/** @returns {string[]} the names of those solved in any tab */
function solvedNames() {
  const { solved } = stored.read();
  return Array.isArray(solved) ? solved : [];
}

/** One challenge at a time. It turns to any that has just been solved, and remembers those. */
export class ChallengeBar {
  /** @param {Challenge[]} challenges @param {import("./component.js").SetParameters} set */
  constructor(challenges, set) {
    this.challenges = challenges;
    const firstUnsolved = challenges.findIndex(({ name }) => !solvedNames().includes(name));
    this.current = Math.max(firstUnsolved, 0);
    this.buttons = challenges.map((_, index) =>
      el("button", { type: "button", onclick: () => this.turnTo(index) }),
    );
    this.words = el("p", { role: "status" });
    const onclick = () => set(this.challenges[this.current].sets ?? {});
    this.prepare = el("button", { type: "button", onclick }, "Show its race");
    this.element = el(
      "section.challenges",
      { "aria-label": "Challenges" },
      el("div.numbered", {}, el("b", {}, "Challenges"), ...this.buttons),
      this.words,
      this.prepare,
    );
    this.stopWatching = watchOtherTabs(() => this.turnTo(this.current));
  }

  /** @param {Challenge[]} challenges */
  show(challenges) {
    this.challenges = challenges;
    const fresh = challenges.filter(({ name, solved }) => solved && !solvedNames().includes(name));
    if (fresh.length) {
      stored.update({ solved: [...solvedNames(), ...fresh.map(({ name }) => name)] });
      markDone("trees");
      askToKeepStorage();
    }
    const stays = !fresh.length || fresh.includes(challenges[this.current]);
    this.turnTo(stays ? this.current : challenges.indexOf(fresh[0]));
  }

  /** @param {number} current */
  turnTo(current) {
    this.current = current;
    for (const [index, button] of this.buttons.entries()) {
      const solved = solvedNames().includes(this.challenges[index].name);
      button.replaceChildren(el("span", {}, `${index + 1}${solved ? " ✓" : ""}`));
      button.classList.toggle("solved", solved);
      button.setAttribute("aria-label", `Challenge ${index + 1}${solved ? ", solved" : ""}`);
      button.setAttribute("aria-pressed", String(index === current));
    }
    const { name, task, solved, lesson, sets } = this.challenges[current];
    const when = solved ? "Solved." : "You solved this earlier.";
    const result = solvedNames().includes(name) ? el("span.reported", {}, `${when} ${lesson}`) : "";
    this.words.replaceChildren(el("span", {}, task), result);
    this.prepare.hidden = !sets;
  }
}
