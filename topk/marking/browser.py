"""What the Code page's worker calls. It checks the very text that the page downloads."""

from __future__ import annotations

import time
from collections.abc import Callable

from .checking import check_task
from .designs import DESIGNS
from .judge_designs import StudentsTree
from .results import PYODIDE_FACTOR, SECONDS, Arguments, Reply, Result
from .selection import needed_statements
from .solution import Solution
from .statements import split_statements
from .tasks import FUNCTIONS, call_text
from .time_limit import TimeLimit

_FILE = "solution.py"


def check_text(
    text: str,
    task: str,
    time_factor: float = PYODIDE_FACTOR,
    on_call: Callable[[str], object] = str,
) -> Result:
    """The task's result as `--json` has it, and `depends_on`. `on_call` hears of each call."""

    class Announced(Solution):
        def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
            on_call(call_text(function, arguments))
            return super().call(function, arguments, fresh)

    limit = TimeLimit(SECONDS * time_factor, time.monotonic)  # a browser has no processor time
    solution = Announced(_FILE, {_FILE: text}, limit)
    result = check_task(task, solution)
    if task in DESIGNS and result["status"] == "passed":
        tree = StudentsTree(DESIGNS[task], DESIGNS[task].example_case(), solution)
        tree.grow()
        result["picture"] = {"kind": "walk", "children": list(tree.children.items())}
    return {**result, "depends_on": definitions_used(text, task)}


def definitions_used(text: str, task: str) -> list[str]:
    """The statements that a check would run. While they stay the same, so does its verdict."""
    needed = needed_statements(split_statements(text, _FILE), FUNCTIONS[task])
    return [statement.text for statement in needed]
