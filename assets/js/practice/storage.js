// A student's work, in localStorage. docs/reference.md has the formats, which every later release
// must read. Each change starts from what is stored now, so tabs keep each other's answers.

import { askToKeepStorage, Stored } from "../stored.js";

const VERSION = 2;
const lastPlace = new Stored("topk.practice.last", VERSION);

/**
 * @typedef {import("./types.js").Answer} Answer
 * @typedef {import("./types.js").Place} Place
 * @typedef {{tries: Record<string, Answer[]>, drafts: Record<string, Answer>}} Work
 */

/** @param {Place} place @returns {Work} for its set, without anything that is damaged */
export function readWork(place) {
  const { tries, drafts } = storedWork(place).read();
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
  storedWork(place).update(work);
  askToKeepStorage();
}

/** @param {Place} place @returns {boolean} whether its set's work will outlast the page */
export function isSaved(place) {
  return storedWork(place).isSaved;
}

/** Version 1 kept one answer to each question, in sessionStorage. @param {Place} place */
export function importVersion1(place) {
  const old = new Stored(keyOf(place), 1, "sessionStorage");
  const { version, answers } = old.read();
  if (!version || !isSaved(place)) return;
  changeWork(place, ({ tries }) => {
    for (const [number, answer] of Object.entries(only(answers, isAnswer))) {
      tries[number] = [answer, ...(tries[number] ?? [])];
    }
  });
  if (isSaved(place)) old.remove();
}

/** @returns {Partial<Place>} */
export function readLastPlace() {
  const { kind, seed, question } = lastPlace.read();
  return { kind, seed, question };
}

/** @param {Place} place */
export function writeLastPlace(place) {
  lastPlace.update(place);
}

/** @param {Place} place @returns {string} */
export function keyOf({ kind, seed }) {
  return `topk.practice.${kind}.${seed}`;
}

/** @param {Place} place @returns {Stored} */
function storedWork(place) {
  return new Stored(keyOf(place), VERSION);
}

/** @param {unknown} record @param {(value: unknown) => boolean} fits @returns {Record<string, any>} */
function only(record, fits) {
  return Object.fromEntries(Object.entries(record ?? {}).filter(([, value]) => fits(value)));
}

/** @param {unknown} value @returns {boolean} */
function isAnswer(value) {
  return Array.isArray(value) && value.every((part) => typeof part === "string");
}
