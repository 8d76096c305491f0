/** For Deno: run the Python on standard input, and write Python's memory to the file `snapshot`. */

const { Deno } = /** @type {any} */ (globalThis);
const [address, indexURL] = Deno.args;
const { loadPyodide } = await import(address);
const python = await loadPyodide({ indexURL, _makeSnapshot: true });
python.runPython(await new Response(Deno.stdin.readable).text());
Deno.writeFileSync("snapshot", python.makeMemorySnapshot());

export {};
