"""The five tasks on the algorithm, one row each, and the judging of one call."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from random import Random
from typing import NamedTuple

from .designs import DESIGNS
from .inputs import parent_inputs, pointer_inputs, signed_inputs, some_subsets, top_k_inputs
from .judge_pointers import judge_pointers
from .judge_rankings import judge_ranking
from .judge_trees import judge_children, judge_parent
from .results import Arguments, Mistake, Reply, Result, Runner, clipped
from .right_answers import children_in_tree, final_tree, right_nodes, smallest_sums


class Task(NamedTuple):
    function: str
    inputs: Callable[[Random], Iterable[Arguments]]
    judge: Callable[[Arguments, Reply], None]
    expected: Callable[..., object]  # from the arguments, what to show as the right answer
    kind: str  # "tree", "nodes" or "ranking": how causes.py looks into a failure


def sums_text(numbers: Sequence[int], k: int) -> str:
    sums = smallest_sums(numbers, k)
    return f"subsets with the sums {sums}" if sums else "no subsets"


TASKS = {
    "parent": Task("parent", parent_inputs, judge_parent, lambda s: final_tree(s[-1])[s], "tree"),
    "children": Task("children", some_subsets, judge_children, children_in_tree, "tree"),
    "top-k": Task("top_k", top_k_inputs, judge_ranking, sums_text, "ranking"),
    "pointers": Task("pointer_children", pointer_inputs, judge_pointers, right_nodes, "nodes"),
    "signs": Task("top_k_signed", signed_inputs, judge_ranking, sums_text, "ranking"),
}
FUNCTIONS = {name: task.function for name, task in TASKS.items()}  # of the design tasks too
FUNCTIONS.update({name: design.function for name, design in DESIGNS.items()})
RANKINGS = [name for name, task in TASKS.items() if task.kind == "ranking"]


def attempt(task: Task, runner: Runner, arguments: Arguments, fresh: bool = True) -> Result:
    """What is wrong with one call. It is empty if nothing is."""
    return fault_in_reply(task, arguments, runner.call(task.function, arguments, fresh))


def fault_in_reply(task: Task, arguments: Arguments, reply: Reply) -> Result:
    failure = {key: reply[key] for key in reply if key in ("mistake", "message", "line", "code")}
    if not failure:
        try:
            task.judge(arguments, reply)
            return {}
        except Mistake as mistake:
            failure = {**mistake.fields, "got": clipped(reply.get("text", repr(reply["value"])))}
    if not reply.get("loading"):
        failure["call"] = call_text(task.function, arguments)
        failure["expected"] = clipped(str(task.expected(*arguments)), 200)
    return {**failure, "message": clipped(failure["message"]), "printed": reply["printed"]}


def call_text(function: str, arguments: Arguments) -> str:
    return f"{function}({', '.join(map(repr, arguments))})"
