"""Algorithm 2: the final DAG is never built; a node's children come from its own fields.

p1: the first 1 after the first run of 0s (0 if there is none)
p2: the end of the leading run of 1s (0 if the bits start with 0)
p3: the last 1
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from topk.model.heap import Heap
from topk.model.subsets import Number, Numbers, Subset, from_bits, one_based


class BitNode(NamedTuple):
    sum: Number
    bits: str
    size: int
    p1: int
    p2: int
    p3: int

    @property
    def subset(self) -> Subset:
        return from_bits(self.bits)


def static_type_1(node: BitNode, r: Numbers) -> BitNode | None:
    """Move the 1 at p1 a step to the right, if that place is free."""
    total, bits, size, p1, p2, p3 = node
    if not (1 < p1 < len(bits) and bits[p1] == "0"):  # strings count from 0: this is B[p1 + 1]
        return None
    last = p3 + 1 if p3 == p1 else p3
    return BitNode(total + (r[p1 + 1] - r[p1]), _step_right(bits, p1), size, p1 + 1, p2, last)


def static_type_2(node: BitNode, r: Numbers) -> BitNode | None:
    """Move the last 1 of the leading run a step to the right."""
    total, bits, size, _, p2, p3 = node
    if not 0 < p2 < len(bits):
        return None
    last = p3 + 1 if p3 == p2 else p3
    return BitNode(total + (r[p2 + 1] - r[p2]), _step_right(bits, p2), size, p2 + 1, p2 - 1, last)


def incremental(node: BitNode, r: Numbers) -> BitNode | None:
    """Turn 011..100..0 into the root of the next size by adding position 1."""
    total, bits, size, p1, p2, p3 = node
    if (p1, p2, p3) != (2, 0, size + 1):
        return None
    return BitNode(total + r[1], "1" + bits[1:], size + 1, 0, p3, p3)


RULES = (static_type_1, static_type_2, incremental)


def algorithm_2(
    numbers: Iterable[Number],
    k: int | None = None,
    *,
    prune: bool = False,
    heap: Heap[BitNode] | None = None,
) -> Iterator[BitNode]:
    """The k best subsets. With `prune`, the heap keeps only the k − q that can still matter.

    >>> [node.bits for node in algorithm_2([3, 7, 12, 14], k=3, prune=True)]
    ['1000', '0100', '1100']
    """
    r = one_based(numbers)
    n = len(r) - 1
    heap = Heap() if heap is None else heap
    if n:
        heap.insert(BitNode(r[1], "1".ljust(n, "0"), size=1, p1=0, p2=1, p3=1))
    for q, node in enumerate(heap.extractions(k), 1):
        yield node
        for rule in RULES:
            if child := rule(node, r):
                heap.insert(child)
        # The paper has "if", but the heap can grow by one while its allowance shrinks by one.
        while prune and k is not None and len(heap) > k - q:
            heap.extract_max()


def _step_right(bits: str, position: int) -> str:
    return bits[: position - 1] + "01" + bits[position + 1 :]
