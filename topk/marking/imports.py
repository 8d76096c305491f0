"""What a student's code may import: the standard library and their own files."""

from __future__ import annotations

import builtins
import os
import sys
from collections.abc import Callable, Iterable, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any


def students_builtins(own: OwnModules, any_package: bool) -> dict[str, Any]:
    """Python 3.9 has no list of its modules, but it is then started with no packages anyway."""
    standard = getattr(sys, "stdlib_module_names", None)

    def students_import(name: str, *arguments: Any, **options: Any) -> ModuleType:
        is_relative = any(arguments[3:])
        if not is_relative and (module := own.beside_marked(name)):
            return module
        if any_package:
            return builtins.__import__(name, *arguments, **options)
        package = name.partition(".")[0]
        try:
            if package and standard and package not in standard and package not in own.names:
                raise ModuleNotFoundError(name=package)
            return builtins.__import__(name, *arguments, **options)
        except ModuleNotFoundError as error:
            reason = f"{error.name} is not in the standard library or among your own files"
            raise ModuleNotFoundError(reason, name=error.name) from None

    return {**vars(builtins), "__import__": students_import}


class OwnModules:
    """An entry for sys.meta_path that hands the student's other files to `run`."""

    def __init__(
        self, files: Iterable[str], marked: str, run: Callable[[ModuleType, str], None]
    ) -> None:
        self.files, self.marked, self.run = set(files), marked, run
        paths = [Path(os.path.relpath(file)) for file in self.files]
        self.names = {part.removesuffix(".py") for path in paths for part in path.parts}
        self.imported: list[str] = []
        self.beside: dict[str, ModuleType] = {}

    def file_of(self, name: str) -> str | None:
        """The file of that module, if it lies beside the marked file."""
        file = str(Path(self.marked).parent / f"{name}.py")
        return file if file in self.files and file != self.marked else None

    def beside_marked(self, name: str) -> ModuleType | None:
        """As in plain Python, a file such as queue.py comes before the library's module."""
        file = self.file_of(name)
        if file and name not in self.beside and name not in sys.builtin_module_names:
            module = self.beside[name] = ModuleType(name)
            module.__file__ = file
            if sys.modules.setdefault(name, module) is module:
                self.imported.append(name)
            self.run(module, file)
        return self.beside.get(name)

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
        self.beside.clear()
        while self.imported:
            sys.modules.pop(self.imported.pop(), None)
