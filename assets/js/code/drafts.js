import { askToKeepStorage, Stored } from "../stored.js";

/**
 * docs/coding.md has the stored format.
 * @typedef {object} Draft
 * @property {string} source
 * @property {number} hints
 * @property {string[]} replaced code that was put aside, the next to bring back first
 * @property {string} [passed] the source that last passed
 * @property {string[]} [passedWith] the statements of the file that ran then
 * @property {boolean} [isOutdated] whether Python last found that other statements would run
 */

/** The student's code for each task, and the one file that it makes. */
export class Drafts {
  /** @param {Record<string, string>} starters by task */
  constructor(starters) {
    this.starters = starters;
  }

  /** @param {string} task @returns {Stored} */
  stored(task) {
    return new Stored(`topk.code.${task}`, 1);
  }

  /** @param {string} task @returns {Draft} */
  get(task) {
    const { source, hints, before, older, passed, passedWith, isOutdated } =
      this.stored(task).read();
    return {
      source: typeof source === "string" ? source : this.starters[task],
      hints: Number(hints) || 0,
      replaced: [before, older].flat().filter((each) => each && typeof each === "string"),
      passed,
      passedWith: Array.isArray(passedWith) ? passedWith : undefined,
      isOutdated,
    };
  }

  /** @param {string} task @param {Partial<Draft>} changes */
  change(task, changes) {
    const { replaced, ...fields } = { ...this.get(task), ...changes };
    this.stored(task).update({ ...fields, before: replaced[0], older: replaced.slice(1) });
    askToKeepStorage();
  }

  /** @param {string} task */
  startAgain(task) {
    const { source, replaced } = this.get(task);
    this.replace(task, this.starters[task], [source, ...replaced]);
  }

  /** The present code goes to the back, so repeating this visits every version. @param {string} task */
  bringBack(task) {
    const { source, replaced } = this.get(task);
    if (replaced.length) this.replace(task, replaced[0], [...replaced, source]);
  }

  /** @param {string} task @param {string} source @param {string[]} others to keep */
  replace(task, source, others) {
    const isWorthKeeping = (each) => each.trim() && each !== source && each !== this.starters[task];
    this.change(task, { source, replaced: [...new Set(others.filter(isWorthKeeping))] });
  }

  /**
   * An untouched starter is left out if another draft has its function, which it would replace.
   * @returns {{task: string, text: string}[]} the parts of the file
   */
  parts() {
    const all = Object.keys(this.starters).map((task) => ({ task, text: this.get(task).source }));
    const isStarter = ({ task, text }) => text.trim() === this.starters[task].trim();
    const written = all.filter((part) => !isStarter(part)).flatMap(({ text }) => definedIn(text));
    return all
      .filter((part) => !(isStarter(part) && written.includes(definedIn(part.text)[0])))
      .map(({ task, text }) => ({ task, text: `${text.trimEnd()}\n` }));
  }

  /** @returns {string} solution.py, which is both checked and downloaded */
  file() {
    return this.parts()
      .map(({ text }) => text)
      .join("\n\n");
  }

  /** @returns {{task: string, line: number}[]} where each line of the file comes from */
  lineOrigins() {
    return this.parts().flatMap(({ task, text }) =>
      `${text}\n`.split("\n").map((_, index) => ({ task, line: index + 1 })),
    );
  }
}

/** @param {string} source @returns {string[]} its outermost functions and classes */
export function definedIn(source) {
  return Array.from(source.matchAll(/^(?:def|class) +(\w+)/gm), (found) => found[1]);
}
