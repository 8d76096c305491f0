import { el, markup } from "../dom.js";
import { drawForm, fillForm } from "./forms.js";
import { QuestionPicture } from "./picture.js";
import { Slot } from "./slot.js";
import { keyOf } from "./storage.js";
import { onceButton } from "./toolbar.js";

/** One question: its picture, the inputs for its answer, and how it went. */
export class Asking {
  prompt = new Slot("p.prompt");
  picture = new QuestionPicture();
  inputs = new Slot("div.inputs");
  verdict = new Slot("div", { role: "status" });
  links = new Slot("div.links");
  terms = new Slot("ul");
  // One button checks and goes on, so that the keyboard's focus stays on it.
  button = onceButton("", () => this.act?.());

  /** @param {import("./session.js").Session} session */
  constructor(session) {
    this.session = session;
    const side = el(
      "form.side",
      { onsubmit: (event) => event.preventDefault() },
      this.inputs.element,
      this.verdict.element,
      el("div.go-on", {}, this.button, this.links.element),
    );
    this.element = el("div.asking", {}, this.prompt.element, this.picture.element, side);
    const summary = el("summary", {}, "Words used in this question");
    this.glossary = el("details", {}, summary, this.terms.element);
  }

  /** @returns {import("./types.js").Answer | undefined} the answer in progress */
  get draft() {
    const { work, place } = this.session;
    return work.drafts[place.question];
  }

  /** @param {import("./types.js").Answer | undefined} draft */
  setDraft(draft) {
    this.session.change(({ drafts }, question) => {
      drafts[question] = draft;
    });
  }

  /** @param {import("../theme.js").Colours} colours */
  render(colours) {
    const { session, draft } = this;
    const { data, place, reminder } = session;
    const question = data.questions[place.question - 1];
    const mark = session.markOf(place.question);
    const finished = mark?.outcome === "missed" ? undefined : mark;
    const name = `${keyOf(place)} ${place.question}`;

    this.prompt.show(name, () => [
      el("b", {}, `${place.question}. `),
      markup("span", question.prompt),
    ]);
    const scene = { question, draft, mark: finished, setDraft: (next) => this.setDraft(next) };
    this.picture.render(scene, data.networks, colours);
    const edit = (change) => this.setDraft(change(this.draft));
    this.inputs.show([name, !finished], () => (finished ? [] : drawForm(question.form, edit)));
    fillForm(this.inputs.element, draft);
    this.verdict.show([mark, reminder], () => [
      mark ? el(`div.verdict.is-${mark.outcome}`, {}, ...paragraphs(mark.verdict)) : "",
      ...paragraphs(mark?.solution ?? []),
      reminder ? el("p.verdict", {}, reminder) : "",
    ]);
    const links = [mark?.link, question.chapter].filter(Boolean);
    this.links.show(links, () => links.map(viewLink));
    this.terms.show(question.terms, () =>
      question.terms.map(([term, html]) =>
        el("li", {}, el("b", {}, `${term}. `), markup("span", html)),
      ),
    );
    this.showButton(question, Boolean(finished));

    // On a phone the buttons that change the question lie a screen below its start.
    if (this.name && this.name !== name) this.prompt.element.scrollIntoView({ block: "nearest" });
    this.name = name;
  }

  /** @param {import("./types.js").Question} question @param {boolean} isFinished */
  showButton({ form }, isFinished) {
    const { session } = this;
    const check = () => {
      if (this.draft) return session.check(this.draft);
      session.reminder = form.reminder;
      session.redraw();
    };
    const next = this.nextUntried();
    let [words, act] = ["Check", check];
    if (isFinished) [words, act] = ["Next question", () => session.go({ question: next })];
    else if (session.isChecking(session.place.question)) [words, act] = ["Checking…", null];
    this.act = act;
    if (words !== this.words) this.button.replaceChildren(words);
    this.words = words;
    this.button.setAttribute("aria-disabled", String(!act));
    this.button.hidden = isFinished && !next;
  }

  /** @returns {number | undefined} going back to the start if need be */
  nextUntried() {
    const { data, place, work } = this.session;
    const left = data.questions.map((_, index) => index + 1).filter((each) => !work.tries[each]);
    return left.find((number) => number > place.question) ?? left[0];
  }
}

/** @param {import("./types.js").ViewLink} link @returns {HTMLElement} */
export function viewLink([words, href]) {
  return href ? el("a", { "data-view": "", href }, words) : el("span", {}, words);
}

/** @param {string[]} htmls @returns {HTMLElement[]} */
function paragraphs(htmls) {
  return htmls.map((html) => markup("p", html));
}
