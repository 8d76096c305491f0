import { readStored, store } from "../stored.js";

/**
 * The student's code for each task, kept in localStorage. docs/coding.md has the format.
 * @typedef {{source: string, hints: number, before?: string, passed?: string}} Draft
 */
export class Drafts {
  /** @param {Record<string, string>} starters by task */
  constructor(starters) {
    this.starters = starters;
    /** Those that the browser would not store. @type {Map<string, Draft>} */
    this.unsaved = new Map();
  }

  /** @param {string} task @returns {Draft} */
  get(task) {
    if (this.unsaved.has(task)) return this.unsaved.get(task);
    const { version, source, hints, before, passed } = readStored(`topk.code.${task}`);
    if (version !== 1 || typeof source !== "string")
      return { source: this.starters[task], hints: 0 };
    return { source, hints: Number(hints) || 0, before: before && String(before), passed };
  }

  /** @returns {string[]} the tasks whose present draft has passed */
  passed() {
    const hasPassed = (task) => this.get(task).passed === this.get(task).source;
    return Object.keys(this.starters).filter(hasPassed);
  }

  /** @param {string} task @param {Partial<Draft>} changes @returns {boolean} whether it is stored */
  change(task, changes) {
    const draft = { ...this.get(task), ...changes };
    if (store(`topk.code.${task}`, { version: 1, ...draft })) this.unsaved.delete(task);
    else this.unsaved.set(task, draft);
    return !this.unsaved.has(task);
  }

  /**
   * A task, after the other tasks whose functions it uses. The rest cannot spoil its check.
   * @param {string} task @returns {string[]}
   */
  neededBy(task) {
    const tasks = [task];
    const known = new Set(definedIn(this.get(task).source));
    for (const user of tasks) {
      const code = this.get(user).source.replace(/"""[\s\S]*?"""|#.*/g, "");
      // A variable may be named `children` or `parent`, so only calls count.
      /** @type {string[]} */
      const used = code.match(/\w+(?=\s*\()/g) ?? [];
      for (const other of Object.keys(this.starters).filter((each) => !tasks.includes(each))) {
        const names = definedIn(this.get(other).source);
        if (!names.some((name) => used.includes(name) && !known.has(name))) continue;
        tasks.push(other);
        for (const name of names) known.add(name);
      }
    }
    return tasks.reverse();
  }

  /** @param {string[]} [tasks] @returns {string} their drafts as one file */
  joined(tasks = Object.keys(this.starters)) {
    return tasks.map((task) => `${this.get(task).source.trimEnd()}\n`).join("\n\n");
  }

  /**
   * @param {string[]} tasks @param {number} line of `joined(tasks)`
   * @returns {{task: string, line: number}} where it came from
   */
  placeOf(tasks, line) {
    const length = this.joined(tasks.slice(0, 1)).split("\n").length + 1;
    if (line <= length || tasks.length === 1) return { task: tasks[0], line };
    return this.placeOf(tasks.slice(1), line - length);
  }
}

/** @param {string} source @returns {string[]} its outermost functions and classes */
export function definedIn(source) {
  return Array.from(source.matchAll(/^(?:def|class) +(\w+)/gm), (found) => found[1]);
}
