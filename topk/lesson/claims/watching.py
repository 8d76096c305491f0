"""The link from a counterexample to the step of Walk whose sentence names the failure."""

from collections.abc import Mapping
from typing import Any

from topk.draw.labels import Items
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import Problem
from topk.lesson.walk.trace import record
from topk.pagekit.markup import link

_WORDS = {
    "any-reals": "Watch a sum come out of order",
    "ties": "Watch a subset come twice",
    "small-k": "Watch a pair come before a single number",
    "max-heap": "Watch the report that the pseudocode leaves in M",
    "pruning": "Watch the round that needs a second removal",
    "eppstein-counts": "Watch a node that has no children",
    "any-k": "Watch the heap run empty",
}
# Most failures show as a node is extracted. These show this many steps after its round's last.
_AFTER_THE_ROUND = {"pruning": 0, "eppstein-counts": 0, "any-k": 1}


def watch_link(claim: str, walk: Mapping[str, Any]) -> str:
    """`walk` holds the parameters that open the run at an extraction."""
    parameters = dict(walk)
    if claim in _AFTER_THE_ROUND:
        run = Walk(walk["algorithm"], walk["k"], prune="prune" in walk)
        numbers = Items(tuple(map(int, walk["values"].split(","))))
        rounds = record(run, Problem(numbers)).rounds[: parameters.pop("extraction") + 1]
        parameters["step"] = sum(map(len, rounds)) - 1 + _AFTER_THE_ROUND[claim]
    return link(_WORDS[claim], "walk", **parameters)
