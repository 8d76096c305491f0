"""The files that a host serves so that a browser can run Python."""

from hashlib import sha256
from pathlib import Path

from topk.support.resources import ASSETS
from topk.support.runtime import SHA256, VERSION


def served_files(runtime: Path) -> dict[str, Path]:
    """Pyodide and our worker, by the names that assets/js/python.js asks for.

    Modules are named .js, since some hosts serve .mjs with a type that browsers refuse.
    """
    pyodide = {name.replace(".mjs", ".js"): runtime / name for name in SHA256}
    return {**pyodide, "worker.js": ASSETS / "js" / "python-worker.js"}


def runtime_version() -> str:
    """It changes with Pyodide and with our worker."""
    worker = b"".join(path.read_bytes() for path in sorted(ASSETS.glob("js/python*.js")))
    return sha256(VERSION.encode() + worker).hexdigest()[:8]
