"""Ways to find a subset's parent. Each undoes one shift, and gives None if it does not apply.

A shift raises the size or a position. So a chain of parents always ends, whatever the sums are.
"""

from collections.abc import Callable
from typing import NamedTuple

from topk.model.subsets import Numbers, Subset


def first_after_zero(subset: Subset) -> Subset | None:
    movable = _ones_after_a_zero(subset)
    return _moved_left(subset, movable[0]) if movable else None


def last_after_zero(subset: Subset) -> Subset | None:
    movable = _ones_after_a_zero(subset)
    return _moved_left(subset, movable[-1]) if movable else None


def first_left(subset: Subset) -> Subset | None:
    return _moved_left(subset, subset[0]) if subset[0] in _ones_after_a_zero(subset) else None


def last_left(subset: Subset) -> Subset | None:
    return _moved_left(subset, subset[-1]) if subset[-1] in _ones_after_a_zero(subset) else None


def drop_first(subset: Subset) -> Subset | None:
    return subset[1:] if len(subset) > 1 else None


def drop_last(subset: Subset) -> Subset | None:
    return subset[:-1] if len(subset) > 1 else None


class Move(NamedTuple):
    parent: Callable[[Subset], Subset | None]
    steps: tuple[str, ...]  # in words


_THAT_LEFT = "move that 1 one place left"
MOVES = {
    "first-after-zero": Move(first_after_zero, ("find the first 1 that follows a 0", _THAT_LEFT)),
    "last-after-zero": Move(last_after_zero, ("find the last 1 that follows a 0", _THAT_LEFT)),
    "first-left": Move(first_left, ("move the first 1 one place left, onto a 0",)),
    "last-left": Move(last_left, ("move the last 1 one place left, onto a 0",)),
    "drop-first": Move(drop_first, ("remove the first 1",)),
    "drop-last": Move(drop_last, ("remove the last 1",)),
}


def nearest_parent(subset: Subset, r: Numbers) -> Subset | None:
    """Of all subsets from which one shift leads to this one, the one with the largest sum.

    Among equal sums it is the one that a heap reports last, in the order `parents_first`.

    >>> nearest_parent((1, 3), (None, 3, 7, 12)), nearest_parent((1, 3), (None, 3, 7, 8))
    ((3,), (1, 2))
    """
    movable = reversed(_ones_after_a_zero(subset))
    moving = min(movable, key=lambda p: r[p] - r[p - 1], default=None)
    leaving = min(subset, key=r.__getitem__)
    if len(subset) > 1 and (moving is None or r[leaving] < r[moving] - r[moving - 1]):
        return tuple(p for p in subset if p != leaving)
    return _moved_left(subset, moving) if moving else None


def _ones_after_a_zero(subset: Subset) -> list[int]:
    return [p for p in subset if p > 1 and p - 1 not in subset]


def _moved_left(subset: Subset, position: int) -> Subset:
    index = subset.index(position)
    return (*subset[:index], position - 1, *subset[index + 1 :])
