"""The right answers, from the definitions. They are slow, and are not how to solve the tasks."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import combinations
from typing import Any

from .results import Subset


def subsets_of(items: Sequence[int]) -> list[Subset]:
    return [each for size in range(len(items)) for each in combinations(items, size + 1)]


@cache
def final_tree(n: int) -> dict[Subset, Subset | None]:
    """Every subset's parent: the first subset, in dictionary order, with a shift that leads to
    it. A static shift wins over an incremental one."""
    subsets = subsets_of(range(1, n + 1))
    found: dict[Subset, Subset] = {}
    for subset in subsets:
        for position in subset:
            if position + 1 not in subset:
                found.setdefault(tuple(p + 1 if p == position else p for p in subset), subset)
    return {subset: found.get(subset, subset[1:] or None) for subset in subsets}


@cache
def children_in_tree(subset: Subset, n: int) -> list[Subset]:
    return [child for child, parent in final_tree(n).items() if parent == subset]


def node_of(subset: Subset, r: Sequence[Any]) -> tuple[Any, ...]:
    run = [position for index, position in enumerate(subset, 1) if position == index]
    p1, p4 = (*subset[len(run) :], 0, 0)[:2]
    tail: Any = None
    for position in reversed(subset[len(run) + 1 :]):
        tail = (position, tail)
    return sum(r[position] for position in subset), len(subset), p1, len(run), subset[-1], p4, tail


def smallest_sums(numbers: Sequence[int], k: int) -> list[int]:
    sums: list[int] = []
    for number in numbers:
        sums = sorted([number, *sums, *(total + number for total in sums)])[:k]
    return sums


def subset_of(node: Sequence[Any]) -> Subset:
    positions, cell = list(range(1, node[3] + 1)), node[2] and (node[2], node[6])
    while cell:
        position, cell = cell
        positions.append(position)
    return tuple(positions)


def right_nodes(node: Sequence[Any], r: Sequence[Any]) -> list[tuple[Any, ...]]:
    return [node_of(child, r) for child in children_in_tree(subset_of(node), len(r) - 1)]
