"""The method on any tree: what describes a problem, and the search that `topk` exports."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from typing import Any, Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Search(Generic[T]):
    """A tree to search. It may be endless, and its nodes may be any objects."""

    root: T
    children: Callable[[T], Iterable[T]]
    score: Callable[[T], Any]
    label: Callable[[T], object] = str

    def __post_init__(self) -> None:
        for name in ("children", "score", "label"):
            if not callable(given := getattr(self, name)):
                raise TypeError(f"{name} must be a function of a node, not {type(given).__name__}")

    def children_of(self, node: T) -> Iterable[T]:
        found = self.children(node)
        if found is None:
            raise TypeError(f"children gave None for {node!r:.60}; for a leaf, return []")
        return found

    def unordered(self, parent: T, child: T, parents_score: Any, childs_score: Any) -> ValueError:
        """The error for an edge along which the score falls, or is NaN."""
        return ValueError(
            f"the edge from {parent!r:.60} to {child!r:.60} takes the score from "
            f"{parents_score!s:.60} to {childs_score!s:.60}; a child must score at least as much "
            "as its parent, or the order would be wrong"
        )


def best_first(
    root: T, children: Callable[[T], Iterable[T]], score: Callable[[T], Any]
) -> Iterator[T]:
    """The nodes of a tree, lowest score first, found only as they are asked for.

    Raises ValueError on meeting a child that scores below its parent.

    >>> numbers = best_first(1, lambda x: [3 * x, 3 * x + 1], score=lambda x: x)
    >>> [next(numbers) for _ in range(6)]
    [1, 3, 4, 9, 10, 12]
    """
    return _in_order(Search(root, children, score))


def _in_order(search: Search[T]) -> Iterator[T]:
    children_of, score = search.children_of, search.score
    arrival = 0  # settles equal scores, so that nodes are never compared
    heap = [(score(search.root), arrival, search.root)]
    while heap:
        least, _, node = heappop(heap)
        yield node
        for child in children_of(node):
            childs_score = score(child)
            if not childs_score >= least:  # unlike <, this catches NaN
                raise search.unordered(node, child, least, childs_score)
            arrival += 1
            heappush(heap, (childs_score, arrival, child))
