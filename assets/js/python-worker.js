// The worker of python.js. It is served beside Pyodide's files (topk/support/browser_runtime.py),
// since a host's content security policy may forbid scripts from anywhere else.

/** @param {string} name @returns {string} */
const beside = (name) => new URL(name, location.href).href;

let python;

/** @param {string} address @returns {Promise<ArrayBuffer>} */
async function download(address) {
  const answer = await fetch(address);
  if (!answer.ok) throw new Error(`${address.split("/").pop()}: status ${answer.status}`);
  return answer.arrayBuffer();
}

/**
 * Some hosts serve .wasm with a type that browsers refuse, so this gives it the right one.
 * @returns {Promise<never>} rejected if it cannot be loaded, for which Pyodide would wait for ever
 */
function watchWebAssembly() {
  const { instantiateStreaming } = WebAssembly;
  const headers = { "Content-Type": "application/wasm" };
  return new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = async (request, imports) => {
      try {
        const answer = await request;
        if (!answer.ok) throw new Error(`status ${answer.status}`);
        return await instantiateStreaming(new Response(answer.body, { headers }), imports);
      } catch (error) {
        reject(new Error(`pyodide.asm.wasm: ${error.message}`));
        throw error;
      }
    };
  });
}

/** @param {object} options for loadPyodide @returns {Promise<any>} */
async function loadPython(options) {
  const [loader, module] = await Promise.all([
    import(beside("pyodide.js")),
    import(beside("pyodide.asm.js")),
  ]);
  const settings = { indexURL: beside("."), createPyodideModule: module.default, ...options };
  return Promise.race([watchWebAssembly(), loader.loadPyodide(settings)]);
}

/**
 * A snapshot holds Python's memory after `source` has run, but not its files.
 * @param {import("./python.js").SetUp} setUp @returns {Promise<Uint8Array | undefined>} a snapshot
 */
async function start({ archive, source, snapshot, makesSnapshot }) {
  const [loaded, files] = await Promise.all([
    loadPython({ _loadSnapshot: snapshot, _makeSnapshot: makesSnapshot }),
    archive && download(archive),
  ]);
  python = loaded;
  if (files) python.unpackArchive(files, "zip");
  if (!snapshot) python.runPython(source);
  const made = makesSnapshot ? python.makeMemorySnapshot() : undefined;
  python.globals.set("post", (text) => postMessage({ posted: text })); // no snapshot can hold it
  return made;
}

addEventListener("message", async ({ data: { id, setUp, name, text } }) => {
  try {
    postMessage({ id, result: setUp ? await start(setUp) : python.globals.get(name)(text) });
  } catch (error) {
    postMessage({ id, error: String(error.message ?? error) });
  }
});
