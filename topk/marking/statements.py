"""Splitting a file into its top-level statements, so that a broken one spoils no other."""

from __future__ import annotations
import __future__

import ast
import dis
import re
import textwrap
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from types import CodeType

MOST_BROKEN = 200  # parts that Python cannot read; the rest of such a file is not tried
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)

_FENCE = re.compile(r"^[ \t]*(```|~~~).*$", re.MULTILINE)
_STARTS_STATEMENT = re.compile(r"(?![\s#)\]}]|(else|elif|except|finally)\b).")
_DEFINED_NAME = re.compile(r"^(?:def|class)\s+(\w+)|\A(\w+)\s*=", re.MULTILINE)
_UNREADABLE = (SyntaxError, ValueError, RecursionError, MemoryError)


@dataclass(eq=False)
class Statement:
    """It has a node and its code, or else an error."""

    line: int
    text: str
    node: ast.stmt | None = None
    code: CodeType | None = None
    error: SyntaxError | None = None
    binds: set[str] = field(default_factory=set)  # global names; "*" for `from x import *`
    reads: set[str] = field(default_factory=set)  # global names, also inside its functions


@lru_cache(maxsize=16)
def split_statements(source: str, file: str) -> list[Statement]:
    source = re.sub(r"\r\n?", "\n", source.lstrip("\ufeff"))
    lines = textwrap.dedent(_FENCE.sub("", source)).split("\n")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            return _parsed(lines, 0, len(lines), file)
        except _UNREADABLE:
            return list(_parsed_in_parts(lines, file))


def _parsed(lines: list[str], start: int, end: int, file: str) -> list[Statement]:
    # Blank lines in front keep the line numbers, in error messages too.
    tree = ast.parse("\n" * start + "\n".join(lines[start:end]) + "\n", file)
    return [_compiled(part, lines, file) for node in tree.body for part in _one_by_one(node)]


def _one_by_one(node: ast.stmt) -> list[ast.stmt]:
    """`import numpy, heapq` must give heapq even if there is no NumPy."""
    if isinstance(node, ast.Import):
        return [ast.copy_location(ast.Import([name]), node) for name in node.names]
    return [node]


def _compiled(node: ast.stmt, lines: list[str], file: str) -> Statement:
    first = min(each.lineno for each in [node, *getattr(node, "decorator_list", ())])
    module = ast.Module([node], [])
    unevaluated = __future__.annotations.compiler_flag  # an annotation may name anything
    code = compile(module, file, "exec", unevaluated, dont_inherit=True)
    statement = Statement(first, "\n".join(lines[first - 1 : node.end_lineno]), node, code)
    _add_names(compile(module, file, "exec", dont_inherit=True), statement, outermost=True)
    imports = (each for each in ast.walk(node) if isinstance(each, ast.alias))
    statement.binds.update(each.name for each in imports if each.name == "*")
    return statement


def _add_names(code: CodeType, statement: Statement, outermost: bool = False) -> None:
    for step in dis.get_instructions(code):
        if step.opname in ("LOAD_NAME", "LOAD_GLOBAL", "LOAD_FROM_DICT_OR_GLOBALS"):
            statement.reads.add(step.argval)
        elif step.opname == "STORE_GLOBAL" or (outermost and step.opname == "STORE_NAME"):
            statement.binds.add(step.argval)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            _add_names(constant, statement)


def _parsed_in_parts(lines: list[str], file: str) -> Iterator[Statement]:
    start, broken = 0, 0
    while start < len(lines) and broken < MOST_BROKEN:
        end, statements = _next_part(lines, start, file)
        broken += any(each.error for each in statements)
        yield from statements
        start = end


def _next_part(lines: list[str], start: int, file: str) -> tuple[int, list[Statement]]:
    """The shortest readable part that begins at `start`, or else one broken statement."""
    failures = []
    for end in _possible_ends(lines, start):
        try:
            return end, _parsed(lines, start, end, file)
        except _UNREADABLE as reason:
            failures.append((end, reason))
    end, error = failures[0]
    if not isinstance(error, SyntaxError):
        error = SyntaxError(str(error) or "it is nested too deeply")
    error.filename, error.lineno = file, min(error.lineno or start + 1, end)
    wrong_line = error.lineno - 1
    if wrong_line > start and "unindent" in error.msg and _is_stray(lines, wrong_line):
        return _next_part(lines[:wrong_line], start, file)
    text = "\n".join(lines[start:end]).rstrip()
    names = {name or variable for name, variable in _DEFINED_NAME.findall(text.lstrip())}
    return end, [Statement(start + 1, text, error=error, binds=names)]


def _is_stray(lines: list[str], index: int) -> bool:
    """Whether a badly indented line is the next function or try-out code, and so ends this one."""
    line, follows_gap = lines[index].lstrip(), not lines[index - 1].strip()
    return line.startswith("def ") or (follows_gap and line.startswith(("print(", "assert ")))


def _possible_ends(lines: list[str], start: int) -> Iterator[int]:
    """Unindented lines. Some are inside a string or brackets, so the next few are tried too."""
    quotes, tries = 0, 0
    for end in range(start + 1, len(lines)):
        before = lines[end - 1]
        quotes += before.count('"' * 3) + before.count("'" * 3)
        if _STARTS_STATEMENT.match(lines[end]) and not before.startswith("@"):
            yield end
            tries += 1
            if tries == 50 or (quotes % 2 == 0 and lines[end].startswith(("def ", "class "))):
                return
    yield len(lines)
