"""Running Pyodide outside a browser, in Deno, which refuses whatever it is not told to allow."""

import os
from collections.abc import Sequence
from pathlib import Path

from topk.support.runtime import NoRuntime

# By default, Deno lets code import from a few hosts, and reads settings from nearby folders.
_CLOSED = ("--no-prompt", "--no-config", "--no-lock", "--no-remote", "--no-npm", "--deny-import")


def deno_command(
    script: Path, pyodide: Path, *, read: Sequence[Path] = (), flags: Sequence[str] = ()
) -> list[str]:
    """The command that runs `script`, which may read only the folder `pyodide` and `read`.

    The script's first argument is the address of pyodide.mjs, and the second is its folder:
    `(await import(Deno.args[0])).loadPyodide({ indexURL: Deno.args[1] })`.
    """
    readable = ",".join(str(path).replace(",", ",,") for path in (pyodide, *read))
    arguments = [str(script), (pyodide / "pyodide.mjs").as_uri(), str(pyodide)]
    return [_find_deno(), "run", *_CLOSED, f"--allow-read={readable}", *flags, *arguments]


def deno_environment(scratch: Path) -> dict[str, str]:
    """None of the user's settings, and Deno's caches and web storage in a temporary folder."""
    needed = {name: os.environ[name] for name in ("SYSTEMROOT",) if name in os.environ}
    return {**needed, "DENO_DIR": str(scratch), "DENO_NO_UPDATE_CHECK": "1", "NO_COLOR": "1"}


def _find_deno() -> str:
    try:
        from deno import find_deno_bin

        return str(find_deno_bin())
    except (ImportError, FileNotFoundError):
        raise NoRuntime("Deno is not installed. To get it, run “pip install deno”.") from None
