import { el, markup, saveFile } from "../dom.js";
import { Stored, watchOtherTabs } from "../stored.js";
import { applyTheme } from "../theme.js";
import { Checking } from "./checking.js";
import { DesignView } from "./design.js";
import { Drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { Feedback } from "./feedback.js";
import { Ticks } from "./ticks.js";

const PYTHON = "text/x-python";
const INVITATION = "Write your function, and press Check.";
const CHANGED = "The code has changed since it was checked. Press Check again.";
const BY_HAND = "Or download both files, and run “python3 check.py solution.py”.";
const NO_RUNTIME =
  "This computer has no Python for the browser. To get it, run “topk runtime” where the app " +
  "runs, and reload this page.";
const KEYS = "Ctrl+Enter checks. Tab indents. To leave the editor, press Esc and then Tab.";
const LASTING = "Browsers can clear drafts, so the downloaded file is your lasting copy.";
const NOT_SAVED = "This browser cannot keep your draft. Download it.";
const LATER_VERSION =
  "A newer version of this page saved your draft. Reload to open it. What you type here is not saved.";

/**
 * @typedef {import("./feedback.js").Report} Report
 * @typedef {object} CodeData made by topk/lesson/code/page.py
 * @property {string} task
 * @property {Record<string, string>} titles
 * @property {string[]} group the tasks of this task's group
 * @property {Record<string, string>} starters
 * @property {string} text HTML, as are the example and the hints
 * @property {string} example
 * @property {import("./design.js").Drawing} [drawing]
 * @property {string[]} hints
 * @property {import("../graph/brush.js").Graph[]} trees the final tree for n = 1, 2, …
 * @property {[string, string] | null} next the route's next step: its words and its address
 * @property {boolean} hasWalk whether the course has that page
 * @property {string} checker
 * @property {number} seconds after which a call that cannot be interrupted is ended
 * @property {string | null} runtime
 */

/**
 * @param {{parentElement: ShadowRoot & {page?: CodePage}, data: CodeData, setTriggerValue: Function}} component
 */
export function mount({ parentElement, data, setTriggerValue }) {
  parentElement.page ??= new CodePage(parentElement, data);
  const { page } = parentElement;
  page.design.request = (picture) => setTriggerValue("request", picture);
  page.show(data);
  return () => {
    page.destroy();
    parentElement.page = null;
  };
}

/** The last report on a task stays in the tab, for Back and a reload. @param {string} task */
const storedReport = (task) => new Stored(`topk.report.${task}`, 1, "sessionStorage");

class CodePage {
  /** The check that is under way. @type {{task: string, file: string, words: string} | null} */
  pending = null;
  /** Why Python does not run, if it does not. */
  failure = "";
  /** @type {Checking | undefined} */
  checking;

  /** @param {ShadowRoot} parent @param {CodeData} data */
  constructor(parent, data) {
    this.drafts = new Drafts(data.starters);
    this.ticks = new Ticks(this.drafts);
    this.editor = new Editor(
      (source) => this.change((task) => this.drafts.change(task, { source })),
      () => this.check(),
    );
    this.feedback = new Feedback();
    this.design = new DesignView();
    this.text = el("div");
    this.example = el("div");
    this.note = el("p.note", { role: "alert" });
    this.outdated = el("p.keys.outdated");
    this.hints = el("ol", { "aria-live": "polite" });
    this.hintButton = button("Show a hint", () => this.addHint());
    this.bringBack = button("Bring my code back", (event) => {
      if (event.detail < 2) this.change((task) => this.drafts.bringBack(task));
    });
    this.progress = el("p.keys");
    const actions = el(
      "div.actions",
      {},
      button("Check", () => this.check(), "button.primary"),
      button("Download solution.py", () => saveFile("solution.py", this.drafts.file(), PYTHON)),
      button("Start again", () => this.change((task) => this.drafts.startAgain(task))),
      this.bringBack,
    );
    const help = el("p.keys", {}, el("span", { id: "editor-keys" }, KEYS), el("br"), LASTING);
    const { summary, details } = this.feedback;
    const verdict = [this.outdated, summary, details, this.design.figure];
    const aids = [this.hints, this.hintButton, this.progress, this.example];
    this.root = el(
      "div.topk.coding",
      {},
      el("div.writing", {}, this.text, this.editor.element, actions, this.note, help),
      el("div.feedback", {}, ...verdict, ...aids),
      this.design.walk,
    );
    parent.append(this.root);
    this.stopWatching = watchOtherTabs(() => this.refresh());
  }

  /** @param {CodeData} data */
  show(data) {
    if (data.task !== this.data?.task) {
      this.text.replaceChildren(markup("div", data.text));
      this.example.innerHTML = data.example;
      this.example.firstElementChild?.setAttribute("tabindex", "0"); // it may scroll sideways
      this.hints.replaceChildren();
      if (this.data) this.root.scrollIntoView({ block: "start" });
    }
    this.data = data;
    this.feedback.update(data, applyTheme(this.root));
    if (data.runtime) this.checking ??= new Checking(data);
    this.refresh();
    this.design.update(data.drawing);
  }

  /** @param {(task: string) => void} changeDraft */
  change(changeDraft) {
    changeDraft(this.data.task);
    this.refresh();
  }

  addHint() {
    const hints = Math.min(this.hints.children.length + 1, this.data.hints.length);
    this.change((task) => this.drafts.change(task, { hints }));
    this.hints.querySelector("a")?.focus();
  }

  async check() {
    const { task } = this.data;
    const file = this.drafts.file();
    if (!this.checking || (this.pending?.task === task && this.pending.file === file)) return;
    const { source } = this.drafts.get(task);
    const origins = this.drafts.lineOrigins();
    const pending = { task, file, words: "Starting Python…" };
    this.pending = pending;
    this.failure = "";
    this.render();
    try {
      const verdict = await this.checking.check(task, file, () => {
        pending.words = "Checking…";
        this.render();
      });
      if (pending !== this.pending) return;
      storedReport(task).update({ verdict, file, origins });
      this.ticks.record(task, source, file, verdict);
    } catch (error) {
      if (pending !== this.pending) return;
      this.failure = `Python could not start (${error.message}). Try again.`;
    }
    this.pending = null;
    this.refresh();
    // On a phone, the verdict is below the editor.
    const { summary } = this.feedback;
    if (summary.offsetTop > this.editor.element.offsetTop)
      summary.scrollIntoView({ block: "center" });
  }

  /** Show what is stored now, and again once Python has said which ticks still hold. */
  async refresh() {
    this.render();
    if (!this.checking) return;
    await this.ticks.update(this.checking).catch(() => {}); // a check reports why Python fails
    if (this.root.isConnected) this.render();
  }

  render() {
    const { task, hints } = this.data;
    const draft = this.drafts.get(task);
    this.editor.show(draft.source);
    this.bringBack.hidden = !draft.replaced.length;
    const versions = draft.replaced.length > 1 ? ` (${draft.replaced.length} versions)` : "";
    setText(this.bringBack, `Bring my code back${versions}`);
    const { isOfLaterVersion, isSaved } = this.drafts.stored(task);
    if (isOfLaterVersion) setText(this.note, LATER_VERSION);
    else setText(this.note, isSaved ? "" : NOT_SAVED);

    const more = hints.slice(this.hints.children.length, draft.hints);
    this.hints.append(...more.map((hint) => markup("li", hint)));
    setText(this.hintButton, this.hints.children.length ? "Show another hint" : "Show a hint");
    this.hintButton.hidden = this.hints.children.length === hints.length;

    this.ticks.updateRoute();
    const passed = this.ticks.all();
    setText(this.progress, progressText(passed, this.data));
    this.renderFeedback(passed.includes(task));
  }

  /** @param {boolean} hasTick */
  renderFeedback(hasTick) {
    const { task, checker } = this.data;
    const report = /** @type {Report} */ (storedReport(task).read());
    const isPass = report.verdict?.status === "passed";
    const failure = this.checking ? this.failure : NO_RUNTIME;
    let words = ""; // in place of the report
    if (failure) words = `${failure} ${BY_HAND}`;
    else if (this.pending?.task === task) words = this.pending.words;
    else if (hasTick && !isPass) words = "This code has passed its check.";
    else if (!report.verdict) words = INVITATION;
    else if (isPass && !hasTick) words = CHANGED;

    // A failure stays after an edit, as it is what the student is working from.
    const isCurrent = report.file === this.drafts.file();
    setText(this.outdated, words || isPass || isCurrent ? "" : CHANGED);
    const origin = !words && isCurrent ? report.origins[report.verdict.line - 1] : null;
    this.editor.number(origin?.task === task ? origin.line : 0);

    const picture = words ? null : report.verdict.picture;
    this.design.want(picture?.kind === "design" || picture?.kind === "walk" ? picture : null);

    const shown = words || JSON.stringify([task, report]);
    if (shown === this.shown) return;
    this.shown = shown;
    const offer = button("Download check.py", () => saveFile("check.py", checker, PYTHON));
    if (words) this.feedback.say("", words, failure ? offer : "");
    else this.feedback.show(report);
  }

  destroy() {
    this.stopWatching();
    this.pending = null;
    this.checking?.stop();
    this.feedback.view.destroy();
    this.design.clear();
    this.root.remove();
  }
}

/** @param {string[]} ticked tasks of any group @param {CodeData} data @returns {string} */
function progressText(ticked, { group, titles }) {
  const passed = group.filter((task) => ticked.includes(task));
  if (!passed.length) return "";
  const ticks = passed.map((task) => `✓ ${titles[task]}`).join(", ");
  return `Passed ${passed.length} of ${group.length}: ${ticks}`;
}

/** A screen reader would repeat an alert that is set again. @param {HTMLElement} element @param {string} text */
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {string} words @param {(event: MouseEvent) => void} onclick @returns {HTMLElement} */
function button(words, onclick, tag = "button") {
  return el(tag, { type: "button", onclick }, words);
}
