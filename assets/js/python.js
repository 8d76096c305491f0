/** Python under Pyodide, in the worker of python-worker.js. */

/**
 * @typedef {object} SetUp
 * @property {string} runtime the address of Pyodide's folder, ending in a slash
 * @property {string} source Python that defines the functions to call. Those may use `post(text)`.
 * @property {string} [archive] the address of a zip file of modules that it may import
 * @property {boolean} [makesSnapshot] whether `ready` gives a copy of Python's memory
 * @property {Uint8Array} [snapshot] such a copy, from which Python starts much sooner
 */

export class Python {
  /** `ready` is rejected if Python cannot load. @param {SetUp} setUp */
  constructor(setUp) {
    /** Called with each text that Python posts. @type {(text: string) => void} */
    this.onPost = () => {};
    /** @type {Map<number, {resolve: Function, reject: Function}>} */
    this.waiting = new Map();
    this.calls = 0;
    this.ready = this.start(setUp);
  }

  /** @param {SetUp} setUp @returns {Promise<Uint8Array | undefined>} */
  async start(setUp) {
    this.worker = new Worker(`${setUp.runtime}worker.js`, { type: "module" });
    this.worker.onerror = (event) => this.stop(event.message || "The worker could not start.");
    this.worker.onmessage = ({ data }) => {
      if ("posted" in data) return this.onPost(data.posted);
      const call = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      if ("error" in data) call?.reject(new Error(data.error));
      else call?.resolve(data.result);
    };
    const archive = setUp.archive && new URL(setUp.archive, location.href).href;
    return this.send({ setUp: { ...setUp, archive } });
  }

  /**
   * Call a function of `source` that takes a text and returns one.
   * @param {string} name @param {string} text @returns {Promise<string>}
   */
  async call(name, text) {
    await this.ready;
    return this.send({ name, text });
  }

  /**
   * End the worker, which is the only way to stop running code. Unanswered calls are rejected.
   * @param {string} [reason]
   */
  stop(reason = "Python was stopped.") {
    this.stopped = new Error(reason);
    this.worker?.terminate();
    for (const call of this.waiting.values()) call.reject(this.stopped);
    this.waiting.clear();
  }

  /** @param {object} message @returns {Promise<any>} */
  send(message) {
    if (this.stopped) return Promise.reject(this.stopped);
    this.calls += 1;
    this.worker.postMessage({ id: this.calls, ...message });
    return new Promise((resolve, reject) => this.waiting.set(this.calls, { resolve, reject }));
  }
}
