import { el } from "../dom.js";
import { Slot } from "./slot.js";

const SIGNS = { right: "✓", corrected: "✗✓", missed: "↻", wrong: "✗" };
const OUTCOMES = {
  right: "right",
  corrected: "right at the second try",
  missed: "one try left",
  wrong: "wrong",
};

/** The questions' numbers with their marks, and the choice and printing of a set. */
export class SetToolbar {
  score = new Slot("p");
  numbers = new Slot("nav.numbers", { "aria-label": "Questions" });

  /** @param {import("./session.js").Session} session @param {import("./types.js").Data} data */
  constructor(session, { kinds, maxSeed }) {
    this.session = session;
    const open = (set) => session.go({ ...set, question: 1 });
    const titles = Object.entries(kinds).map(([value, title]) => el("option", { value }, title));
    this.kind = /** @type {HTMLSelectElement} */ (el("select", {}, ...titles));
    this.kind.onchange = () => open({ kind: this.kind.value });
    const limits = { type: "number", min: 1, max: maxSeed, required: "" };
    this.seed = /** @type {HTMLInputElement} */ (el("input", limits));
    this.seed.onchange = () => {
      if (this.seed.reportValidity()) open({ seed: this.seed.valueAsNumber });
    };
    const another = () => open({ seed: 1 + Math.floor(Math.random() * maxSeed) });
    const printer = (sheet, words) => {
      const title = "Download a web page to print";
      return onceButton(words, () => session.print(sheet), { title });
    };
    const sets = el(
      "div.sets",
      {},
      el("label", {}, el("span", {}, "Ask about"), this.kind),
      el("label", {}, el("span", {}, "Set number"), this.seed),
      onceButton("Another set", another),
      el(
        "div",
        { role: "group", "aria-label": "To print" },
        el("span", {}, "To print"),
        printer("worksheet", "Worksheet"),
        printer("key", "Answer key"),
      ),
    );
    const questions = el("div", {}, this.score.element, this.numbers.element);
    this.element = el("div.toolbar", {}, questions, sets);
  }

  render() {
    const { session } = this;
    const { kind, seed, question } = session.place;
    // Only a change of set may overwrite a number that is being typed.
    if (this.shown !== `${kind} ${seed}`) [this.kind.value, this.seed.value] = [kind, `${seed}`];
    this.shown = `${kind} ${seed}`;
    const outcomes = session.data.questions.map((_, index) => session.markOf(index + 1)?.outcome);
    const score = outcomes.some(Boolean) ? `Score: ${session.data.score}` : "Questions";
    this.score.show(score, () => [score]);
    this.numbers.show([outcomes, question], () =>
      outcomes.map((outcome, index) => {
        const number = index + 1;
        const attributes = {
          "aria-label": `Question ${number}${outcome ? `, ${OUTCOMES[outcome]}` : ""}`,
          "aria-current": number === question,
          onclick: () => session.go({ question: number }),
        };
        const sign = outcome ? el(`small.is-${outcome}`, {}, SIGNS[outcome]) : "";
        return el("button", attributes, `${number}`, sign);
      }),
    );
  }
}

/**
 * A button for which the second click of a double click does nothing, wherever it lands.
 * @param {string} words @param {() => void} onclick @param {Record<string, string>} [attributes]
 * @returns {HTMLElement}
 */
export function onceButton(words, onclick, attributes) {
  return el("button.once", { ...attributes, onclick }, words);
}
