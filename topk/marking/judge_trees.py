"""Judges of `parent` and `children`. A judge raises a Mistake if it finds one in a reply."""

from __future__ import annotations

import sys
from typing import Any

from .results import Arguments, Mistake, Reply, Subset, are_whole, frozen
from .right_answers import children_in_tree, final_tree


def named(subset: Subset, n: int) -> str:
    bits = "".join("1" if position in subset else "0" for position in range(1, n + 1))
    return f"{subset} (bits {bits})"


def items_of(reply: Reply, things: str) -> tuple[Any, ...]:
    items = frozen(reply["value"])
    if items is None:
        advice = f"Return a list of {things}, or yield them. If there are none, return []."
        raise Mistake("shape", f"The function gave None. {advice}")
    if not isinstance(items, tuple):
        raise Mistake("shape", f"The function must give a list of {things}, or yield them.")
    return items


def require_subset(value: Any, n: int, advice: str) -> None:
    if not are_whole(value):
        raise Mistake(
            "shape", f"{value!r} is not a subset, which is a tuple of positions. {advice}"
        )
    if not value or min(value) < 1:
        raise Mistake("position", f"{value} is no subset: it needs positions, counted from 1.")
    if max(value) > n:
        raise Mistake("position", f"{value} goes past the last position, which is n = {n}.")
    if len(set(value)) < len(value):
        raise Mistake("position", f"{value} has a position twice. A 1 can only move onto a 0.")
    if list(value) != sorted(value):
        raise Mistake("shape", f"The positions of {value} must be in ascending order.")


def parent_rule(subset: Subset) -> str:
    """Why a subset has the parent that it has."""
    parent = final_tree(subset[-1])[subset]
    if parent is None:
        return "(1,) is the root of the whole tree, so its parent is None."
    if len(parent) < len(subset):
        return f"{subset} has no 1 after a 0. As a band's root it drops its first 1: {parent}."
    moved = min(set(subset) - set(parent))
    return f"In {subset}, the first 1 that follows a 0 is at {moved}, so its parent is {parent}."


def judge_parent(arguments: Arguments, reply: Reply) -> None:
    (subset,), given = arguments, frozen(reply["value"])
    right = final_tree(subset[-1])[subset]
    if given == right:
        return
    if given and right:
        require_subset(given, sys.maxsize, "A tuple of one needs its comma: (2,).")
    raise Mistake(
        "parent",
        f"The parent of {named(subset, max(subset[-1], 4))} is wrong. {parent_rule(subset)}",
    )


def judge_children(arguments: Arguments, reply: Reply) -> None:
    (subset, n), given = arguments, items_of(reply, "subsets")
    right = children_in_tree(subset, n)
    for child in given:
        require_subset(child, n, "Even a single child goes in a list: [(2,)].")
        if given.count(child) > 1:
            raise Mistake("twice", f"The child {child} came twice.")
        if child not in right:
            raise Mistake(
                "extra",
                f"{named(child, n)} is no child of {named(subset, n)}. {parent_rule(child)}",
            )
    for child in right:
        if child not in given:
            move = "Adding position 1 gives it, and it is a band's root."
            if len(child) == len(subset):
                move = f"Moving the 1 at position {min(set(subset) - set(child))} right gives it."
            raise Mistake(
                "missing", f"{named(subset, n)} also has the child {named(child, n)}. {move}"
            )
