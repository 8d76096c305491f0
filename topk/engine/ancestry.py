"""A node's pointers and its path from the root, worked out from its positions alone."""

from dataclasses import dataclass, field
from typing import NamedTuple

from topk.engine.plan import Plan
from topk.model.subsets import Number, Subset

ROOT, TYPE_1, TYPE_2, INCREMENTAL = "root", "static, by p₁", "static, by p₂", "incremental"


class Pointers(NamedTuple):
    p1: int
    p2: int
    p3: int
    p4: int


@dataclass(frozen=True)
class PathNode:
    """A node on a path, with the caller's sum and the rule that made it from its parent."""

    sum: Number
    rule: str
    p1: int
    p2: int
    p3: int
    p4: int
    # The tail is the end of a descendant's positions: shared, as subsets can be huge.
    _descendant: Subset = field(repr=False)
    _tail_start: int = field(repr=False)

    @property
    def positions(self) -> Subset:
        rest = (self.p1, *self._descendant[self._tail_start :]) if self.p1 else ()
        return (*range(1, self.p2 + 1), *rest)


class Path(NamedTuple):
    edges: int  # from the root to the node, however few of the nodes are listed
    nodes: list[PathNode]


def pointers_of(positions: Subset) -> Pointers:
    """The four pointers of a node; all 0 for the start set, which is no node.

    >>> pointers_of((1, 2, 5, 7, 8))
    Pointers(p1=5, p2=2, p3=8, p4=7)
    """
    p2 = next((place for place, p in enumerate(positions) if p != place + 1), len(positions))
    p1, p4, *_ = (*positions[p2 : p2 + 2], 0, 0)
    return Pointers(p1, p2, positions[-1] if positions else 0, p4)


def path_to(plan: Plan, positions: Subset, most: int) -> Path:
    """The last `most` nodes on the way from the root to a node."""
    if not positions:
        return Path(0, [])
    size = len(positions)
    root_total = size * (size + 1) // 2
    # A static edge adds 1 to the total of the positions; G_i leads to G_(i+1) in i + 1 edges.
    edges = sum(positions) - root_total + (root_total - 1 if plan.size is None else 0)
    p1, p2, _, _ = pointers_of(positions)
    cost = plan.units_of(positions)
    nodes: list[PathNode] = []
    for depth in range(edges, max(-1, edges - most), -1):
        rule = (TYPE_2 if p1 == p2 + 2 else TYPE_1) if p1 else (INCREMENTAL if depth else ROOT)
        has_tail = p1 and p2 + 1 < len(positions)
        p3, p4 = (positions[-1], positions[p2 + 1]) if has_tail else (p1 or p2, 0)
        nodes.append(PathNode(plan.sum_for(cost), rule, p1, p2, p3, p4, positions, p2 + 1))
        if rule == INCREMENTAL:
            cost -= plan.units_of([1])
            positions = tuple(range(2, p2 + 1))
            p1, p2 = 2, 0
        elif rule != ROOT:
            cost -= plan.units_of([p1]) - plan.units_of([p1 - 1])
            p1, p2 = (p4, p2 + 1) if rule == TYPE_2 else (p1 - 1, p2)
    return Path(edges, nodes[::-1])
