"""Eppstein's method, the paper's baseline: another tree over the same subsets."""

from collections.abc import Iterable, Iterator

from topk.model.heap import Heap, Node
from topk.model.subsets import Number, Subset, one_based, total


def eppstein_children(subset: Subset, n: int) -> list[Subset]:
    """Replace the last position by the next one, or append the next one.

    >>> eppstein_children((1, 3), 4)
    [(1, 4), (1, 3, 4)]
    """
    following = subset[-1] + 1
    return [(*subset[:-1], following), (*subset, following)] if following <= n else []


def eppstein(
    numbers: Iterable[Number], k: int | None = None, *, heap: Heap[Node] | None = None
) -> Iterator[Node]:
    """The k best subsets of non-negative numbers.

    >>> [node.sum for node in eppstein([3, 7, 12, 14], k=4)]
    [3, 7, 10, 12]
    """
    r = one_based(numbers)
    n = len(r) - 1
    heap = Heap() if heap is None else heap
    if n:
        heap.insert(Node(r[1], (1,)))
    for node in heap.extractions(k):
        yield node
        for child in eppstein_children(node.subset, n):
            heap.insert(Node(total(child, r), child))
