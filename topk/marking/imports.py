"""What a student's code may import: the standard library and their own files."""

from __future__ import annotations

import builtins
import sys
from collections.abc import Callable, Iterable, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any


def restricted_builtins(own_files: Iterable[str]) -> dict[str, Any]:
    """Python 3.9 has no list of its modules, but it is then started with no packages anyway."""
    standard = getattr(sys, "stdlib_module_names", None)
    own = {part.removesuffix(".py") for file in own_files for part in file.split("/")}

    def restricted_import(name: str, *arguments: Any, **options: Any) -> ModuleType:
        package = name.partition(".")[0]
        try:
            if package and standard and package not in standard and package not in own:
                raise ModuleNotFoundError(name=package)
            return builtins.__import__(name, *arguments, **options)
        except ModuleNotFoundError as error:
            reason = f"{error.name} is not in the standard library or among your own files"
            raise ModuleNotFoundError(reason, name=error.name) from None

    return {**vars(builtins), "__import__": restricted_import}


class OwnModules:
    """An entry for sys.meta_path that hands the student's other files to `run`."""

    def __init__(self, files: Iterable[str], run: Callable[[ModuleType, str], None]) -> None:
        self.files, self.run = set(files), run
        self.imported: list[str] = []

    def find_spec(self, name: str, path: Sequence[str] | None, _: Any = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path)
        file = str(Path(spec.origin).resolve()) if spec and spec.origin else ""
        if spec is None or file not in self.files:
            return None
        loader: Any = SourceFileLoader(name, file)
        loader.exec_module = lambda module: self.run(module, file)
        spec.loader = loader
        self.imported.append(name)
        return spec

    def forget(self) -> None:
        while self.imported:
            sys.modules.pop(self.imported.pop(), None)
