import { saveSheet } from "./printing.js";
import {
  changeWork,
  importVersion1,
  keyOf,
  readLastPlace,
  readWork,
  writeLastPlace,
} from "./storage.js";

const FIRST_RETRY_MS = 3000;

/**
 * @typedef {import("./types.js").Data} Data
 * @typedef {import("./types.js").Place} Place
 * @typedef {(name: string, value: object) => void} Send
 */

/**
 * Where the student is and what they have answered, kept in step with Python, which marks it.
 *
 * A request can be late, overtaken or lost. So an answer is stored first, and each request holds
 * the whole of the work and is repeated until Python has answered it.
 */
export class Session {
  /** @type {Place} */
  place;
  /** @type {{id: string, wanted: string} | null} the request that is not answered yet */
  asked = null;
  /** @type {string[]} the sheets to print */
  printing = [];
  /** @type {import("./storage.js").Work | null} what "Undo" would bring back */
  cleared = null;
  reminder = "";

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.redraw = redraw;
  }

  /** @returns {boolean} whether the questions of the chosen set have come */
  get isReady() {
    return keyOf(this.place) === keyOf(this.data.place);
  }

  /** @returns {import("./storage.js").Work} */
  get work() {
    return readWork(this.place);
  }

  /** @param {number} number @returns {import("./types.js").Mark | undefined} */
  markOf(number) {
    const marked = this.isReady ? this.data.tries[number] : undefined;
    const isCurrent = marked && same(marked, this.work.tries[number]?.slice(0, marked.length));
    return isCurrent ? this.data.marks[number] : undefined;
  }

  /** @param {number} number @returns {boolean} whether a try is waiting for its mark */
  isChecking(number) {
    const tries = this.work.tries[number];
    return Boolean(tries) && !(this.isReady && same(tries, this.data.tries[number]));
  }

  /** @param {Data} data @param {Send} send */
  receive(data, send) {
    const hasMoved = !same(data.place, this.data?.place);
    this.data = data;
    this.send = send;
    if (this.asked?.id === data.heard && this.isReady) this.accept();
    else if (!this.asked && hasMoved) this.go(data.resume ? this.lastPlace() : data.place);
    this.update();
  }

  /** @returns {Place} */
  lastPlace() {
    const { kinds, maxSeed, questions, place } = this.data;
    const { kind, seed, question } = readLastPlace();
    const isUpTo = (value, most) => Number.isInteger(value) && value >= 1 && value <= most;
    const isKind = Object.keys(kinds).includes(kind);
    const fits = isKind && isUpTo(seed, maxSeed) && isUpTo(question, questions.length);
    return fits ? { kind, seed, question } : place;
  }

  /** Python has answered the latest request. */
  accept() {
    const { place, tries, refused, sheets } = this.data;
    // Tries that do not count are dropped, unless another tab has added one meanwhile.
    if (this.asked.wanted === this.wanted() && !same(tries, this.work.tries)) {
      changeWork(place, (work) => Object.assign(work, { tries }));
      this.reminder = refused[place.question] ?? "";
    }
    for (const name of this.printing.splice(0)) saveSheet(name, sheets[name], place);
    this.stop();
  }

  /** @param {Partial<Place>} change */
  go(change) {
    const place = { ...this.place, ...change };
    if (!this.place || keyOf(place) !== keyOf(this.place)) {
      this.cleared = null;
      this.printing = [];
      importVersion1(place);
    }
    this.place = place;
    this.reminder = "";
    writeLastPlace(place);
    this.update();
  }

  /** @param {(work: import("./storage.js").Work, question: number) => void} change */
  change(change) {
    changeWork(this.place, (work) => change(work, this.place.question));
    this.reminder = "";
    this.update();
  }

  /** @param {import("./types.js").Answer} answer */
  check(answer) {
    this.cleared = null;
    this.change(({ tries }, question) => {
      tries[question] = [...(tries[question] ?? []), answer];
    });
  }

  clear() {
    this.cleared = this.work;
    this.change((work) => Object.assign(work, { tries: {}, drafts: {} }));
  }

  undo() {
    const { tries, drafts } = this.cleared;
    this.cleared = null;
    this.change((work) => {
      work.tries = { ...tries, ...work.tries };
      work.drafts = { ...drafts, ...work.drafts };
    });
  }

  /** @param {string} sheet */
  print(sheet) {
    if (!this.printing.includes(sheet)) this.printing.push(sheet);
    this.update();
  }

  /** Ask Python for whatever it has not sent and has not been asked for, and draw. */
  update() {
    const wanted = this.wanted();
    const held = JSON.stringify([this.data.place, this.data.tries, []]);
    if (wanted !== (this.asked?.wanted ?? held)) {
      this.asked = { id: String(Math.random()), wanted };
      this.ask(FIRST_RETRY_MS);
    }
    this.redraw();
  }

  /** @returns {string} */
  wanted() {
    return JSON.stringify([this.place, this.work.tries, this.printing]);
  }

  /** @param {number} patience in ms. topk/lesson/practice/request.py reads the request. */
  ask(patience) {
    const { kind, seed } = this.place;
    const request = { id: this.asked.id, kind, seed, tries: this.work.tries, print: this.printing };
    clearTimeout(this.retry);
    this.retry = setTimeout(() => this.ask(2 * patience), patience);
    this.send("set", { ...this.place, work: JSON.stringify(request) });
  }

  stop() {
    clearTimeout(this.retry);
    this.asked = null;
  }
}

/** @param {unknown} a @param {unknown} b @returns {boolean} */
function same(a, b) {
  return JSON.stringify(a) === JSON.stringify(b);
}
