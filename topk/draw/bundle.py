"""Our JavaScript modules and pyvis's vis-network, joined into one script with no build step.

Neither a Streamlit component nor a file opened from disk can import modules by path.
"""

import json
import re
from functools import cache
from importlib.resources import files
from pathlib import Path

from topk.draw.palette import DARK, LIGHT
from topk.resources import ASSETS

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "(\.[^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:function|class|const) (\w+))", re.MULTILINE)
_SCRIPTS = ASSETS / "js"


@cache
def script(entry: str) -> str:
    """A script that defines `entry`, the exports of that module. Modules see `PALETTE`, and
    need the `vis` that `vis_network` defines."""
    modules: dict[Path, str] = {}
    name = _include(_SCRIPTS / entry, modules)
    palette = json.dumps({"light": LIGHT, "dark": DARK})
    return "\n".join([f"const PALETTE = {palette};", *modules.values(), f"const entry = {name};"])


@cache
def vis_network() -> str:
    """A script that defines `vis`."""
    library = files("pyvis") / "templates/lib/vis-9.1.2/vis-network.min.js"
    source = library.read_text(encoding="utf-8").rpartition("//# sourceMappingURL")[0]
    # A UMD bundle fills whatever `exports` it finds.
    return f"const vis = ((exports, module) => {{\n{source}\nreturn exports;\n}})({{}}, {{}});"


@cache
def styles() -> str:
    names = ("graph.css", "player.css", "panels.css", "heap.css")
    return "\n".join((ASSETS / "css" / name).read_text(encoding="utf-8") for name in names)


def _include(path: Path, modules: dict[Path, str]) -> str:
    """Add a module after those it imports, and return the variable that holds its exports."""
    path = path.resolve()
    variable = re.sub(r"\W", "_", path.relative_to(_SCRIPTS.resolve()).as_posix())
    if path not in modules:
        source = _IMPORT.sub(
            lambda found: f"const {found[1]} = {_include(path.parent / found[2], modules)};",
            path.read_text(encoding="utf-8"),
        )
        exports = ", ".join(name for _, name in _EXPORT.findall(source))
        body = _EXPORT.sub(r"\1", source)
        modules[path] = f"const {variable} = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();"
    return variable
