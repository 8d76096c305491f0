"""Checking one task. The student's code gives answers, and is judged here."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from random import Random

from .causes import Stuck, explain_exhaustion, investigate
from .results import EXHAUSTED, Arguments, Reply, Result, Runner
from .tasks import TASKS, fault_in_reply


def check_task(name: str, runner: Runner, seed: int = 0) -> Result:
    task = TASKS[name]
    inputs = list(task.inputs(Random(seed)))
    notes: Reply = {}  # the first reply, which tells how the file was loaded
    for arguments in inputs:
        reply = runner.call(task.function, arguments, not notes)
        notes = notes or reply
        if reply.get("mistake") == "not started":
            return {"task": name, "status": "not started", "message": reply["message"]}
        if failure := fault_in_reply(task, arguments, reply):
            _explain(name, runner, arguments, failure)
            failure["message"] = " ".join([failure["message"], *notes.get("repeated", ())])
            result = {"task": name, "status": "failed", **failure}
            break
    else:
        message = f"Right on all {len(inputs)} inputs."
        result = {"task": name, "status": "passed", "message": message}
    return {**result, "skipped": notes["skipped"]} if notes.get("skipped") else result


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
