"""The licences of everything that the site carries, as one text."""

import sysconfig
from importlib.metadata import distribution
from pathlib import Path

from topk.support.resources import APP_ROOT, ASSETS
from topk.support.runtime import VERSION

_DISTRIBUTIONS = ("networkx", "pyvis", "markdown-it-py", "mdit-py-plugins", "mdurl")
_PYODIDE = (
    f"Pyodide {VERSION}, with part of its standard library compiled.\n"
    "Its source: https://github.com/pyodide/pyodide"
)
_PYTHON_LICENCE = "The Python Software Foundation License: https://docs.python.org/3/license.html"


def licences_text() -> str:
    sections = {
        "Top-k subset sums": _read(APP_ROOT / "LICENSE"),
        _PYODIDE: _kept("MPL-2.0"),
        "Python, which Pyodide holds": _python_licence(),
        "vis-network 9.1.2, by Almende B.V. and the visjs contributors": _kept("Apache-2.0"),
        "The fonts Source Sans and Source Code Pro, by Adobe": _kept("OFL-1.1"),
        **{name: _licences_of(name) for name in _DISTRIBUTIONS},
    }
    return "\n\n\n".join(f"{'=' * 72}\n{name}\n{'=' * 72}\n\n{s}" for name, s in sections.items())


def _kept(name: str) -> str:
    return _read(ASSETS / "licences" / f"{name}.txt")


def _python_licence() -> str:
    folders = (sysconfig.get_path("stdlib"), sysconfig.get_config_var("installed_base"))
    paths = (Path(folder) / "LICENSE.txt" for folder in folders)
    return next((_read(path) for path in paths if path.is_file()), _PYTHON_LICENCE)


def _licences_of(name: str) -> str:
    paths = [path for path in distribution(name).files or [] if path.name.startswith("LICENSE")]
    return "\n\n".join(_read(Path(path.locate())) for path in paths)


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace").strip()
