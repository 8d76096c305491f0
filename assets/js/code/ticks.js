import { markDone } from "../progress.js";

/**
 * Which tasks have passed. A tick belongs to the task's own draft, and to the statements of the
 * file that its check ran. Only Python can tell which statements a check would run now.
 */
export class Ticks {
  /** Python's last answer, by task. @type {Record<string, {file: string, statements: string[]}>} */
  used = {};

  /** @param {import("./drafts.js").Drafts} drafts */
  constructor(drafts) {
    this.drafts = drafts;
  }

  /** @returns {string[]} the tasks that have a tick */
  all() {
    const file = this.drafts.file();
    return this.unedited().filter((task) => {
      const { passedWith } = this.drafts.get(task);
      const used = this.used[task];
      if (!passedWith) return true;
      if (used && JSON.stringify(used.statements) !== JSON.stringify(passedWith)) return false;
      // Until Python has read this file, most changes can be seen without it.
      return used?.file === file || passedWith.every((statement) => file.includes(statement));
    });
  }

  /** @returns {string[]} the tasks whose own draft is as it was when it passed */
  unedited() {
    return Object.keys(this.drafts.starters).filter((task) => {
      const { source, passed } = this.drafts.get(task);
      return source === passed;
    });
  }

  /**
   * @param {string} task @param {string} source its draft @param {string} file
   * @param {import("./checking.js").Verdict} verdict on those
   */
  record(task, source, file, { status, depends_on: statements }) {
    if (source !== this.drafts.get(task).source) return; // it was edited during the check
    if (status === "passed") {
      this.drafts.change(task, { passed: source, passedWith: statements });
      this.used[task] = { file, statements };
      markDone(`code-${task}`);
    } else if (file === this.drafts.file()) {
      this.drafts.change(task, { passed: undefined, passedWith: undefined });
    }
  }

  /** Ask Python about the present file. @param {import("./checking.js").Checking} checking */
  async update(checking) {
    const file = this.drafts.file();
    const tasks = this.unedited().filter((task) => this.used[task]?.file !== file);
    if (this.isAsking || !tasks.length) return;
    this.isAsking = true;
    const answers = await checking.statementsUsed(tasks, file).finally(() => {
      this.isAsking = false;
    });
    for (const task of tasks) {
      this.used[task] = { file, statements: answers[task] };
      // An earlier release stored only `passed`.
      const { passedWith } = this.drafts.get(task);
      if (!passedWith) this.drafts.change(task, { passedWith: answers[task] });
    }
    await this.update(checking); // the file may have changed meanwhile
  }
}
