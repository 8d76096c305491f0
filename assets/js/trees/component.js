import { el, markup } from "../dom.js";
import { GraphPart } from "../guide/parts/graph.js";
import { applyTheme } from "../theme.js";
import { ChallengeBar } from "./challenges.js";
import { RacePanel } from "./race.js";
import { RuleSentence } from "./sentence.js";

/**
 * @typedef {(parameters: Record<string, string | number>) => void} SetParameters
 * @typedef {{good: boolean | null, words: string}} Answer
 * @typedef {object} TreesData made by topk/lesson/trees/page.py
 * @property {import("../graph/brush.js").Graph} network
 * @property {Parameters<GraphPart["render"]>[0]} marks
 * @property {import("./sentence.js").RuleData} rule
 * @property {Answer[]} answers
 * @property {string} checked
 * @property {import("./race.js").RaceData} race
 * @property {import("./challenges.js").Challenge[]} challenges
 */

/** The page's layout gives it its size. */
class TreePart extends GraphPart {
  reserveRoom() {}
}

/** Its controls last from one view to the next, so that they keep the keyboard's focus. */
class TreesPage {
  /** @param {TreesData} data @param {SetParameters} set */
  constructor(data, set) {
    this.figure = { data: { shared: { tree: data.network } }, colours: {}, set() {} };
    this.graph = new TreePart(this.figure);
    this.sentence = new RuleSentence(data.rule, set);
    this.answers = el("ul", { "aria-label": "Checks of the rule" });
    this.race = new RacePanel(data.race, set);
    this.challenges = new ChallengeBar(data.challenges, set);
    this.element = el(
      "div.topk.guide.trees",
      { onkeydown: (event) => event.stopPropagation() }, // "r" would run the app's page again
      el("div.rule-tree", {}, this.graph.element, this.sentence.element),
      el("section.answers", {}, this.answers, el("p.note", {}, data.checked)),
      this.race.element,
      this.challenges.element,
    );
  }

  /** @param {TreesData} data */
  show(data) {
    this.figure.data.shared.tree = data.network;
    this.figure.colours = applyTheme(this.element);
    this.graph.render(data.marks);
    this.sentence.show(data.rule.moves);
    this.answers.replaceChildren(...data.answers.map(answerItem));
    this.race.show(data.race);
    this.challenges.show(data.challenges);
  }
}

/** @param {Answer} answer @returns {HTMLElement} */
function answerItem({ good, words }) {
  const [look, sign] = good === null ? ["muted", "•"] : good ? ["reported", "✓"] : ["alert", "✗"];
  const text = markup("span", words);
  for (const bits of text.querySelectorAll("code")) bits.translate = false;
  return el("li", {}, el(`span.${look}`, {}, sign), text);
}

/**
 * @param {{parentElement: ComponentRoot, data: TreesData, setTriggerValue: Function}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement: parent, data, setTriggerValue }) {
  parent.setTriggerValue = setTriggerValue;
  if (!parent.trees) {
    parent.trees = new TreesPage(data, (parameters) => parent.setTriggerValue("set", parameters));
    parent.append(parent.trees.element);
  }
  parent.trees.show(data);
  return () => {
    parent.trees?.graph.destroy();
    parent.trees?.challenges.stopWatching();
    parent.trees?.element.remove();
    parent.trees = null;
  };
}
