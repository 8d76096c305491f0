"""The two slow parts of the site's Python, each made in a process of its own and then cached."""

import json
import subprocess
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from topk.draw.known_routes import SHIPPED
from topk.hosts.site.bytecode import STANDARD_LIBRARY
from topk.hosts.site.kept import kept
from topk.hosts.site.views import usual_routes
from topk.hosts.site.zips import unzipped, zipped
from topk.support.deno import deno_command, deno_environment
from topk.support.runtime import NoRuntime
from topk.support.worker import in_another_process

_COMPILE = """
const { loadPyodide } = await import(Deno.args[0]);
const python = await loadPyodide({ indexURL: Deno.args[1] });
python.unpackArchive(await new Response(Deno.stdin.readable).arrayBuffer(), "zip");
const made = python.runPython("from topk.hosts.site.bytecode import *; compiled_modules()");
await new Blob([made.toJs()]).stream().pipeTo(Deno.stdout.writable);
"""


def routes_file(archive: Mapping[str, bytes]) -> dict[str, bytes]:
    def routes() -> dict[str, bytes]:
        (found,) = in_another_process([(usual_routes, ())])
        return {f"assets/{SHIPPED}": json.dumps(found).encode()}

    return kept(_modules(archive), routes)


def bytecode_files(archive: Mapping[str, bytes], runtime: Path) -> dict[str, bytes]:
    """The .pyc files of `bytecode.compiled_modules`. Without them, a browser spends most of its
    start on compiling."""

    def bytecode() -> dict[str, bytes]:
        with TemporaryDirectory() as scratch:
            script = Path(scratch, "compile.js")
            script.write_text(_COMPILE, encoding="utf-8")
            done = subprocess.run(
                deno_command(script, runtime),
                input=zipped(archive, compressed=False),
                env=deno_environment(Path(scratch)),
                capture_output=True,
            )
        if done.returncode:
            reason = done.stderr.decode(errors="replace").strip().partition("\n")[0]
            raise NoRuntime(f"Deno failed ({reason or done.returncode}).")
        return unzipped(done.stdout)

    return kept(_modules(archive), bytecode)


def with_bytecode(
    archive: Mapping[str, bytes], standard_library: bytes, bytecode: Mapping[str, bytes]
) -> tuple[bytes, bytes]:
    """The site's archive and Python's standard library, as zip files that hold `bytecode`."""
    ours, standard = dict(archive), unzipped(standard_library)
    for name, content in bytecode.items():
        files = standard if name.startswith(STANDARD_LIBRARY) else ours
        path = name.removeprefix(STANDARD_LIBRARY)
        files[path] = content
        files.pop(path.removesuffix("c"), None)
    return zipped(ours), zipped(standard)


def _modules(archive: Mapping[str, bytes]) -> dict[str, bytes]:
    return {name: content for name, content in archive.items() if name.endswith(".py")}
