"""The judge of `pointer_children`."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import permutations
from typing import Any

from .judge_trees import items_of, named
from .results import Arguments, Mistake, Reply, are_whole
from .right_answers import right_nodes, subset_of

FIELDS = ("sum", "size", "p1", "p2", "p3", "p4", "tail")


def move_between(node: Sequence[Any], child: Sequence[Any]) -> str:
    if child[1] != node[1]:
        return "Add position 1"
    return "Move p1" if child[3] == node[3] else "Move p2"


def paired(given: Sequence[Any], right: Sequence[Any]) -> list[tuple[Any, Any]]:
    """Each given child with the right child most like it. None stands for no partner."""
    count = max(len(given), len(right))
    mine, true = ([*nodes, *[None] * count][:count] for nodes in (given, right))
    return min(
        (list(zip(mine, order)) for order in permutations(true)),
        key=lambda pairs: sum(x != y for a, b in pairs if a and b for x, y in zip(a, b)),
    )


MEANINGS = {
    "sum": "The sum gains the number that comes in, and loses any that goes out.",
    "size": "Only adding position 1 changes the size.",
    "p1": "p1 is the first 1 that follows a 0, or 0 if there is none.",
    "p2": "p2 is the end of the leading run, or 0 if there is none.",
    "p3": "p3 is the last 1.",
    "p4": "p4 is the next 1 after p1, or 0 if there is none.",
    "tail": "The tail holds the positions after p1, and is None if there are none.",
}
CONDITIONS = {
    "Move p1": "there is a p1, and the place after it exists and holds a 0",
    "Move p2": "there is a leading run, and the place after it exists",
    "Add position 1": "the 1s fill every position from 2 to p3, and no other",
}


def judge_pointers(arguments: Arguments, reply: Reply) -> None:
    (node, r), given = arguments, items_of(reply, "nodes")
    if not all(
        isinstance(each, tuple) and len(each) == 7 and are_whole(each[:6]) for each in given
    ):
        shape = "six whole numbers and a tail: (sum, size, p1, p2, p3, p4, tail)"
        raise Mistake("shape", f"Give a list of children, each with {shape}. No pointer is None.")
    if len(given) > 3:
        raise Mistake("extra", f"{len(given)} children came, but no node has more than two.")
    for mine, true in paired(given, right_nodes(node, r)):
        move = move_between(node, true or mine)
        kind, fault = fault_in_child(mine, true, move, len(r) - 1)
        if given.count(mine) > 1:
            kind, fault = "twice", "came twice."
        shares = bool(mine) and given.index(mine) in reply.get("sharing", ())
        if not kind and node[6] and true[6] and not shares:
            kind, fault = "copied", "copies the tail, which takes a step for each cell. "
            fault += "Use the parent's own tail, with at most one new cell in front."
        if kind:
            message = f'"{move}" from {named(subset_of(node), len(r) - 1)} {fault}'
            picture = {"kind": "nodes", "r": r, "node": node, "got": mine, "right": true}
            raise Mistake(kind, message, picture={**picture, "shares": shares})


def fault_in_child(mine: Any, true: Any, move: str, n: int) -> tuple[str, str]:
    condition = f"That move gives a child exactly when {CONDITIONS[move]}."
    if not true:
        return "extra", f"is not allowed. {condition}"
    if not mine:
        return "missing", f"is missing. {condition}"
    for name, given, right in zip(FIELDS, mine, true):
        if given != right:
            fault = f"Its {name} must be {right}, not {given!r}. {MEANINGS[name]}"
            return name, f"gives {named(subset_of(true), n)}. {fault}"
    return "", ""
