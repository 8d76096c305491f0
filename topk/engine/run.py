"""The record of one run of the pointer algorithm, and the readable way to make one."""

import time
from array import array
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from topk.engine.exact import Array
from topk.engine.plan import Plan
from topk.model.heap import Heap, oldest_first
from topk.model.pointers import PointerNode, pointers
from topk.model.subsets import Number, Subset

Report: TypeAlias = Callable[[int], None]  # told how many rounds are done

LOW_BITS = 32  # a cost too wide for one word keeps this many bits in `Run.low`
LINK = np.dtype([("p1", "u4"), ("tail", "u4")], align=True)  # how those two columns are stored


@dataclass(frozen=True, eq=False)
class Run:
    """One row per round, in 18 bytes: enough to recover every extracted node.

    A node's tail is the p1 and the tail of one of its ancestors, so `tail` holds the row of that
    ancestor. Following it ends at a band's root, where p1 is 0 and `tail` holds the size. The
    positions that are then still missing are the leading run, 1..p2.
    """

    base: Number  # the cost that the others are measured from, in units
    high: Array  # each node's cost above `base`
    low: Array | None
    p1: Array
    tail: Array
    children: Array  # how many the round inserted
    sizes: Array | None = None  # how many positions each node has, unless `size` fixes that

    def __len__(self) -> int:
        return len(self.p1)

    @property
    def nbytes(self) -> int:
        columns = (self.high, self.low, self.p1, self.tail, self.children, self.sizes)
        total = sum(column.nbytes for column in columns if column is not None)
        if self.high.dtype == object and len(self) > 0:
            total += len(self) * self.high[-1].__sizeof__()
        return int(total)

    def first(self, rounds: int) -> "Run":
        """The run as it stood after fewer rounds."""
        return replace(
            self,
            high=self.high[:rounds],
            low=None if self.low is None else self.low[:rounds],
            p1=self.p1[:rounds],
            tail=self.tail[:rounds],
            children=self.children[:rounds],
            sizes=None if self.sizes is None else self.sizes[:rounds],
        )

    def cost(self, row: int) -> Number:
        """The total cost of a node, in units."""
        if self.low is None:
            return self.base + self.high.item(row)
        return self.base + (self.high.item(row) << LOW_BITS) + self.low.item(row)

    def positions(self, row: int) -> Subset:
        """A node's positions, in time proportional to their number."""
        p1_at, tail_at = self.p1.item, self.tail.item
        rest = []
        while p1 := p1_at(row):
            rest.append(p1)
            row = tail_at(row)
        return (*range(1, tail_at(row) - len(rest) + 1), *rest)

    def find(self, positions: Subset) -> int | None:
        """The row of a node, if it was extracted. Follows its tail from the far end."""
        link, row = len(positions), None
        rest = [position for place, position in enumerate(positions, 1) if position != place]
        for p1 in (0, *reversed(rest)):
            rows = np.flatnonzero((self.p1 == p1) & (self.tail == link))
            if not len(rows):
                return None
            link = row = int(rows[0])
        return row

    def heap_sizes(self, rounds: Array) -> Array:
        """The size of the heap after each of these ascending numbers of rounds."""
        starts = [0, *rounds[:-1]]
        inserted = [self.children[a:b].sum() for a, b in zip(starts, rounds, strict=False)]
        sizes: Array = (len(self) > 0) + np.cumsum(inserted, dtype=np.int64) - rounds
        return sizes

    def insertions(self) -> int:
        """The root, and the children of every round including the last."""
        return (len(self) > 0) + int(self.children.sum())

    def peak(self) -> int:
        """The most nodes that the heap ever held."""
        size = peak = int(len(self) > 0)
        for start in range(0, len(self), 1 << 16):
            sizes = size + np.cumsum(self.children[start : start + (1 << 16)] - 1)
            size, peak = int(sizes[-1]), max(peak, int(sizes.max()))
        return peak


class _LinkingHeap(Heap[PointerNode]):
    """Remembers which round inserted each node, since `Run.tail` refers to rounds."""

    def __init__(self) -> None:
        super().__init__(oldest_first)
        self.row = -1
        self.parent_rows = array("i")
        self.parent_row = -1  # of the node extracted last

    def insert(self, node: PointerNode) -> None:
        self.parent_rows.append(self.row)
        super().insert(node)

    def extract_min(self) -> PointerNode:
        _, arrival, _ = self.entries[0]
        self.row += 1
        self.parent_row = self.parent_rows[arrival]
        return super().extract_min()


def run_readable(plan: Plan, rounds: int, report: Report, most_cost: Number | None = None) -> Run:
    """Record `rounds` extractions of the model's pointer algorithm, or those up to `most_cost`."""
    size = plan.size or 0
    # A round moves a 1 by one place at most, so later positions are out of reach.
    costs = plan.cost_units(0, size + rounds + 1) if rounds else []
    base = sum(costs[:size])
    heap = _LinkingHeap()
    high, p1, p2, tail, sizes = [], array("I"), array("I"), array("I"), array("I")
    reported = time.monotonic()
    for node in pointers(costs, rounds, size=plan.size, heap=heap):
        if most_cost is not None and node.sum > most_cost:
            break
        parent = heap.parent_row
        high.append(node.sum - base)
        p1.append(node.p1)
        p2.append(node.p2)
        sizes.append(node.size)
        if not node.p1:
            tail.append(node.size)
        elif node.p2 == p2[parent]:  # p1 moved, and the tail is the parent's
            tail.append(tail[parent])
        else:
            tail.append(parent)
        if heap.row % 64 == 0 and time.monotonic() > reported + 0.05:
            report(heap.row)
            reported = time.monotonic()
    children = np.bincount(np.array(heap.parent_rows[1:], dtype=np.intp), minlength=len(high))
    links = np.empty(len(high), LINK)
    links["p1"], links["tail"] = p1, tail
    return Run(
        base,
        high=np.array(high, dtype=object),
        low=None,
        p1=links["p1"],
        tail=links["tail"],
        children=children.astype(np.int8),
        sizes=np.array(sizes, dtype=np.uint8) if plan.size is None else None,
    )
