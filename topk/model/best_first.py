"""The idea under all the algorithms here: walk a tree with a heap, lowest score first."""

import heapq
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import Any, TypeVar

T = TypeVar("T")


def best_first(
    root: T, children: Callable[[T], Iterable[T]], score: Callable[[T], Any]
) -> Iterator[T]:
    """Every node of a tree. They come in order of score if no child scores below its parent.

    >>> tree = {"a": ["bbb", "cc"], "bbb": [], "cc": ["dddd"], "dddd": []}
    >>> list(best_first("a", tree.get, len))
    ['a', 'cc', 'bbb', 'dddd']
    """
    arrival = count()  # settles equal scores, so that nodes are never compared
    heap = [(score(root), next(arrival), root)]
    while heap:
        _, _, node = heapq.heappop(heap)
        yield node
        for child in children(node):
            heapq.heappush(heap, (score(child), next(arrival), child))
