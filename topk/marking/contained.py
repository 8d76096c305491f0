"""Running submissions under Pyodide in Deno, with no files, network, environment or subprocess."""

from __future__ import annotations

import hashlib
import time
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from topk.support.deno import deno_command, deno_environment
from topk.support.resources import ASSETS
from topk.support.runtime import VERSION, cache_folder, find_runtime

from .bundle import PACKAGE, bundled
from .processes import ChildProcess
from .remote import CannotStart
from .results import PYODIDE_FACTOR, SECONDS, Mistake

_SCRIPTS = ASSETS / "js" / "marking"
_PYTHON_MEMORY = 320 << 20  # bytes; Pyodide's objects are about half the size of CPython's
_ALL_MEMORY = 700 << 20  # with Deno's own, and any files that the code writes to memory
_V8_FLAGS = (
    f"--wasm-max-mem-pages={_PYTHON_MEMORY >> 16}",
    # Optimise only code that has run for long. For a short check it costs more than it saves.
    "--wasm-tiering-budget=200000000",
)
_DAY = 24 * 3600


class ContainedPython:
    """It raises NoRuntime if Deno or Pyodide is missing."""

    any_package = False
    first_line = ""

    def __init__(self, scratch: Path, seconds: float = SECONDS * PYODIDE_FACTOR) -> None:
        deno_command(_SCRIPTS, scratch)  # do not fetch Pyodide if Deno is missing
        self.seconds, self.pyodide = seconds, find_runtime()
        self.snapshot = self._snapshot(scratch)

    def start(self, folder: str) -> ChildProcess:
        flags = ["--no-code-cache", f"--v8-flags={','.join(_V8_FLAGS)}"]
        script = _SCRIPTS / "serve.js"
        command = deno_command(script, self.pyodide, read=[self.snapshot], flags=flags)
        return ChildProcess(
            [*command, str(self.snapshot)],
            2 * self.seconds,
            None,
            _ALL_MEMORY,
            cwd=folder,
            env=deno_environment(Path(folder)),
        )

    def _snapshot(self, scratch: Path) -> Path:
        """Python's memory once server.py is imported. It starts several times as fast from that."""
        source = f"{bundled('server')}\nimport pyodide.code\nfrom {PACKAGE}.server import Server"
        digest = hashlib.sha256(f"{VERSION}{source}".encode()).hexdigest()[:16]
        kept = cache_folder().with_name(f"marking-{digest}.snapshot")
        if kept.is_file():
            return kept
        try:
            kept.parent.mkdir(parents=True, exist_ok=True)
            with TemporaryDirectory(dir=kept.parent) as folder:
                self._make_snapshot(source, Path(folder)).replace(kept)
        except OSError:  # the cache is read-only
            return self._make_snapshot(source, scratch)
        for other in kept.parent.glob("marking-*.snapshot"):
            with suppress(OSError):
                if other.stat().st_mtime < time.time() - _DAY:
                    other.unlink()
        return kept

    def _make_snapshot(self, source: str, folder: Path) -> Path:
        command = deno_command(_SCRIPTS / "snapshot.js", self.pyodide, flags=["--allow-write=."])
        child = ChildProcess(command, 120, None, cwd=folder, env=deno_environment(folder))
        try:
            with closing(child):
                child.ask(source, last=True)
        except Mistake:
            raise CannotStart(f"Deno could not start Python: {child.errors.take()}") from None
        return folder / "snapshot"
