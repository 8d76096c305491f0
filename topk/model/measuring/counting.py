"""A heap and a set that count what an algorithm of `topk.model` does with them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import networkx as nx

from topk.model.heap import Heap, TieBreak, oldest_first
from topk.model.pointers import pointers
from topk.model.stages import STAGES
from topk.model.subsets import Number, Subset, to_bits

Algorithm = Callable[..., Iterator[Any]]


class Round(NamedTuple):
    """One extraction and the insertions that follow it."""

    subset: Subset
    children: int  # inserted in this round
    insertions: int  # so far, the root's included
    heap_size: int  # at the end of the round
    lookups: int  # in T, so far

    @property
    def duplicates(self) -> int:
        """The lookups so far that found the child already waiting."""
        return self.lookups - (self.insertions - 1) if self.lookups else 0


class CountingSet(set[Subset]):
    """Algorithm 1's T. It counts its uses, and tells `on_duplicate` of each child found in it."""

    def __init__(self, on_duplicate: Callable[[Subset], None] = lambda subset: None) -> None:
        super().__init__()
        self.on_duplicate = on_duplicate
        self.lookups = 0
        self.operations = 0  # lookups, changes, and one for each member that is read through

    def __contains__(self, subset: Any) -> bool:
        self.lookups += 1
        self.operations += 1
        if found := super().__contains__(subset):
            self.on_duplicate(subset)
        return found

    def __iter__(self) -> Iterator[Subset]:
        self.operations += len(self)
        return super().__iter__()

    def add(self, subset: Subset) -> None:
        self.operations += 1
        super().add(subset)

    def discard(self, subset: object) -> None:
        self.operations += 1
        super().discard(subset)

    def remove(self, subset: Subset) -> None:
        self.operations += 1
        super().remove(subset)


class Ledger(Heap[Any]):
    """A heap that records each round. Its `seen` can serve as Algorithm 1's set T."""

    def __init__(self, tie_break: TieBreak = oldest_first) -> None:
        super().__init__(tie_break)
        self.seen = CountingSet()
        self.rounds: list[Round] = []

    def extractions(self, k: int | None) -> Iterator[Any]:
        for node in super().extractions(k):
            before = self.insertions
            yield node  # the algorithm inserts the children before it asks for the next node
            children = self.insertions - before
            self.rounds.append(
                Round(node.subset, children, self.insertions, len(self), self.seen.lookups)
            )

    def follow(self, run: Iterable[object]) -> list[Round]:
        """Run to its end an algorithm that was given this heap."""
        for _ in run:
            pass
        return self.rounds


def rounds_of(
    algorithm: Algorithm, values: Iterable[int], k: int | None, **how: Any
) -> list[Round]:
    """
    >>> from topk.model.eppstein import eppstein
    >>> [round.heap_size for round in rounds_of(eppstein, [3, 7, 12, 14], 3)]
    [2, 3, 4]
    """
    heap = Ledger()
    return heap.follow(algorithm(values, k, heap=heap, **how))


def partial_dag(numbers: Sequence[Number], k: int) -> nx.DiGraph:
    """The edges that leave the k best subsets at the incremental stage.

    Algorithm 1 follows no others, so it can be counted at an n for which G is too large to build.

    >>> list(partial_dag([3, 7, 12], 1).edges)
    [('100', '010'), ('100', '110'), ('100', '101')]
    """
    n, graph = len(numbers), nx.DiGraph()
    for node in pointers(numbers, k):
        for child, _ in STAGES["incremental"].children(node.subset, n):
            graph.add_edge(to_bits(node.subset, n), to_bits(child, n))
    return graph
