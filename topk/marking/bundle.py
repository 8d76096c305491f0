"""Joining modules of this package into one file, which runs where topk is not installed."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from importlib.util import find_spec
from typing import Any

PACKAGE = "topk_checker"  # this package's name inside such a file
_QUOTES = "'" * 3
_IMPORTER = """

class Importer:
    def find_spec(self, name, path=None, target=None):
        if name in SOURCES:
            return ModuleSpec(name, self, is_package="." not in name)

    def get_source(self, name):
        return SOURCES[name]

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        name = module.__name__
        exec(compile(SOURCES[name], f"<{name}>", "exec", dont_inherit=True), vars(module))


sys.meta_path.insert(0, Importer())
"""
_HEADING = """# Check your answers to the coding tasks: python3 check.py solution.py
# It needs Python 3.9 or newer, and nothing else. It holds the modules of topk/marking as text.
"""
_MAIN = f"""
if __name__ == "__main__":
    if sys.version_info < (3, 9):
        sys.exit("check.py needs Python 3.9 or newer.")
    if sys.path[0] == os.path.dirname(os.path.realpath(__file__)):
        del sys.path[0]  # or your own heapq.py, say, would replace Python's in the checker
    from {PACKAGE}.command import main

"""


def checker_file(points: Mapping[str, float] | None = None) -> str:
    """The text of check.py. With a course's `points`, it checks those tasks."""
    last_line = f"    sys.exit(main({dict(points or {})}))\n"
    return _HEADING + bundled("command", "browser", "server") + _MAIN + last_line


@cache
def bundled(*modules: str) -> str:
    """Python that lets `modules`, and those that they import, be imported from PACKAGE."""
    parts = ["import os\nimport sys\nfrom importlib.machinery import ModuleSpec\n"]
    parts.append(f'SOURCES = {{"{PACKAGE}": ""}}\n')
    names = list(modules)
    for name in names:
        source = _source_of(name)
        assert _QUOTES not in source, name
        parts.append(f'SOURCES["{PACKAGE}.{name}"] = r{_QUOTES}{source}{_QUOTES}\n')
        imported = re.findall(r"^from \.(\w+) import", source, re.MULTILINE)
        names += [each for each in imported if each not in names]
    return "\n".join(parts) + _IMPORTER


def _source_of(name: str) -> str:
    spec: Any = find_spec(f"{__package__}.{name}")
    return str(spec.loader.get_source(spec.name))
