"""Choosing the statements that a task's function needs. No other statement is run."""

from __future__ import annotations

import ast
import builtins
import re
from collections.abc import Iterable, Sequence

from .statements import DEFINITIONS, Statement

IMPORTS = (ast.Import, ast.ImportFrom)
_CAN_READ_ANY_NAME = {"globals", "eval", "exec"}
_SETTING = re.compile(r"\bsys\.path\b|\bsetrecursionlimit\(")


def needed_statements(
    statements: Sequence[Statement], function: str, also: Iterable[str] = ()
) -> list[Statement]:
    """Those that define `function` and `also`, and all that they use, in the file's order."""
    definitions = [each for each in statements if isinstance(each.node, DEFINITIONS)]
    imported = _bound_by(each for each in statements if isinstance(each.node, IMPORTS))
    fixed = {getattr(each.node, "name", "") for each in definitions}
    variables = _bound_by(statements) - fixed - imported
    classes = _bound_by(each for each in definitions if isinstance(each.node, ast.ClassDef))
    changeable = variables | classes
    effects = {each: _may_change(each, definitions, changeable, function) for each in statements}
    names, chosen = {function, "*", *also}, set()
    while more := [
        each
        for each in statements
        if each not in chosen and names & (effects[each] - imported | _gives(each, fixed))
    ]:
        chosen.update(more)
        names.update(*(each.reads for each in more))
        if names & _CAN_READ_ANY_NAME:
            names |= fixed | imported | variables
    return [each for each in statements if each in chosen]


def changes_below(function: str, statements: Sequence[Statement]) -> list[Statement]:
    """Those below the function's definition that change something, and do not just add a name."""
    definitions = [each for each in statements if isinstance(each.node, DEFINITIONS)]
    lines = [each.line for each in definitions_of(function, statements) or definitions]
    known, changes = set(vars(builtins)), []
    for each in statements:
        is_below = bool(lines) and each.line > lines[-1]
        is_other = each.node is not None and not isinstance(each.node, DEFINITIONS + IMPORTS)
        is_redefinition = isinstance(each.node, ast.Assign) and function in each.binds
        if is_below and is_other and not is_redefinition and (each.binds & known or not each.binds):
            changes.append(each)
        known |= each.binds
    return changes


def _bound_by(statements: Iterable[Statement]) -> set[str]:
    return {name for each in statements for name in each.binds}


def _gives(statement: Statement, functions: set[str]) -> set[str]:
    """A loop's variable may have a function's name, but does not define that function."""
    node = statement.node
    if isinstance(node, (ast.For, ast.While)):
        return statement.binds - functions
    if isinstance(node, ast.Assign) and isinstance(node.value, ast.Call):
        return statement.binds - (functions & _names_in([node.value.func]))
    return statement.binds


def _may_change(
    statement: Statement, definitions: Sequence[Statement], changeable: set[str], function: str
) -> set[str]:
    """The names whose values it may fill in. "*" stands for a setting that all code shares."""
    node = statement.node
    if node is None or isinstance(node, ast.Assert) or statement.text.startswith("print("):
        return set()
    if isinstance(node, DEFINITIONS):
        used = _names_in(node.decorator_list)
        called = (getattr(each, "func", each) for each in node.decorator_list)
        owners = _names_in(each for each in called if isinstance(each, ast.Attribute))
    else:
        used = set(statement.reads)
        targets = getattr(node, "targets", ())
        owners = _names_in(each for each in targets if isinstance(each, ast.Attribute))
        owners.update("*" if _SETTING.search(statement.text) else "")
    size = 0
    while size < len(used):
        size = len(used)
        used.update(*[each.reads | each.binds for each in definitions if each.binds & used])
    tries_function = function in used
    return owners if tries_function else owners | (used & changeable)


def _names_in(nodes: Iterable[ast.AST]) -> set[str]:
    return {each.id for node in nodes for each in ast.walk(node) if isinstance(each, ast.Name)}


def definitions_of(name: str, statements: Sequence[Statement]) -> list[Statement]:
    return [each for each in statements if getattr(each.node, "name", None) == name]


def is_starter(statement: Statement) -> bool:
    """Whether it is a function with no code yet."""
    node = statement.node
    if not isinstance(node, ast.FunctionDef) or "dispatch" in " ".join(statement.reads):
        return False  # a function that dispatches has its code in others
    return all(
        isinstance(line, (ast.Pass, ast.Raise))
        or (isinstance(line, ast.Expr) and isinstance(line.value, ast.Constant))
        for line in node.body
    )
