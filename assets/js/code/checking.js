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
 * @property {import("./pictures.js").FailurePicture} [picture]
 */

/** @param {string} checker the text of check.py @returns {string} Python */
const workerSource = (checker) => `
from json import dumps, loads

exec(${JSON.stringify(checker)}, {"__name__": "check"})
from topk_checker.browser import check_text

def run(request):
    task, source = loads(request)
    return dumps(check_text(source, task, on_call=post))
`;

/** Each check has a worker of its own, so none can spoil the next. One is started in advance. */
export class Checking {
  /** @param {{runtime: string, checker: string, seconds: number}} settings */
  constructor({ runtime, checker, seconds }) {
    this.setUp = { runtime, source: workerSource(checker) };
    this.seconds = seconds;
    this.restart();
  }

  restart() {
    this.stop();
    this.python = new Python(this.setUp);
    this.python.ready.catch(() => {}); // the next check reports it
  }

  /**
   * It is rejected if Python cannot load.
   * @param {string} task @param {string} source @param {() => void} onStart
   * @returns {Promise<Verdict>}
   */
  async check(task, source, onStart) {
    if (this.busy) this.restart();
    this.busy = true;
    const { python } = this;
    try {
      await python.ready;
      onStart();
      return await this.run(python, JSON.stringify([task, source]));
    } finally {
      if (python === this.python) this.restart();
    }
  }

  /**
   * The checker interrupts loops in the student's own lines. Others end with the worker.
   * @param {Python} python @param {string} request @returns {Promise<Verdict>}
   */
  async run(python, request) {
    let message = "Your code crashed Python. Does it recurse without end, or fill the memory?";
    let call = "";
    python.onPost = (text) => {
      call = text;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        message = `Your code was stopped after ${this.seconds} seconds. Does a loop never end, `;
        message += "or does it try all subsets?";
        python.stop();
      }, 1000 * this.seconds);
    };
    try {
      return JSON.parse(await python.call("run", request));
    } catch {
      return { status: "failed", message, call };
    }
  }

  stop() {
    clearTimeout(this.timer);
    this.python?.stop();
    this.python = null;
    this.busy = false;
  }
}
