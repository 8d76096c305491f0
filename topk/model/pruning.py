"""The paper's ways to keep the heap small. Give one of these heaps to the algorithm that it names.

After q of the k reports, only k − q more are wanted, so the heap need not hold more than that.
"""

from collections.abc import Iterator

from topk.model.heap import Heap, Node, oldest_first
from topk.model.on_demand import BitNode
from topk.model.subsets import Subset


class CappedHeap(Heap[Node]):
    """For Algorithm 1, as §3.4 describes it. A node that is dropped also leaves T, `seen`."""

    def __init__(self, k: int, seen: set[Subset]) -> None:
        super().__init__(oldest_first)
        self.wanted = k
        self.seen = seen

    def insert(self, node: Node) -> None:
        self.drop_unwanted()  # first, because the new node is not in T yet
        super().insert(node)

    def extract_min(self) -> Node:
        self.drop_unwanted()
        self.wanted -= 1
        return super().extract_min()

    def drop_unwanted(self) -> None:
        while len(self) > self.wanted:
            self.seen.discard(self.extract_max().subset)


class PrintedPruning(Heap[BitNode]):
    """For Algorithm 2, as its pseudocode has it: a second heap M, and one removal a round."""

    def __init__(self, k: int) -> None:
        super().__init__(oldest_first)
        self.k = k
        self.m: list[BitNode] = []  # what the max-heap M holds
        self.pruned: list[BitNode] = []

    def insert(self, node: BitNode) -> None:
        super().insert(node)
        self.m.append(node)

    def extractions(self, k: int | None) -> Iterator[BitNode]:
        for q, node in enumerate(super().extractions(k), 1):
            yield node  # the algorithm inserts its children before it asks for the next
            if len(self) > self.k - q:
                self.drop_largest()

    def drop_largest(self) -> None:
        largest = self.extract_max()
        self.m.remove(largest)
        self.pruned.append(largest)


class PruningWithMatchingM(PrintedPruning):
    """The same, with the line that the pseudocode lacks: a reported node leaves M too."""

    def extract_min(self) -> BitNode:
        node = super().extract_min()
        self.m.remove(node)
        return node
