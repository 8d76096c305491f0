import { el } from "../dom.js";
import { storedList, storeList } from "../own-numbers.js";
import { lastLine } from "./answers.js";
import { Screen } from "./screen.js";

const PART_UNUSED = "Part of the link could not be used, so the usual view is shown.";

let ownNumbers = storedList() ?? "";

// A change that a component makes by itself must add no history entry, or Back would stop at it.
let hasActed = false;
for (const type of ["pointerdown", "keydown"]) {
  addEventListener(
    type,
    () => {
      hasActed = true;
    },
    true,
  );
}

/** One page while it is open: its parameters, the changes that wait for Python, its address. */
export class Visit {
  /** @param {import("./main.js").Site} site @param {string} page */
  constructor(site, page) {
    this.page = page;
    this.outline = site.pages[page];
    this.answers = site.answers;
    this.screen = new Screen(site, this);
    this.answers.onFailure = () => this.screen.showFailure(this.failure);
    this.arrivals = 0;
    /** @type {{entered: object, assigned: object, request?: any, byVisitor: boolean}[]} */
    this.waiting = [];
  }

  get failure() {
    return this.outline.needsPython ? this.answers.failure : "";
  }

  /** What Python needs in order to make the view on screen again. */
  get asked() {
    return { page: this.page, link: this.link, state: this.state, own: ownNumbers };
  }

  /** Show the address's view. @param {boolean} beginsVisit whether its numbers are the visitor's */
  async arrive(beginsVisit) {
    hasActed = false;
    this.arrivals += 1;
    const arrival = this.arrivals;
    this.link = Object.fromEntries(new URLSearchParams(location.search));
    this.state = null;
    this.waiting = [];
    this.busy = true;
    document.body.dataset.state = "waiting";
    const [answer] = await Promise.all([this.firstAnswer(), fontsLoaded()]);
    if (arrival !== this.arrivals) return;
    if (beginsVisit && this.link.values) keepOwnNumbers(answer.numbers);
    this.show(answer, { isArrival: true });
    requestAnimationFrame(() => setTimeout(() => this.answers.startPython()));
    this.busy = false;
    this.applyChanges();
  }

  /** @returns {Promise<any>} */
  async firstAnswer() {
    const { answers, page, outline } = this;
    const exact = await answers.prepared(page, this.link, Boolean(ownNumbers));
    if (exact) return exact;
    if (outline.needsPython && (await answers.startPython())) return this.compute(this.asked);
    const link = answers.nearestPrepared(page, this.link);
    const answer = await answers.prepared(page, link, false);
    if (!answer) return refusal("This page could not be loaded. Check your connection and reload.");
    const isUsed = (name) => name in link || outline.browserParameters.includes(name);
    return Object.keys(this.link).every(isUsed) ? answer : { ...answer, notices: [PART_UNUSED] };
  }

  /** @param {object} asked @returns {Promise<any>} */
  compute(asked) {
    return this.answers
      .computed(asked)
      .catch((error) =>
        refusal(`This view could not be made (${lastLine(error)}). Go back, or reload.`),
      );
  }

  /**
   * @param {{entered?: object, assigned?: object, request?: any}} change `entered` in a control,
   *   `assigned` as by a link, or a component's `request`
   */
  change({ entered = {}, assigned = {}, request }) {
    const texts = Object.entries(assigned).map(([name, value]) => [name, String(value)]);
    const byVisitor = hasActed || Object.keys(entered).length > 0;
    hasActed = false;
    if (!this.outline.needsPython) {
      writeAddress(`?${new URLSearchParams(texts)}`, byVisitor);
      return this.arrive(false);
    }
    let last = this.waiting.at(-1);
    if (!last || last.request !== undefined) {
      last = { entered: {}, assigned: {}, byVisitor };
      this.waiting.push(last);
    }
    for (const name of Object.keys(entered)) delete last.assigned[name];
    Object.assign(last.entered, entered);
    Object.assign(last.assigned, Object.fromEntries(texts));
    Object.assign(last, { request, byVisitor: last.byVisitor || byVisitor });
    this.applyChanges();
  }

  /** One at a time, as each starts from the answer to the one before. */
  async applyChanges() {
    if (this.busy || !this.waiting.length || this.failure) return;
    const arrival = this.arrivals;
    this.busy = true;
    document.body.dataset.state = "waiting";
    const canRun = await this.answers.startPython();
    while (canRun && arrival === this.arrivals && this.waiting.length) {
      const { byVisitor, ...change } = this.waiting.shift();
      const answer = await this.compute({ ...this.asked, ...change });
      if (arrival !== this.arrivals) return;
      const typedNumbers = Object.keys(change.entered).some((name) => name.startsWith("values"));
      if (typedNumbers && !("values" in change.assigned)) keepOwnNumbers(answer.numbers);
      this.show(answer, { isNewEntry: byVisitor });
    }
    if (arrival !== this.arrivals) return;
    this.busy = false;
    document.body.dataset.state = "shown";
  }

  /** @param {any} answer @param {{isArrival?: boolean, isNewEntry?: boolean}} how */
  show(answer, { isArrival = false, isNewEntry = false }) {
    if (answer.state) {
      const address = new URLSearchParams(answer.address);
      const isSame = `${address}` === this.address;
      this.address = `${address}`;
      this.state = answer.state;
      for (const [name, value] of new URLSearchParams(location.search)) {
        const isKept = isArrival || isSame;
        if (isKept && this.outline.browserParameters.includes(name)) address.set(name, value);
      }
      const query = `?${address}`.replaceAll("%2C", ",") + location.hash;
      writeAddress(query, isNewEntry && !isSame);
    }
    const entered = Object.assign({}, ...this.waiting.map((change) => change.entered));
    this.screen.show(answer, { ...this.state, ...entered });
    this.screen.showFailure(this.failure);
    if (!this.waiting.length) document.body.dataset.state = "shown";
  }

  /** @param {{label: string, fileName: string, mime: string, file?: string}} download */
  async download({ label, fileName, mime, file }) {
    if (!file && !(await this.answers.startPython())) return;
    const content = file ? null : await this.answers.download(this.asked, label);
    const href = file ?? URL.createObjectURL(new Blob([content], { type: mime }));
    el("a", { href, download: fileName }).click();
  }

  close() {
    this.arrivals += 1;
    this.screen.close();
  }
}

/** @param {string} query @param {boolean} isNewEntry */
function writeAddress(query, isNewEntry) {
  if (isNewEntry) history.pushState({ ours: true }, "", query);
  else history.replaceState({ ...history.state, ours: true }, "", query);
}

/** @param {string} message @returns {object} an answer that keeps the controls as they are */
function refusal(message) {
  return { refusal: message, blocks: {}, notices: [] };
}

/** Graphs are painted once, so they wait a moment for their fonts. @returns {Promise<unknown>} */
function fontsLoaded() {
  const fonts = ["Source Sans", "Source Code Pro"].map((name) =>
    document.fonts.load(`1em "${name}"`),
  );
  return Promise.race([Promise.allSettled(fonts), new Promise((done) => setTimeout(done, 400))]);
}

/** @param {string | null} [values] none, if what was typed could not be read */
function keepOwnNumbers(values) {
  if (typeof values !== "string") return;
  ownNumbers = values;
  storeList(values);
}
