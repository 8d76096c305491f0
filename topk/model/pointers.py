"""The paper's last algorithm: four pointers in place of the bit vector.

A subset is the positions 1..p2, then p1, then a tail, whose 1s no static shift in the tree moves:

    1 1 0 0 1 0 1 1 0       p1 = 5  the first 1 after the first run of 0s
      ^     ^   ^ ^         p2 = 2  the end of the leading run of 1s
      p2    p1 p4 p3        p3 = 8  the last 1
                            p4 = 7  the next 1 after p1, where the tail starts

A pointer with nothing to point at is 0. Tails are linked lists that relatives share, so a child
costs constant time and space. The paper names p4 but not its updates; those are ours.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from topk.model.by_eye import first_one_after_a_zero
from topk.model.heap import Heap, oldest_first
from topk.model.subsets import Number, Numbers, Subset, one_based

Tail: TypeAlias = "tuple[int, Tail] | None"


class Pointers(NamedTuple):
    p1: int
    p2: int
    p3: int
    p4: int


def pointers_of(subset: Subset) -> Pointers:
    """Read off the positions. The algorithm never does that: it updates its parent's pointers.

    >>> pointers_of((1, 2, 5, 7, 8))
    Pointers(p1=5, p2=2, p3=8, p4=7)
    """
    p1 = first_one_after_a_zero(subset)
    if p1 is None:
        return Pointers(p1=0, p2=len(subset), p3=len(subset), p4=0)
    tail = tail_of(subset)
    return Pointers(p1=p1, p2=subset.index(p1), p3=subset[-1], p4=tail[0] if tail else 0)


def tail_of(subset: Subset) -> Subset:
    """The positions after p1.

    >>> tail_of((1, 2, 5, 7, 8))
    (7, 8)
    """
    p1 = first_one_after_a_zero(subset)
    return () if p1 is None else subset[subset.index(p1) + 1 :]


class PointerNode(NamedTuple):
    sum: Number
    size: int
    p1: int
    p2: int
    p3: int
    p4: int
    tail: Tail

    @property
    def subset(self) -> Subset:
        """The positions, recovered in time proportional to their number."""
        positions = list(range(1, self.p2 + 1))
        rest = (self.p1, self.tail) if self.p1 else None
        while rest:
            position, rest = rest
            positions.append(position)
        return tuple(positions)


def static_type_1(node: PointerNode, r: Numbers) -> PointerNode | None:
    """Move the 1 at p1 a step to the right, unless the tail or the end is in the way."""
    total, size, p1, p2, p3, p4, tail = node
    if not (1 < p1 < len(r) - 1 and p4 != p1 + 1):
        return None
    last = p3 + 1 if p3 == p1 else p3
    return PointerNode(total + (r[p1 + 1] - r[p1]), size, p1 + 1, p2, last, p4, tail)


def static_type_2(node: PointerNode, r: Numbers) -> PointerNode | None:
    """Move the last 1 of the leading run a step to the right. The old p1 joins the tail."""
    total, size, p1, p2, p3, _, tail = node
    if not 0 < p2 < len(r) - 1:
        return None
    last = p3 + 1 if p3 == p2 else p3
    tail = (p1, tail) if p1 else None
    return PointerNode(total + (r[p2 + 1] - r[p2]), size, p2 + 1, p2 - 1, last, p1, tail)


def incremental(node: PointerNode, r: Numbers) -> PointerNode | None:
    """Turn 011..100..0 into the root of the next size by adding position 1."""
    total, size, p1, p2, p3, _, _ = node
    if (p1, p2, p3) != (2, 0, size + 1):
        return None
    return PointerNode(total + r[1], size + 1, 0, p3, p3, 0, None)


STATIC_RULES = (static_type_1, static_type_2)
RULES = (*STATIC_RULES, incremental)


def pointers(
    numbers: Iterable[Number],
    k: int | None = None,
    *,
    size: int | None = None,
    heap: Heap[PointerNode] | None = None,
) -> Iterator[PointerNode]:
    """The k best subsets of non-negative numbers, or the k best of one size of any numbers.

    >>> [(node.sum, node.subset) for node in pointers([3, 7, 12, 14], k=4)]
    [(3, (1,)), (7, (2,)), (10, (1, 2)), (12, (3,))]
    """
    r = one_based(numbers)
    first, rules = (1, RULES) if size is None else (size, STATIC_RULES)
    heap = Heap(oldest_first) if heap is None else heap
    if 1 <= first < len(r):
        heap.insert(PointerNode(sum(r[1 : first + 1]), first, 0, first, first, 0, None))
    for node in heap.extractions(k):
        yield node
        for rule in rules:
            if child := rule(node, r):
                heap.insert(child)
