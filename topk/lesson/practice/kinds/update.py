"""Working out a child's pointers and sum from its parent's, with no bits to look at."""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from topk.lesson.practice.kinds.bits_and_pointers import (
    pointer_blanks,
    pointer_values,
    wrong_blanks,
)
from topk.lesson.practice.panels import NumberRow, StoredNode, Strip
from topk.lesson.practice.question import Answer, Blank, FillIn, Question
from topk.model import pointers as model
from topk.model.pointers import PointerNode, pointers_of, tail_of
from topk.model.subsets import Subset, one_based, to_bits, total

N = 8


class AskedMove(NamedTuple):
    """One way to make a child."""

    words: str  # completes "Make its child by ..."
    rule: Callable[[PointerNode, tuple[int, ...]], PointerNode | None]
    reasons: Callable[[PointerNode], tuple[str, str, str, str]]  # for the child's p1 to p4
    in_general: str  # the child's pointers, as a row of the guide's table


def _reasons_for_p1(parent: PointerNode) -> tuple[str, str, str, str]:
    return (
        "it points at the 1 that moved",
        "the leading run is untouched",
        _reason_for_p3(parent, moved=parent.p1),
        "the tail is untouched",
    )


def _reasons_for_p2(parent: PointerNode) -> tuple[str, str, str, str]:
    return (
        "the 1 that moved is now the first that follows a 0",
        "the leading run has lost its last 1",
        _reason_for_p3(parent, moved=parent.p2),
        "the next 1 is the parent’s p1" if parent.p1 else "no 1 follows the one that moved",
    )


def _reasons_for_new_root(parent: PointerNode) -> tuple[str, str, str, str]:
    return (
        "no 1 follows a 0 any more",
        "all the 1s now form the leading run",
        "the last 1 stays where it was",
        "there is no p1, and so no 1 after it",
    )


def _reason_for_p3(parent: PointerNode, moved: int) -> str:
    if parent.p3 == moved:
        return "the 1 that moved is the last 1"
    return "the last 1 stays where it was"


_MOVES = {  # by level
    1: AskedMove(
        "moving the 1 at p1 one place right",
        model.static_type_1,
        _reasons_for_p1,
        "(p1+1, p2, max(p3, p1+1), p4)",
    ),
    2: AskedMove(
        "turning the 0 at position 1 into a 1",
        model.incremental,
        _reasons_for_new_root,
        "(0, p3, p3, 0)",
    ),
    3: AskedMove(
        "moving the 1 at p2 one place right",
        model.static_type_2,
        _reasons_for_p2,
        "(p2+1, p2-1, max(p3, p2+1), p1)",
    ),
}


def update_pointers(random: Random) -> Question:
    level = random.choice(list(_MOVES))
    move = _MOVES[level]
    numbers = tuple(sorted(random.sample(range(1, 40), N)))
    parent, child = _random_edge(random, move, one_based(numbers))
    blanks = (*pointer_blanks(N), Blank("sum", "the total of its numbers"))
    values = (child.p1, child.p2, child.p3, child.p4, child.sum)
    arithmetic = _arithmetic(parent, child, one_based(numbers))
    reasons = (*move.reasons(parent), arithmetic)

    def mistakes(answer: Answer) -> list[str]:
        return [
            f"{blank.name} is {value}, not {given}: {reason}."
            for blank, value, given, reason in zip(blanks, values, answer, reasons, strict=True)
            if int(given) != value
        ]

    before, after = to_bits(parent.subset, N), to_bits(child.subset, N)
    changed = tuple(sorted(set(parent.subset) ^ set(child.subset)))
    return Question(
        prompt=f"Make this node’s child by {move.words}. What are the child’s pointers and sum?",
        picture=(
            NumberRow(numbers),
            StoredNode("The parent, as stored", parent.subset, parent.sum),
        ),
        form=FillIn(blanks),
        right=tuple(map(str, values)),
        mistakes=mistakes,
        hint=lambda answer: (
            f"{wrong_blanks(blanks, values, answer)} The parent’s bits are "
            f"{before}. Make the change there, and see which number joins and whether one leaves."
        ),
        solution=f"{pointer_values(values[:4])}. For the sum, {arithmetic}.\n\n"
        f"In terms of the parent’s pointers, such a child always has `{move.in_general}`.",
        chapter=5,
        gist=(parent.subset, child.subset),
        level=level,
        solved=(
            NumberRow(numbers),
            Strip(f"The parent, with sum {parent.sum}", before, with_pointers=True),
            Strip(f"The child, with sum {child.sum}", after, with_pointers=True, ringed=changed),
        ),
        secret=("pointers", child.subset),
    )


def _random_edge(
    random: Random, move: AskedMove, r: tuple[int, ...]
) -> tuple[PointerNode, PointerNode]:
    """The size is drawn first. Otherwise few parents would be small enough for p3 to move."""
    while True:
        subset = tuple(sorted(random.sample(range(1, N + 1), random.randint(2, 5))))
        parent = _stored(subset, r)
        if child := move.rule(parent, r):
            return parent, child


def _stored(subset: Subset, r: tuple[int, ...]) -> PointerNode:
    tail: model.Tail = None
    for position in reversed(tail_of(subset)):
        tail = (position, tail)
    return PointerNode(total(subset, r), len(subset), *pointers_of(subset), tail)


def _arithmetic(parent: PointerNode, child: PointerNode, r: tuple[int, ...]) -> str:
    (gained,) = set(child.subset) - set(parent.subset)
    if child.size > parent.size:
        return f"the number {r[gained]} joins, and {parent.sum} + {r[gained]} = {child.sum}"
    new, old = r[gained], r[gained - 1]
    return f"the number {new} replaces {old}, and {parent.sum} − {old} + {new} = {child.sum}"
