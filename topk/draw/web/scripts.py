"""Our JavaScript modules and pyvis's vis-network, joined into one script with no build step.

Neither a Streamlit component nor a file opened from disk can import modules by path.
"""

import json
import re
from functools import cache
from importlib.resources import files
from pathlib import Path

from topk.draw.palette import DARK, LIGHT
from topk.support.resources import ASSETS

_IMPORT = re.compile(r'^import (\{[\w\s,]+\}) from "(\.[^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async function|function|class|const) (\w+))", re.MULTILINE)
_MODULE_SYNTAX = re.compile(
    r"^\s*(?:import|export)\b.*|^(?!\s*/?\*).*\bimport\s*(?:\.|\(\s*\W).*", re.MULTILINE
)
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


def _include(path: Path, modules: dict[Path, str], importers: tuple[Path, ...] = ()) -> str:
    """Add a module after those it imports, and return the variable that holds its exports."""
    path = path.resolve()
    if path in importers:
        raise ValueError(f"{path.name} is imported in a circle, through {importers[-1].name}.")
    variable = re.sub(r"\W", "_", path.relative_to(_SCRIPTS.resolve()).as_posix())

    def as_constant(found: re.Match[str]) -> str:
        imported = _include(path.parent / found[2], modules, (*importers, path))
        return f"const {found[1].replace(' as ', ': ')} = {imported};"

    if path not in modules:
        source = _IMPORT.sub(as_constant, path.read_text(encoding="utf-8"))
        exports = ", ".join(name for _, name in _EXPORT.findall(source))
        body = _EXPORT.sub(r"\1", source)
        _refuse_module_syntax(body, path)
        modules[path] = f"const {variable} = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();"
    return variable


def _refuse_module_syntax(body: str, path: Path) -> None:
    """What is left would reach the browser unchanged, and fail there."""
    if found := _MODULE_SYNTAX.search(body):
        raise ValueError(
            f"{path.name} has module syntax that cannot be bundled: {found[0].strip()}\n"
            'Write `import { name } from "./file.js";`, and put `export` before a function, a '
            "class or a const."
        )
