import { el, markup, saveFile } from "../dom.js";
import { GraphView } from "../graph/view.js";
import { applyTheme } from "../theme.js";
import { Checking } from "./checking.js";
import { Drafts, definedIn } from "./drafts.js";
import { Editor } from "./editor.js";
import { drawChildren, drawLists } from "./pictures.js";
import { drawTree } from "./tree.js";

const STATUS = { passed: "✓ Passed", failed: "✗ Not right yet", "not started": "Not started" };
const INVITATION = "Write your function, and press Check.";
const PYTHON = "text/x-python";
const BY_HAND = "Or download both files, and run “python check.py solution.py”.";

/**
 * @typedef {object} CodeData made by topk/lesson/code/page.py
 * @property {string} task
 * @property {Record<string, string>} titles
 * @property {Record<string, string>} starters
 * @property {string} text HTML, as are the hints
 * @property {string[]} hints
 * @property {import("../graph/brush.js").Graph[]} trees the final tree for n = 1, 2, …
 * @property {string} checker
 * @property {number} seconds
 * @property {string | null} runtime
 */

/** @param {{parentElement: ShadowRoot & {page?: CodePage}, data: CodeData}} component */
export function mount({ parentElement, data }) {
  parentElement.page ??= new CodePage(parentElement, data);
  const { page } = parentElement;
  page.show(data);
  return () => {
    page.destroy();
    parentElement.page = null;
  };
}

class CodePage {
  /** @param {ShadowRoot} parent @param {CodeData} data */
  constructor(parent, data) {
    this.drafts = new Drafts(data.starters);
    this.editor = new Editor(
      (source) => this.save({ source }),
      () => this.check(),
    );
    this.view = new GraphView();
    this.text = el("div");
    this.note = el("p.note", { role: "alert" });
    this.summary = el("div", { role: "status" });
    this.details = el("div.details");
    this.hints = el("ol", { "aria-live": "polite" });
    this.hintButton = button("Show a hint", () => this.addHint());
    this.bringBack = button("Bring my code back", () => this.swapIn(this.draft.before));
    this.progress = el("p.keys");
    const actions = el(
      "div.actions",
      {},
      button("Check", () => this.check(), "button.primary"),
      button("Download solution.py", () => this.download()),
      button("Start again", () => this.swapIn(this.data.starters[this.data.task])),
      this.bringBack,
    );
    const keys = "Ctrl+Enter checks. Tab indents. To leave the editor, press Esc and then Tab.";
    const help = el("p.keys", { id: "editor-keys" }, keys);
    this.root = el(
      "div.topk.coding",
      {},
      el("div.writing", {}, this.text, this.editor.element, actions, help, this.note),
      el(
        "div.feedback",
        {},
        this.summary,
        this.details,
        this.hints,
        this.hintButton,
        this.progress,
      ),
    );
    parent.append(this.root);
    // Another tab may be editing the same task.
    this.onStorage = () => this.editor.show(this.drafts.get(this.data.task).source);
    addEventListener("storage", this.onStorage);
  }

  /** @param {CodeData} data */
  show(data) {
    const isNewTask = data.task !== this.data?.task;
    this.data = data;
    this.colours = applyTheme(this.root);
    if (data.runtime && !this.checking) this.checking = new Checking(data);
    if (this.view.element.isConnected) this.view.show(this.view.source, this.colours);
    if (!isNewTask) return;
    this.latest = null;
    this.text.replaceChildren(markup("div", data.text));
    this.editor.show(this.drafts.get(data.task).source);
    this.note.replaceChildren();
    this.hints.replaceChildren();
    this.showHints();
    this.showProgress();
    if (data.runtime) this.say("", INVITATION);
    else this.check();
  }

  /** @param {Partial<import("./drafts.js").Draft>} changes */
  save(changes) {
    const isStored = this.drafts.change(this.data.task, changes);
    this.note.textContent = isStored ? "" : "This browser cannot keep your draft. Download it.";
    this.showProgress();
    // Edited code has not passed. A failure stays, as it is what the student is working from.
    if ("source" in changes && this.summary.querySelector("[data-status=passed]"))
      this.say("", INVITATION);
  }

  get draft() {
    return this.drafts.get(this.data.task);
  }

  /** The code that this replaces is stored, so that it can be brought back. @param {string} source */
  swapIn(source) {
    const present = this.draft.source;
    if (source === present) return;
    const before = present === this.data.starters[this.data.task] ? undefined : present;
    this.latest = null;
    this.save({ source, before });
    this.editor.show(source);
    if (this.checking) this.say("", INVITATION);
  }

  showProgress() {
    const { titles } = this.data;
    const passed = this.drafts.passed().map((task) => `✓ ${titles[task]}`);
    const all = Object.keys(titles).length;
    const count =
      passed.length === all
        ? "You have written the whole algorithm."
        : `Passed ${passed.length} of ${all}:`;
    this.progress.textContent = passed.length ? `${count} ${passed.join(", ")}` : "";
    this.bringBack.hidden = !this.draft.before;
  }

  download() {
    const source = this.drafts.joined();
    saveFile("solution.py", source, PYTHON);
    const twice = definedIn(source).find((name, index, names) => names.indexOf(name) < index);
    if (!twice) return;
    this.note.textContent = `Two drafts define ${twice}, and solution.py uses the later one. If they differ, rename one.`;
  }

  addHint() {
    this.save({ hints: Math.min(this.hints.children.length + 1, this.data.hints.length) });
    this.showHints();
    this.hints.querySelector("a")?.focus();
  }

  showHints() {
    const { hints, task } = this.data;
    const more = hints.slice(this.hints.children.length, this.drafts.get(task).hints);
    this.hints.append(...more.map((hint) => markup("li", hint)));
    this.hintButton.textContent = this.hints.children.length ? "Show another hint" : "Show a hint";
    this.hintButton.hidden = this.hints.children.length === hints.length;
  }

  async check() {
    if (!this.checking) {
      const cause = "This computer has no Python for the browser. To get it, run “topk runtime” ";
      return this.offerChecker(`${cause}where the app runs, and reload this page.`);
    }
    const { task } = this.data;
    const tasks = this.drafts.neededBy(task);
    const source = this.drafts.joined(tasks);
    if (this.latest?.source === source) return; // it is being checked
    const latest = { source };
    const checked = this.draft.source;
    this.latest = latest;
    const progress = (words) => latest === this.latest && this.say("", words);
    progress("Starting Python…");
    try {
      const verdict = await this.checking.check(task, source, () => progress("Checking…"));
      if (latest === this.latest) {
        this.save({ passed: verdict.status === "passed" ? checked : undefined });
        this.report(verdict, tasks);
      }
    } catch (error) {
      if (latest === this.latest)
        this.offerChecker(`Python could not start (${error.message}). Try again.`);
    }
    if (latest === this.latest) this.latest = null;
  }

  /** @param {string} status @param {string} message @param {...(Node | string)} details */
  say(status, message, ...details) {
    const heading = status ? el("h2", {}, STATUS[status]) : "";
    this.summary.replaceChildren(el("div.verdict", { "data-status": status }, heading, message));
    this.details.replaceChildren(...details);
  }

  /** @param {string} cause */
  offerChecker(cause) {
    const save = () => saveFile("check.py", this.data.checker, PYTHON);
    const download = button("Download check.py", save);
    this.say("", `${cause} ${BY_HAND}`, download);
  }

  /** @param {import("./checking.js").Verdict} verdict @param {string[]} tasks that were joined */
  report({ status, message, line, code, call, expected, got, printed, picture }, tasks) {
    const { task, titles } = this.data;
    const facts =
      picture && picture.kind !== "tree"
        ? { Call: call }
        : { Call: call, Expected: expected, Got: got };
    const place = line && this.drafts.placeOf(tasks, line);
    if (place)
      facts[`Line ${place.line}${place.task === task ? "" : ` of “${titles[place.task]}”`}`] = code;
    this.editor.number(place?.task === task ? place.line : 0);
    const rows = Object.entries({ ...facts, Printed: printed })
      .filter(([, text]) => text)
      .flatMap(([name, text]) => [
        el("dt", {}, name),
        el("dd", { translate: "no", tabindex: 0 }, text),
      ]);
    const names = Object.keys(titles);
    const next = status === "passed" && names[names.indexOf(task) + 1];
    const onward = next
      ? el("a", { "data-view": "", href: `code?task=${next}` }, `Go on to ${titles[next]}`)
      : "";
    this.say(status, message, rows.length ? el("dl", {}, ...rows) : "", this.draw(picture), onward);
    // On a phone, the verdict is below the editor.
    if (this.summary.offsetTop > this.text.offsetTop)
      this.summary.scrollIntoView({ block: "center" });
  }

  /** @param {import("./pictures.js").FailurePicture} [picture] @returns {Node | string} */
  draw(picture) {
    if (!picture) return "";
    if (picture.kind === "lists") return drawLists(picture);
    if (picture.kind === "nodes") return drawChildren(picture);
    return drawTree(picture, this.data.trees[picture.n - 1], this.view, this.colours);
  }

  destroy() {
    removeEventListener("storage", this.onStorage);
    this.latest = null;
    this.checking?.stop();
    this.view.destroy();
    this.root.remove();
  }
}

/** @param {string} words @param {() => void} onclick @returns {HTMLElement} */
function button(words, onclick, tag = "button") {
  return el(tag, { type: "button", onclick }, words);
}
