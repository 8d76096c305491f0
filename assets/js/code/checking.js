import { Python } from "../python.js";

/**
 * @typedef {object} Verdict one task of the JSON in docs/coding.md
 * @property {string} status
 * @property {string} message
 * @property {string} [call]
 * @property {string} [expected]
 * @property {string} [got]
 * @property {string} [printed]
 * @property {number} [line]
 * @property {string} [code]
 * @property {string[]} [skipped]
 * @property {string[]} [depends_on] the statements of the file that ran
 * @property {import("./pictures.js").FailurePicture} [picture]
 */

/** @param {string} checker the text of check.py @returns {string} Python */
const workerSource = (checker) => `
from json import dumps, loads

exec(${JSON.stringify(checker)}, {"__name__": "check"})
from topk_checker.browser import check_text, definitions_used

def check(request):
    task, file = loads(request)
    return dumps(check_text(file, task, on_call=post))

def statements_used(request):
    tasks, file = loads(request)
    return dumps({task: definitions_used(file, task) for task in tasks})
`;

/**
 * Each check has a worker of its own, so none can spoil the next. The next one is always started
 * in advance, from a snapshot that was taken before any student's code ran.
 */
export class Checking {
  /** @type {Uint8Array | undefined} */
  snapshot;

  /** @param {{runtime: string, checker: string, seconds: number}} settings */
  constructor({ runtime, checker, seconds }) {
    this.setUp = { runtime, source: workerSource(checker) };
    this.seconds = seconds;
    this.startNext();
  }

  startNext() {
    const { snapshot } = this;
    const next = new Python({ ...this.setUp, snapshot, makesSnapshot: !snapshot });
    next.ready.then(
      (made) => {
        this.snapshot ??= made;
      },
      (error) => next.stop(error.message), // the next check reports it
    );
    this.next = next;
  }

  /**
   * It ends any check that is running, and is rejected if Python cannot load.
   * @param {string} task @param {string} file @param {() => void} onStart
   * @returns {Promise<Verdict>}
   */
  async check(task, file, onStart) {
    if (this.next.stopped) this.startNext(); // the network may be back
    await this.next.ready;
    this.running?.stop();
    const python = this.next;
    this.running = python;
    this.startNext();
    onStart();
    return this.run(python, JSON.stringify([task, file]));
  }

  /**
   * The checker interrupts loops in the student's own lines. Others end with the worker.
   * @param {Python} python @param {string} request @returns {Promise<Verdict>}
   */
  async run(python, request) {
    let message = "Your code crashed Python. Does it recurse without end, or fill the memory?";
    let call = "";
    let timer;
    python.onPost = (text) => {
      call = text;
      clearTimeout(timer);
      timer = setTimeout(() => {
        message = `Your code was stopped after ${this.seconds} seconds. Does a loop never end?`;
        python.stop();
      }, 1000 * this.seconds);
    };
    try {
      return JSON.parse(await python.call("check", request));
    } catch {
      return { status: "failed", message, call };
    } finally {
      clearTimeout(timer);
      python.stop();
    }
  }

  /**
   * This only reads the file, so it can use the next check's worker.
   * @param {string[]} tasks @param {string} file
   * @returns {Promise<Record<string, string[]>>} by task, the statements that its check would run
   */
  async statementsUsed(tasks, file) {
    return JSON.parse(await this.next.call("statements_used", JSON.stringify([tasks, file])));
  }

  stop() {
    this.running?.stop();
    this.next.stop();
  }
}
