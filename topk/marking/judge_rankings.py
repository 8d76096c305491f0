"""The judge of `top_k` and `top_k_signed`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from math import comb
from typing import Any

from .judge_trees import items_of
from .results import Arguments, Mistake, Reply, Subset, are_whole
from .right_answers import smallest_sums, subsets_of


def fault_in_row(row: Any, numbers: Sequence[int], listed: Counter[Subset]) -> tuple[str, str]:
    """The kind and description of what is wrong with one (sum, members), whatever its rank."""
    is_pair = isinstance(row, tuple) and len(row) == 2
    if not (is_pair and isinstance(row[0], int) and are_whole(row[1])):
        return "shape", f"Each subset must come as (sum, members), like (10, [3, 7]), not {row!r}."
    total, members = row[0], sorted(row[1])
    if not members:
        return "empty", "The empty subset came. List only subsets that have a member."
    ways = 1  # equal numbers are different items, so several subsets may look alike
    for number, count in Counter(members).items():
        ways *= comb(numbers.count(number), count)
    if not ways:
        advice = "Members are the numbers themselves, not positions, and each is used at most once."
        return "members", f"{members} is not a subset of the numbers. {advice}"
    if sum(members) != total:
        return "sum", f"{members} adds up to {sum(members)}, but came with the sum {total}."
    if listed[tuple(members)] >= ways:
        often = "twice" if ways == 1 else f"{ways + 1} times, but only {ways} subsets look like it"
        return "twice", f"{members} came {often}. Each subset must have just one parent."
    return "", ""


def judge_ranking(arguments: Arguments, reply: Reply) -> None:
    (numbers, k), rows = arguments, items_of(reply, "(sum, members)")
    sums = smallest_sums(numbers, k)
    listed: Counter[Subset] = Counter()
    for index, row in enumerate(rows):
        kind, message = fault_in_row(row, numbers, listed)
        if kind == "shape":
            raise Mistake(kind, message)
        if kind or index == len(sums) or row[0] != sums[index]:
            break
        listed[tuple(sorted(row[1]))] += 1
    else:
        index, kind = len(rows), ""
        if index == len(sums):
            return
    due = None if index == len(sums) else (sums[index], unlisted(numbers, sums[index], listed))
    if not kind:
        kind, message = fault_in_order(rows, index, due, k)
    picture = {"kind": "lists", "numbers": numbers, "k": k, "same": rows[:index], "right": due}
    raise Mistake(kind, message, picture={**picture, "got": rows[index] if rows[index:] else None})


def unlisted(numbers: Sequence[int], total: int, listed: Counter[Subset]) -> list[int] | None:
    """A subset with this sum that has not come yet, or None if there are too many to search."""
    if len(numbers) > 12:
        return None
    left = Counter(subsets_of(sorted(numbers))) - listed
    return next(list(subset) for subset in left if sum(subset) == total)


def fault_in_order(rows: Sequence[Any], index: int, due: Any, k: int) -> tuple[str, str]:
    if due is None:
        return "too-many", f"{len(rows)} subsets came, but k is {k}. Stop after k."
    total, members = due
    subset = f"{members or 'A subset'}, whose sum is {total},"
    if index == len(rows):
        message = f"{subset} was never listed: your list ends after {index}, and k is {k}."
        return "missing", message
    if any(isinstance(row, tuple) and row[:1] == (total,) for row in rows[index:]):
        message = f"{subset} came too late: after a subset whose sum is {rows[index][0]}."
        return (
            "late",
            f"{message} Is the cheapest entry taken first? Can a child cost less than its parent?",
        )
    return "missing", f"{subset} was never listed, though one whose sum is {rows[index][0]} was."
