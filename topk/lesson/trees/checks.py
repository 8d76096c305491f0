"""Four questions about a rule. Each is answered for the tree that is drawn, and for larger ones."""

from collections.abc import Sequence
from functools import cache
from statistics import median_low
from typing import NamedTuple

from topk.draw.labels import Items, shortened, shown
from topk.lesson.trees.picture import Marks, in_given_order, marks_of
from topk.model.measuring.random_numbers import random_numbers
from topk.model.subsets import Number, Subset, all_subsets, root, to_bits, total
from topk.model.trees.rules import ParentRule
from topk.support.text import counted

CHECKED_N = 10
_QUOTED_NS = range(4, CHECKED_N + 1, 2)


class Fact(NamedTuple):
    good: bool | None  # None if there is no right or wrong
    words: str  # Markdown


class Survey(NamedTuple):
    """What a rule does for every n up to CHECKED_N. Only `nearest` depends on the numbers used."""

    first_cut_off: int | None  # the smallest n at which it misses a subset
    most_children: dict[int, int]  # by n


@cache
def survey(rule: ParentRule) -> Survey:
    by_n = {n: marks_of(rule, sorted(random_numbers(n))) for n in range(1, CHECKED_N + 1)}
    return Survey(
        next((n for n, marks in by_n.items() if marks.cut_off), None),
        {n: len(marks.widest) for n, marks in by_n.items()},
    )


def answers(rule: ParentRule, numbers: Sequence[Number], marks: Marks) -> list[Fact]:
    n = len(numbers)
    return [
        _reach(rule, n, marks),
        _order(numbers, marks),
        _children(rule, n, marks),
        _leaves(numbers, marks),
    ]


def _reach(rule: ParentRule, n: int, marks: Marks) -> Fact:
    if marks.cut_off:
        words = (
            f"**{len(marks.cut_off):,} of {2**n - 1:,} subsets cut off**, and never reported. "
            f"The rule gives {_bits(marks.cut_off[0], n)} no parent."
        )
        return Fact(False, words)
    if later := survey(rule).first_cut_off:
        return Fact(False, f"**Subsets are cut off** from n = {later}, though not here.")
    words = f"**Every subset is reached** from {_bits(root(1), n)}."
    return Fact(True, words)


def _order(numbers: Sequence[Number], marks: Marks) -> Fact:
    if not marks.lowering:
        return Fact(True, "**No edge lowers the sum**, so a heap reports in order.")
    items, count = Items(tuple(numbers)), len(marks.lowering)
    parent, child = (
        f"{_bits(node, len(numbers))} ({shortened(shown(items.total(node)))})"
        for node in marks.lowering[0]
    )
    words = (
        f"**{counted(count, 'edge')} {'lowers' if count == 1 else 'lower'} the sum.** "
        f"A heap cannot report {child} before its parent {parent}."
    )
    return Fact(False, words)


def _children(rule: ParentRule, n: int, marks: Marks) -> Fact:
    count = len(marks.widest)
    words = "**No node has a child.**"
    if count:
        words = f"**Most children: {count}**, at {_bits(marks.widest[0][0], n)}."
    most = [survey(rule).most_children[each] for each in _QUOTED_NS]
    counts = ", ".join(f"{each} at n = {at}" for each, at in zip(most, _QUOTED_NS, strict=True))
    if rule.uses_sums:
        return Fact(None, f"{words} That depends on the numbers. Random ones gave {counts}.")
    if most[-2] < most[-1]:
        return Fact(False, f"{words} That grows with n: {counts}.")
    limit = "" if count == most[-1] else f" past {most[-1]}"
    return Fact(True, f"{words} That does not grow{limit} with n.")


def _leaves(numbers: Sequence[Number], marks: Marks) -> Fact:
    r = in_given_order(numbers)
    middle = median_low(total(subset, r) for subset in all_subsets(len(numbers)))
    cheap = sum(total(leaf, r) <= middle for leaf in marks.leaves)
    leaves = "1 leaf" if len(marks.leaves) == 1 else f"{len(marks.leaves):,} leaves"
    words = (
        f"**{leaves}**, {cheap:,} in the cheaper half of the sums. "
        "The heap shrinks only when a leaf is reported."
    )
    return Fact(None, words)


def _bits(subset: Subset, n: int) -> str:
    return f"`{to_bits(subset, n)}`"
