import { readStored, store } from "../stored.js";

const VERSION = 1;

/** Which nodes of one figure the reader has checked, and where their copy differs from ours. */
export class Marks {
  /** @param {number} figure */
  constructor(figure) {
    this.key = `topk.figure-marks.${figure}`;
    this.clear();
    this.read();
  }

  clear() {
    /** The id of the node in view. */
    this.current = "";
    /** @type {Set<string>} */
    this.checked = new Set();
    /** @type {Set<string>} edges, as "0100>0110", that only one of the two figures has */
    this.differing = new Set();
  }

  read() {
    const { version, current, checked, differing } = readStored(this.key);
    if (version !== VERSION || ![checked, differing].every(Array.isArray)) return;
    this.current = current;
    this.checked = new Set(checked);
    this.differing = new Set(differing);
  }

  /** Another tab may have added marks, so they are read again first. @param {() => void} edit */
  change(edit) {
    if (!this.unsaved) this.read();
    edit();
    const lists = { checked: [...this.checked], differing: [...this.differing] };
    this.unsaved = !store(this.key, { version: VERSION, current: this.current, ...lists });
  }

  /** @param {string} parent @param {string} child @returns {boolean} */
  differs(parent, child) {
    return this.differing.has(`${parent}>${child}`);
  }

  /** @param {string} parent @param {string} child @param {boolean} differs */
  set(parent, child, differs) {
    if (differs) this.differing.add(`${parent}>${child}`);
    else this.differing.delete(`${parent}>${child}`);
    this.checked.add(parent);
  }
}
