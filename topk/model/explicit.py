"""The two walks that follow the shift definitions directly: `local` and Algorithm 1."""

from collections.abc import Iterable, Iterator

import networkx as nx

from topk.model.heap import Heap, Node
from topk.model.shifts import mandatory_static_shifts
from topk.model.subsets import Number, Subset, from_bits, one_based, root, to_bits, total


def local(
    numbers: Iterable[Number], size: int, k: int | None = None, *, heap: Heap[Node] | None = None
) -> Iterator[Node]:
    """The k best subsets of one size: the heap H_i over the tree G_i.

    >>> [node.sum for node in local([3, 7, 12, 14], size=2, k=4)]
    [10, 15, 17, 19]
    """
    r = one_based(numbers)
    n = len(r) - 1
    heap = Heap() if heap is None else heap
    if 1 <= size <= n:
        heap.insert(Node(total(root(size), r), root(size)))
    for node in heap.extractions(k):
        yield node
        for child in mandatory_static_shifts(node.subset, n):
            heap.insert(Node(total(child, r), child))


def algorithm_1(
    numbers: Iterable[Number],
    graph: nx.DiGraph,
    k: int | None = None,
    *,
    heap: Heap[Node] | None = None,
    seen: set[Subset] | None = None,
) -> Iterator[Node]:
    """The k best subsets, over a DAG built beforehand. `seen` is the paper's T.

    T forgets a node once it is reported. That is safe only if no parent is reported after its
    child, which the heap's default order among equal sums ensures and the paper's does not.

    >>> from topk.model.dag import build_dag
    >>> [node.sum for node in algorithm_1([3, 7, 12, 14], build_dag(4, "incremental"), k=4)]
    [3, 7, 10, 12]
    """
    r = one_based(numbers)
    n = len(r) - 1
    heap = Heap() if heap is None else heap
    seen = set() if seen is None else seen
    start = _only_root(graph, n)
    heap.insert(Node(total(start, r), start))
    seen.add(start)
    for node in heap.extractions(k):
        yield node
        seen.remove(node.subset)
        for child in map(from_bits, graph.successors(to_bits(node.subset, n))):
            if child not in seen:
                heap.insert(Node(total(child, r), child))
                seen.add(child)


def _only_root(graph: nx.DiGraph, n: int) -> Subset:
    roots = [node for node, parents in graph.in_degree if parents == 0]
    if len(roots) != 1:
        raise ValueError(f"Algorithm 1 needs a connected stage; this graph has {len(roots)} roots")
    if len(roots[0]) != n:
        raise ValueError(f"the graph is for {len(roots[0])} numbers, but {n} were given")
    return from_bits(roots[0])
