// A student's work, in localStorage. docs/reference.md has the formats, which every later release
// must read. Each change starts from what is stored now, so tabs keep each other's answers.

import { readStored, store } from "../stored.js";

const VERSION = 2;
const LAST = "topk.practice.last";

/**
 * @typedef {import("./types.js").Answer} Answer
 * @typedef {import("./types.js").Place} Place
 * @typedef {{tries: Record<string, Answer[]>, drafts: Record<string, Answer>}} Work
 */

/** @type {Map<string, object>} what could not be stored, which lasts until the page is reloaded */
const unsaved = new Map();

/** @param {Place} place @returns {Work} for its set, without anything that is damaged */
export function readWork(place) {
  const { tries, drafts } = read(keyOf(place));
  const lists = Object.entries(only(tries, Array.isArray));
  return {
    tries: Object.fromEntries(lists.map(([number, list]) => [number, list.filter(isAnswer)])),
    drafts: only(drafts, isAnswer),
  };
}

/** @param {Place} place @param {(work: Work) => void} change */
export function changeWork(place, change) {
  const work = readWork(place);
  change(work);
  write(keyOf(place), work);
}

/** @param {Place} place @returns {boolean} whether its set's work will outlast the page */
export function isSaved(place) {
  return !unsaved.has(keyOf(place));
}

/** Version 1 kept one answer to each question, in sessionStorage. @param {Place} place */
export function importVersion1(place) {
  const key = keyOf(place);
  const { version, answers } = readStored(key, "sessionStorage");
  if (version !== 1 || !isSaved(place)) return;
  changeWork(place, ({ tries }) => {
    for (const [number, answer] of Object.entries(only(answers, isAnswer))) {
      tries[number] = [answer, ...(tries[number] ?? [])];
    }
  });
  if (isSaved(place)) sessionStorage.removeItem(key);
}

/** @returns {Partial<Place>} */
export function readLastPlace() {
  const { kind, seed, question } = read(LAST);
  return { kind, seed, question };
}

/** @param {Place} place */
export function writeLastPlace(place) {
  write(LAST, place);
}

/** @param {Place} place @returns {string} */
export function keyOf({ kind, seed }) {
  return `topk.practice.${kind}.${seed}`;
}

/** @param {string} key @returns {Record<string, any>} */
function read(key) {
  const stored = readStored(key);
  return unsaved.get(key) ?? (stored.version === VERSION ? stored : {});
}

/** @param {string} key @param {object} value */
function write(key, value) {
  unsaved.set(key, value);
  if (readStored(key).version > VERSION) return; // a later release needs it whole
  if (store(key, { version: VERSION, ...value })) unsaved.delete(key);
}

/** @param {unknown} record @param {(value: unknown) => boolean} fits @returns {Record<string, any>} */
function only(record, fits) {
  return Object.fromEntries(Object.entries(record ?? {}).filter(([, value]) => fits(value)));
}

/** @param {unknown} value @returns {boolean} */
function isAnswer(value) {
  return Array.isArray(value) && value.every((part) => typeof part === "string");
}
