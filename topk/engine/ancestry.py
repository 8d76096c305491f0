"""A node's path from the root, worked out from its positions alone."""

from dataclasses import dataclass, field
from typing import NamedTuple

from topk.engine.plan import Plan
from topk.model.pointers import pointers_of
from topk.model.subsets import Number, Subset

ROOT, TYPE_1, TYPE_2, INCREMENTAL = "root", "static, by p₁", "static, by p₂", "incremental"


@dataclass(frozen=True)
class PathNode:
    """A node on a path, with the caller's sum and the rule that made it from its parent."""

    sum: Number
    rule: str
    p1: int
    p2: int
    p3: int
    p4: int
    # A node's tail is the end of any descendant's positions. Sharing them saves a copy per node.
    _descendant: Subset = field(repr=False)
    _tail_start: int = field(repr=False)

    @property
    def positions(self) -> Subset:
        leading_run = tuple(range(1, self.p2 + 1))
        if not self.p1:
            return leading_run
        return (*leading_run, self.p1, *self._descendant[self._tail_start :])


class Path(NamedTuple):
    edges: int  # of the whole path, even if `nodes` holds only its end
    nodes: list[PathNode]


def path_to(plan: Plan, positions: Subset, most: int) -> Path:
    """The last `most` nodes on the way from the root to a node."""
    if not positions:
        return Path(0, [])
    edges = _depth(positions, any_size=plan.size is None)
    p1, p2, _, _ = pointers_of(positions)
    cost = plan.units_of(positions)
    nodes: list[PathNode] = []
    for depth in range(edges, max(-1, edges - most), -1):
        rule = _rule_that_made(p1, p2, depth)
        p3, p4 = _p3_and_p4(p1, p2, positions)
        nodes.append(PathNode(plan.sum_for(cost), rule, p1, p2, p3, p4, positions, p2 + 1))
        if rule == INCREMENTAL:  # a band's root drops its first 1
            cost -= plan.units_of([1])
            positions = tuple(range(2, p2 + 1))
            p1, p2 = 2, 0
        elif rule != ROOT:  # the 1 at p1 moves one place left
            cost -= plan.units_of([p1]) - plan.units_of([p1 - 1])
            if rule == TYPE_2:  # and joins the leading run
                p1, p2 = p4, p2 + 1
            else:
                p1 -= 1
    return Path(edges, nodes[::-1])


def _depth(positions: Subset, *, any_size: bool) -> int:
    """The number of edges above a node. Each static shift adds 1 to the total of its positions."""
    size = len(positions)
    root_total = size * (size + 1) // 2
    below_band_root = sum(positions) - root_total
    if not any_size:
        return below_band_root
    return below_band_root + root_total - 1  # the root of G_(i+1) is i + 1 edges below that of G_i


def _rule_that_made(p1: int, p2: int, depth: int) -> str:
    if depth == 0:
        return ROOT
    if p1 == 0:
        return INCREMENTAL
    if p1 == p2 + 2:
        return TYPE_2
    return TYPE_1


def _p3_and_p4(p1: int, p2: int, descendant: Subset) -> tuple[int, int]:
    """The last 1, and the next 1 after p1, given the positions of a descendant in the band."""
    if p1 == 0:
        return p2, 0
    if len(descendant) == p2 + 1:  # there is no tail
        return p1, 0
    return descendant[-1], descendant[p2 + 1]
