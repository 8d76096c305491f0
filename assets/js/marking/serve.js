/** For Deno: pass lines between the checker and topk/marking/server.py, which runs in Pyodide. */

const { Deno, process } = /** @type {any} */ (globalThis);
const { stdin, stdout, exit } = Deno;
const [address, indexURL, snapshot] = Deno.args;
const { loadPyodide } = await import(address);
const python = await loadPyodide({ indexURL, _loadSnapshot: Deno.readFileSync(snapshot) });
python.setStdin({ stdin: () => null });
python.setStdout({ write: (bytes) => bytes.length });
python.setStderr({ write: (bytes) => bytes.length });

// Python can reach JavaScript, so give up the last permission and the storage that needs none.
Deno.permissions.revokeSync({ name: "read" });
for (const name of ["localStorage", "caches", "Worker"]) delete globalThis[name];

function processorSeconds() {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1e6;
}

/** Nothing here waits for a promise, so nothing that a student's code schedules ever runs. */
function* requests() {
  const buffer = new Uint8Array(1 << 16);
  const decoder = new TextDecoder();
  let line = "";
  for (let count = stdin.readSync(buffer); count; count = stdin.readSync(buffer)) {
    line += decoder.decode(buffer.subarray(0, count));
    if (!line.endsWith("\n")) continue;
    yield line.trim();
    line = "";
  }
}

const server = python.globals.get("Server")(processorSeconds);
try {
  for (const request of requests()) {
    let bytes = new TextEncoder().encode(`${request ? server.reply(request) : "{}"}\n`);
    while (bytes.length) bytes = bytes.subarray(stdout.writeSync(bytes));
  }
} catch (error) {
  exit(error.status ?? 1);
}
exit(0);

export {};
