// Which steps of the route are done, by their names in topk/lesson/route.py.

import { Stored } from "./stored.js";

const stored = new Stored("topk.progress", 1);

/** @returns {string[]} */
export function doneSteps() {
  const { done } = stored.read();
  return Array.isArray(done) ? done : [];
}

/** @param {string} step */
export function markDone(step) {
  if (!doneSteps().includes(step)) stored.update({ done: [...doneSteps(), step] });
}

/** Answers and drafts are stored apart, and stay. @param {string[]} done */
export function setDoneSteps(done) {
  stored.update({ done });
}
