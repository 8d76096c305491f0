"""The min-heap H that every algorithm walks with.

The algorithms count nothing themselves: hand one a heap and read its figures afterwards,
or hand it a subclass that records each move.
"""

import heapq
from collections.abc import Callable, Iterator
from typing import Any, Generic, NamedTuple, Protocol, TypeAlias, TypeVar

from topk.model.subsets import Number, Subset


class Candidate(Protocol):
    """What the heap needs of a node."""

    @property
    def sum(self) -> Number: ...
    @property
    def subset(self) -> Subset: ...


class Node(NamedTuple):
    """The plainest candidate."""

    sum: Number
    subset: Subset


TieBreak: TypeAlias = Callable[[Candidate, int], Any]
N = TypeVar("N", bound=Candidate)


def parents_first(node: Candidate, arrival: int) -> tuple[int, Subset, int]:
    """By size, then positions. Every stage and algorithm then reports the same list."""
    subset = node.subset
    return len(subset), subset, arrival


def oldest_first(node: Candidate, arrival: int) -> int:
    """Takes constant time, and is enough in a tree, where no node arrives twice."""
    return arrival


def newest_first(node: Candidate, arrival: int) -> int:
    """Allowed by the paper's "ties are broken arbitrarily", and fatal to Algorithm 1."""
    return -arrival


TIE_BREAKS: dict[str, TieBreak] = {
    "parents-first": parents_first,
    "oldest-first": oldest_first,
    "newest-first": newest_first,
}


class Heap(Generic[N]):
    """Nodes by ascending sum; `tie_break` orders equal sums."""

    def __init__(self, tie_break: TieBreak = parents_first) -> None:
        self.tie_break = tie_break
        self.entries: list[tuple[Number, Any, N]] = []
        self.insertions = 0
        self.peak = 0

    def __len__(self) -> int:
        return len(self.entries)

    def insert(self, node: N) -> None:
        self._push((node.sum, self.tie_break(node, self.insertions), node))
        self.insertions += 1
        self.peak = max(self.peak, len(self.entries))

    def extract_min(self) -> N:
        return heapq.heappop(self.entries)[-1]

    def extract_max(self) -> N:
        """The paper finds this entry with a second heap, M. One scan is easier to read."""
        largest = max(self.entries)
        self.entries.remove(largest)
        heapq.heapify(self.entries)
        return largest[-1]

    def extractions(self, k: int | None) -> Iterator[N]:
        """Extract the minimum k times. Unlike the paper, stop if the heap runs empty."""
        q = 0
        while self.entries and (k is None or q < k):
            q += 1
            yield self.extract_min()

    def _push(self, entry: tuple[Number, Any, N]) -> None:
        heapq.heappush(self.entries, entry)
