"""A heap and a set that count what an algorithm of `topk.model` does with them."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from topk.engine.distributions import generate
from topk.model.heap import Heap, TieBreak, oldest_first
from topk.model.subsets import Subset

Algorithm = Callable[..., Iterator[Any]]
TABLE_2_N = 100  # the smallest n of the paper's experiments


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
        return self.lookups - (self.insertions - 1)


class CountingSet(set[Subset]):
    lookups = 0

    def __contains__(self, subset: object) -> bool:
        self.lookups += 1
        return super().__contains__(subset)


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


def random_numbers(n: int, seed: int = 1) -> list[int]:
    """Uniform integers from 1 to 10⁶, which come close to the paper's Table 2."""
    numbers: list[int] = generate("uniform", n, seed).tolist()
    return numbers
