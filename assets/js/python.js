/** Python in a worker, under Pyodide. topk/support/runtime.py finds its files. */

/** What the worker runs. It is sent there as text, so it may use nothing else of this file. */
function serve() {
  let python;

  async function download(address) {
    const answer = await fetch(address);
    if (!answer.ok) throw new Error(`${address.split("/").pop()}: status ${answer.status}`);
    return answer.arrayBuffer();
  }

  /** Some hosts serve .mjs and .wasm with types that browsers refuse, so we give the types. */
  async function load(address) {
    const source = new Blob([await download(address)], { type: "text/javascript" });
    return import(URL.createObjectURL(source));
  }

  async function start({ runtime, archive, source }) {
    const [loader, module, wasm, files] = await Promise.all([
      load(`${runtime}pyodide.mjs`),
      load(`${runtime}pyodide.asm.mjs`),
      download(`${runtime}pyodide.asm.wasm`),
      archive && download(archive),
    ]);
    // Pyodide would wait for ever.
    if (!WebAssembly.validate(wasm)) throw new Error("this browser cannot run pyodide.asm.wasm");
    const fetchFromHost = fetch;
    globalThis.fetch = async (address, options) =>
      String(address).endsWith(".wasm")
        ? new Response(wasm, { headers: { "Content-Type": "application/wasm" } })
        : fetchFromHost(address, options);
    python = await loader.loadPyodide({ indexURL: runtime, createPyodideModule: module.default });
    if (files) python.unpackArchive(files, "zip");
    python.globals.set("post", (text) => postMessage({ posted: text }));
    python.runPython(source);
  }

  addEventListener("message", async ({ data: { id, setUp, name, text } }) => {
    try {
      postMessage({ id, result: setUp ? await start(setUp) : python.globals.get(name)(text) });
    } catch (error) {
      postMessage({ id, error: String(error.message ?? error) });
    }
  });
}

export class Python {
  /**
   * `ready` is rejected if Python cannot load.
   * @param {object} setUp
   * @param {string} setUp.runtime the address of Pyodide's folder, ending in a slash
   * @param {string} setUp.source Python that defines the functions to call. It may use `post(text)`.
   * @param {string} [setUp.archive] the address of a zip file of modules that it may import
   */
  constructor({ runtime, source, archive }) {
    /** Called with each text that Python posts. @type {(text: string) => void} */
    this.onPost = () => {};
    /** @type {Map<number, {resolve: Function, reject: Function}>} */
    this.waiting = new Map();
    this.calls = 0;
    this.ready = this.start({
      runtime: new URL(runtime, location.href).href,
      archive: archive && new URL(archive, location.href).href,
      source,
    });
  }

  /** @param {object} setUp @returns {Promise<void>} */
  async start(setUp) {
    const script = new Blob([`(${serve})();`], { type: "text/javascript" });
    this.worker = new Worker(URL.createObjectURL(script), { type: "module" });
    this.worker.onerror = (event) => this.stop(event.message || "The worker could not start.");
    this.worker.onmessage = ({ data }) => {
      if ("posted" in data) return this.onPost(data.posted);
      const call = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      if ("error" in data) call?.reject(new Error(data.error));
      else call?.resolve(data.result);
    };
    await this.send({ setUp });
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
