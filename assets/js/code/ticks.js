import { doneSteps, setDoneSteps } from "../progress.js";

/**
 * Which tasks have passed. A tick belongs to the task's own draft, and to the statements of the
 * file that its check ran. Only Python can tell which statements a check would run now.
 */
export class Ticks {
  /** Python's last answer, by task. @type {Record<string, {file: string, statements: string[]}>} */
  used = {};
  /** The ticks when the route was last updated. @type {string[] | undefined} */
  ticked;

  /** @param {import("./drafts.js").Drafts} drafts */
  constructor(drafts) {
    this.drafts = drafts;
  }

  /** @returns {string[]} the tasks that have a tick */
  all() {
    const file = this.drafts.file();
    return this.unedited().filter((task) => {
      const { passedWith, isOutdated } = this.drafts.get(task);
      const used = this.used[task];
      if (!passedWith) return true;
      if (used ? !isSame(used.statements, passedWith) : isOutdated) return false;
      // Until Python has read this file, most changes can be seen without it.
      return used?.file === file || passedWith.every((statement) => file.includes(statement));
    });
  }

  /** Start's route follows the ticks. One that was cleared there stays so until it is earned anew. */
  updateRoute() {
    const ticked = this.all();
    const step = (/** @type {string} */ task) => `code-${task}`;
    const lost = Object.keys(this.drafts.starters).filter((task) => !ticked.includes(task));
    const gained = ticked.filter((task) => this.ticked && !this.ticked.includes(task));
    const kept = doneSteps().filter((name) => !lost.map(step).includes(name));
    const done = [...new Set([...kept, ...gained.map(step)])];
    if (!isSame(done, doneSteps())) setDoneSteps(done);
    this.ticked = ticked;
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
      this.drafts.change(task, { passed: source, passedWith: statements, isOutdated: false });
      this.used[task] = { file, statements };
      this.ticked = this.ticked?.filter((each) => each !== task);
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
      const { passedWith, isOutdated: wasOutdated = false } = this.drafts.get(task);
      if (!passedWith) this.drafts.change(task, { passedWith: answers[task] });
      const isOutdated = !isSame(answers[task], passedWith ?? answers[task]);
      if (isOutdated !== wasOutdated) this.drafts.change(task, { isOutdated });
    }
    await this.update(checking); // the file may have changed meanwhile
  }
}

/** @param {string[]} a @param {string[]} b @returns {boolean} */
function isSame(a, b) {
  return JSON.stringify(a) === JSON.stringify(b);
}
