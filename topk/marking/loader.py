"""The one way to load a task's function from a student's file."""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

from .errors import described
from .imports import OwnModules, students_builtins
from .results import Interruption, clipped
from .selection import IMPORTS, changes_below, definitions_of, is_starter, needed_statements
from .statements import DEFINITIONS, Statement, split_statements
from .time_limit import TimeLimit

MOST_NOTES = 10
# A heap has its own methods named parent and children.
_HEAP_CLASS = re.compile(r"class \w*(Heap|Queue|PQ)")


class Loader:
    """`files` maps paths to their text. Those that the marked file imports must be on disk."""

    def __init__(
        self, marked: str, files: Mapping[str, str], limit: TimeLimit, any_package: bool
    ) -> None:
        self.texts = {str(Path(path).resolve()): text for path, text in files.items()}
        self.marked, self.limit = str(Path(marked).resolve()), limit
        self.own_modules = OwnModules(self.texts, self.marked, self._run_sibling)
        self.builtins = students_builtins(self.own_modules, any_package)
        self.too_slow: dict[Statement, BaseException] = {}  # not to be waited for again
        self.skipped: list[str] = []
        self.repeated: list[str] = []
        self.failed_names: dict[str, BaseException] = {}

    def load(self, function: str, as_defined: bool) -> Callable[..., Any]:
        self.function, self.skipped, self.repeated, self.failed_names = function, [], [], {}
        self.as_defined, self.is_changed_below = as_defined, False
        self.own_modules.forget()
        statements = split_statements(self.texts[self.marked], self.marked)
        _require_started(function, statements)
        name = "submission" if self.own_modules.file_of("solution") else "solution"
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = self.marked
        self._run_file(module, statements, ())
        found = getattr(module, function, None)
        starters = [each.line for each in definitions_of(function, statements) if is_starter(each)]
        code = getattr(found, "__code__", None)
        if code and code.co_filename == self.marked and code.co_firstlineno in starters:
            no_code = Interruption("not started", f"The function {function} has no code yet.")
            raise self.failed_names.get(function) or no_code
        if callable(found):
            return found  # type: ignore[no-any-return]
        _refuse_if_nested(function, statements)
        unbound = Interruption("not started", f"There is no function named {function}.")
        raise self.failed_names.get(function) or self.failed_names.get("*") or unbound

    def true_cause(self, error: BaseException) -> BaseException:
        """If a name is missing because its statement was skipped, the reason for that."""
        missing = re.match(r"name '(\w+)'", str(error)) if isinstance(error, NameError) else None
        if missing is None:
            return error
        if missing[1] not in self.failed_names and "*" in self.failed_names:
            kind, reason = described(self.failed_names["*"])
            words = f"{missing[1]} is not defined. Is it misspelt, or from an import with *?"
            return Interruption(kind, f"{words} {reason}").with_traceback(error.__traceback__)
        return self.failed_names.get(missing[1], error)

    def _run_sibling(self, module: ModuleType, file: str) -> None:
        statements = split_statements(self.texts[file], file)
        self._run_file(module, statements, [name for each in statements for name in each.binds])

    def _run_file(
        self, module: ModuleType, statements: Sequence[Statement], also: Iterable[str]
    ) -> None:
        names = vars(module)
        names["__builtins__"] = self.builtins
        needed = needed_statements(statements, self.function, also)
        changes = set(changes_below(self.function, statements)).intersection(needed)
        self.is_changed_below |= bool(changes)
        if self.as_defined:
            needed = [each for each in needed if each not in changes]
        where = "" if module.__file__ == self.marked else f" of {module.__name__}.py"
        for statement in statements:
            reason = ""
            if statement.error or statement in needed:
                reason = self._run(statement, names, needed)
            elif statement in changes or _is_try_out(statement):
                reason = "It is outside the functions."
            if reason and len(self.skipped) < MOST_NOTES:
                start = clipped(statement.text.strip().partition("\n")[0], 40)
                self.skipped.append(f"Line {statement.line}{where}, `{start}`: {reason}")
        for name in sorted({name for each in needed for name in each.binds}):
            lines = [each.line for each in definitions_of(name, needed) if not is_starter(each)]
            if len(lines) > 1:
                self.repeated.append(_defined_twice(name, lines))

    def _run(self, statement: Statement, names: dict[str, Any], needed: Sequence[Statement]) -> str:
        """Why the statement was skipped, if it was."""
        before = {**self.builtins, **names}
        error = statement.error or self.too_slow.get(statement)
        if statement.code and not error:
            try:
                with self.limit:
                    exec(statement.code, names)
            except BaseException as raised:
                error = self.true_cause(raised)
        for name in statement.binds:  # a variable replaces no function or module that is in use
            is_hidden = _is_code(before.get(name)) and not _is_code(names.get(name))
            use = "." if isinstance(before.get(name), ModuleType) else "("
            if is_hidden and (name == self.function or _is_used(name + use, needed)):
                names[name] = before[name]
        if error is None:
            return ""
        kind, message = described(error)
        if kind == "time":
            self.too_slow[statement] = error
        self.failed_names.update(dict.fromkeys(statement.binds, error))
        return message


def _require_started(function: str, statements: Sequence[Statement]) -> None:
    """Raise the reason if the file has no code for the function."""
    sources = [each for each in statements if each.code and each.binds & {function, "*"}]
    definitions = definitions_of(function, statements)
    if definitions and is_starter(definitions[-1]) and not all(map(is_starter, definitions)):
        message = _defined_twice(function, [each.line for each in definitions])
        if sources[-1] is definitions[-1]:
            raise Interruption("defined twice", f"{message} That one has no code, so delete it.")
    needed = needed_statements(statements, function)
    if any(each in needed and not is_starter(each) for each in sources):
        return
    for each in statements:
        if each.error and re.search(rf"(?i)\bdef\s*{function}\b|\A{function}\s*=", each.text):
            raise each.error
    _refuse_if_nested(function, statements)
    if definitions:
        raise Interruption("not started", f"The function {function} has no code yet.")
    raise Interruption("not started", f"There is no function named {function}.")


def _refuse_if_nested(function: str, statements: Sequence[Statement]) -> None:
    for outer in statements:
        if _HEAP_CLASS.match(outer.text):
            continue
        for inner in ast.walk(outer.node) if outer.node else ():
            is_function = isinstance(inner, ast.FunctionDef) and inner.name == function
            if is_function and inner is not outer.node:
                place = clipped(outer.text.partition("\n")[0].rstrip(": "), 60)
                advice = "Move it out, so that its def starts the line"
                advice += ", and leave out self." if isinstance(outer.node, ast.ClassDef) else "."
                raise Interruption("nested", f"{function} is inside `{place}`. {advice}")


def _defined_twice(name: str, lines: Sequence[int]) -> str:
    places = f"on lines {lines[-2]} and {lines[-1]}"
    return f"{name} is defined twice, {places}, and Python uses the later one."


def _is_code(value: object) -> bool:
    return callable(value) or isinstance(value, ModuleType)


def _is_used(use: str, statements: Sequence[Statement]) -> bool:
    return any(re.search(rf"(?<![\w.]){re.escape(use)}", each.text) for each in statements)


def _is_try_out(statement: Statement) -> bool:
    """Whether a statement that is not needed would have done something, and so is worth a note."""
    node = statement.node
    if node is None or isinstance(node, DEFINITIONS + IMPORTS):
        return False
    return any(isinstance(each, (ast.Call, ast.Assert, ast.While)) for each in ast.walk(node))
