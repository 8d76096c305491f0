"""Checking one task. The student's code gives answers, and is judged here."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from random import Random

from .causes import Stuck, explain_exhaustion, investigate
from .designs import DESIGNS
from .judge_designs import StudentsTree
from .results import EXHAUSTED, Arguments, Mistake, Reply, Result, Runner, clipped
from .tasks import TASKS, fault_in_reply


class _Noting:
    """A runner that keeps the first reply, which tells how the file was loaded."""

    def __init__(self, runner: Runner, as_defined: bool) -> None:
        self.runner = runner
        self.as_defined = runner.as_defined = as_defined
        self.first: Reply = {}

    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        reply = self.runner.call(function, arguments, fresh)
        self.first = self.first or reply
        return reply


def check_task(name: str, runner: Runner, seed: int = 0) -> Result:
    """Code below a function may fill a table that it needs, or try it out and spoil one of its
    variables. So a function that fails is checked once more, as it stood when it was defined."""
    noting = _Noting(runner, as_defined=False)
    result = _check_once(name, noting, seed)
    if noting.first.get("changed_below") and result.get("mistake") not in (None, *EXHAUSTED):
        second = _check_once(name, _Noting(runner, as_defined=True), seed)
        is_spoiled = result["mistake"] == "error" and second.get("mistake") != "error"
        if second["status"] == "passed" or is_spoiled:
            return second
    return result


def _check_once(name: str, noting: _Noting, seed: int) -> Result:
    found = (_check_design if name in DESIGNS else _check_answers)(name, noting, Random(seed))
    notes = noting.first
    if notes.get("mistake") == "not started":
        return {"task": name, "status": "not started", "message": notes["message"]}
    result = {"task": name, "status": "failed" if "mistake" in found else "passed", **found}
    if "mistake" in found:
        result["message"] = " ".join([found["message"], *notes.get("repeated", ())])
    return {**result, "skipped": notes["skipped"]} if notes.get("skipped") else result


def _check_answers(name: str, runner: Runner, random: Random) -> Result:
    task = TASKS[name]
    inputs = list(task.inputs(random))
    for index, arguments in enumerate(inputs):
        reply = runner.call(task.function, arguments, not index)
        if failure := fault_in_reply(task, arguments, reply):
            _explain(name, runner, arguments, failure)
            return failure
    return {"message": f"Right on all {len(inputs)} inputs."}


def _check_design(name: str, runner: Runner, random: Random) -> Result:
    design = DESIGNS[name]
    cases = [*design.cases(random), design.example_case()]
    try:
        for case in cases:
            tree = StudentsTree(design, case, runner)
            tree.grow()
            tree.judge()
    except Mistake as mistake:
        return {**mistake.fields, "message": clipped(mistake.fields["message"])}
    verdict = "every node is reached once, and no edge can lower the cost"
    return {"message": f"In all {len(cases)} cases, {verdict}."}


def _explain(name: str, runner: Runner, arguments: Arguments, failure: Result) -> None:
    if "call" not in failure:
        return
    if failure["mistake"] in EXHAUSTED:
        explain_exhaustion(name, runner, arguments, failure)
    else:
        with suppress(Stuck):
            investigate(name, runner, arguments, failure)


def all_passed(results: Sequence[Result]) -> bool:
    """Whether something passed and nothing failed."""
    return {result["status"] for result in results} - {"not started"} == {"passed"}
