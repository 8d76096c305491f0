import { el } from "../dom.js";
import { leftPages, storedList, storeList, storePage } from "../tab.js";
import { lastLine } from "./answers.js";
import { Screen } from "./screen.js";

const PART_UNUSED = "Part of the link could not be used, so the usual view is shown.";
const UNANSWERED = { controls: [], blocks: {}, notices: [] };

/** The visitor's lists as in a link, the current one last. @type {string[]} */
let ownLists;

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
    this.answers.onFailure = () => this.dropChanges();
    ownLists ??= [storedList()];
    this.arrivals = 0;
    /** @type {any} the one on screen */
    this.answer = null;
    /** @type {{entered: object, assigned: object, request?: any, byVisitor: boolean}[]} */
    this.waiting = [];
  }

  get failure() {
    return this.outline.needsPython ? this.answers.failure : "";
  }

  /** What Python needs in order to make the view on screen again. */
  get asked() {
    const { page, link, state } = this;
    return { page, link, state, own: ownLists.at(-1), begins_visit: false };
  }

  /** Show the address's view. @param {boolean} beginsVisit whether its numbers are the visitor's */
  async arrive(beginsVisit) {
    hasActed = false;
    this.arrivals += 1;
    const arrival = this.arrivals;
    this.link = Object.fromEntries(new URLSearchParams(location.search));
    this.state = null;
    this.waiting = [];
    this.isTyped = false;
    this.afterTyping = null;
    this.busy = true;
    document.body.dataset.state = "waiting";
    const [answer] = await Promise.all([this.firstAnswer(beginsVisit), fontsLoaded()]);
    if (arrival !== this.arrivals) return;
    this.show(answer, { isArrival: true });
    requestAnimationFrame(() => setTimeout(() => this.answers.startPython()));
    this.busy = false;
    this.applyChanges();
  }

  /** @param {boolean} beginsVisit @returns {Promise<any>} */
  async firstAnswer(beginsVisit) {
    const { answers, page, outline, asked } = this;
    const left = leftPages()[page];
    const isBare = Object.keys(this.link).every((name) => outline.browserParameters.includes(name));
    const link = isBare ? { ...left?.address, ...this.link } : this.link;
    const exact = await answers.prepared(page, link, Boolean(asked.own));
    const prepared = exact && { ...exact, own: beginsVisit ? exact.own : null };
    if (!outline.needsPython) return prepared ?? this.nearestAnswer(link);
    // A page as it was left may hold more than its address says.
    const isReturn = left && isSame(link, left.address);
    const saysAll = !isReturn || (left.own === asked.own && isSame(exact?.state, left.state));
    if (prepared && saysAll) return prepared;
    if (!(await answers.startPython())) return prepared ?? this.atAnotherStep(link);
    const earlier = ownLists.filter((list) => list === link.values).slice(-1);
    const from = { begins_visit: beginsVisit, from_same_page: this.arrivals > 1 };
    return this.compute({ ...asked, ...from, left, earlier });
  }

  /** A computed view with its player moved, which needs no Python. @param {Record<string, string>} link */
  async atAnotherStep({ step, ...link }) {
    const hasOwn = Boolean(this.asked.own);
    const answer = /^\d+$/.test(step) && (await this.answers.prepared(this.page, link, hasOwn));
    for (const { data } of Object.values(answer?.blocks ?? {}).flat()) {
      if (data?.start) data.start.step = Number(step);
    }
    return answer ? { ...answer, own: null } : UNANSWERED;
  }

  /** For a page whose every view was computed on export. @param {Record<string, string>} link */
  async nearestAnswer(link) {
    const nearest = this.answers.nearestPrepared(this.page, link);
    const answer = await this.answers.prepared(this.page, nearest, false);
    if (!answer) return refusal("This page could not be loaded. Check your connection and reload.");
    const isUsed = (name) => name in nearest || this.outline.browserParameters.includes(name);
    return Object.keys(link).every(isUsed) ? answer : { ...answer, notices: [PART_UNUSED] };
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
    this.isTyped ||= Object.keys(entered).length > 0;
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
    if (this.busy || !this.waiting.length) return;
    if (this.failure) return this.dropChanges();
    const arrival = this.arrivals;
    this.busy = true;
    document.body.dataset.state = "waiting";
    const canRun = await this.answers.startPython();
    while (canRun && arrival === this.arrivals && this.waiting.length) {
      const { byVisitor, ...change } = this.waiting.shift();
      const answer = await this.compute({ ...this.asked, ...change });
      if (arrival !== this.arrivals) return;
      this.show(answer, { isNewEntry: byVisitor });
    }
    if (arrival !== this.arrivals) return;
    this.busy = false;
    this.isTyped = false;
    document.body.dataset.state = "shown";
    this.afterTyping?.();
  }

  /** Nothing will answer them, so the controls go back to the view that is on screen. */
  dropChanges() {
    const dropped = this.waiting.splice(0);
    if (this.state && dropped.some((change) => change.byVisitor)) {
      this.screen.close(); // a component has controls of its own
      this.screen.show(this.answer, this.state);
    }
    this.screen.showFailure(this.failure);
  }

  /** A click on a link may be what sent a box's text, which must not be lost. @param {() => void} go */
  leave(go) {
    if (this.isTyped && this.busy) this.afterTyping = go;
    else go();
  }

  /** @param {any} answer @param {{isArrival?: boolean, isNewEntry?: boolean}} how */
  show(answer, { isArrival = false, isNewEntry = false }) {
    if (answer.state) {
      const address = new URLSearchParams(answer.address);
      const isUnchanged = `${address}` === this.address;
      this.address = `${address}`;
      this.answer = answer;
      this.link = answer.link;
      this.state = answer.state;
      if (answer.own !== null) ownLists.push(answer.own);
      storeList(ownLists.at(-1));
      storePage(this.page, { address: answer.address, state: answer.state, own: ownLists.at(-1) });
      for (const [name, value] of new URLSearchParams(location.search)) {
        const isKept = isArrival || isUnchanged;
        if (isKept && this.outline.browserParameters.includes(name)) address.set(name, value);
      }
      const query = `?${address}`.replaceAll("%2C", ",") + location.hash;
      writeAddress(query, isNewEntry && !isUnchanged);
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

/** @param {object | undefined} a @param {object} b @returns {boolean} in any order of their keys */
function isSame(a, b) {
  const text = (object) => JSON.stringify(Object.entries(object ?? {}).sort());
  return text(a) === text(b);
}
