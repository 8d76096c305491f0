// The reader's settings of figures and answers to questions. They last as long as the tab, so
// that the guide can be read, or shown to a class, afresh in another.

import { Stored } from "../stored.js";

const stored = new Stored("topk.guide", 1, "sessionStorage");

/**
 * @typedef {object} Choices
 * @property {(kind: "figures" | "answers", name: string) => any} get
 * @property {(kind: "figures" | "answers", name: string, value: object) => void} set
 */

/** @type {Choices} */
export const KEPT_CHOICES = {
  get: (kind, name) => stored.read()[kind]?.[name],
  set: (kind, name, value) => stored.update({ [kind]: { ...stored.read()[kind], [name]: value } }),
};

/** A slide always begins at its first step. @type {Choices} */
export const NO_CHOICES = { get() {}, set() {} };
