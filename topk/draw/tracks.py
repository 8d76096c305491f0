"""A track of its own for every edge of a small graph.

Each incremental edge tries its possible routes, shortest first, and takes the first that clashes
with nothing drawn so far. If all of them clash, it takes the place of the fewest other edges, and
those choose again. Edges may cross, but not at an arrowhead and not at a shallow angle.
"""

from collections import deque
from collections.abc import Iterable, Sequence
from math import inf, radians, sin

from topk.draw.candidate_routes import HalfRoute, HalfRoutes, shortest_first
from topk.draw.layout import Layout, Point
from topk.draw.routing import HEAD_LENGTH, Router, rounded
from topk.draw.segments import Extent, Segment, joining
from topk.model.edges import Edge, kind_of
from topk.model.subsets import root

# The least distances between centre lines, in the layout's units.
_LINE_GAP = 3.4  # of two edges that run the same direction
_HEAD_TO_LINE = 4.9
_HEAD_TO_HEAD = 6.9
_NEARLY_PARALLEL = sin(radians(20))
_TRIES_PER_EDGE = 3
_FIXED = 1000  # the cost of clashing with a static edge, which never moves


class Track:
    """An edge's line, or a part of it. Only the part that arrives has an arrowhead."""

    def __init__(self, points: Sequence[complex], *, arrives: bool = True) -> None:
        self.points = points
        self.lines = joining(points)
        self.extent = self.lines[0].extent if len(points) == 2 else Extent(points)
        self.bends = []  # a rounded corner runs in directions that neither of its lines has
        if len(points) > 2:
            for start, _, end in rounded(self.corners()):
                if start != end:  # they meet where a line doubles back
                    self.bends.append(Segment(complex(*start), complex(*end)))
        self.head = None
        if arrives:  # the wide half of the arrowhead: a margin around that covers the tip too
            last = self.lines[-1]
            base = last.length - HEAD_LENGTH
            self.head = Segment(last.at(base), last.at(base + HEAD_LENGTH / 2))

    def corners(self) -> list[Point]:
        return [Point(point.real, point.imag) for point in self.points]

    def clashes_with(self, other: "Track") -> bool:
        if not self.extent.is_near(other.extent, _HEAD_TO_HEAD):
            return False
        if self._runs_along(other) or self._touches_head(other) or other._touches_head(self):
            return True
        return bool(self.head and other.head and self.head.is_within(_HEAD_TO_HEAD, other.head))

    def _runs_along(self, other: "Track") -> bool:
        for line in self.lines + self.bends:
            for theirs in other.lines + other.bends:
                if line.sine_with(theirs) < _NEARLY_PARALLEL and line.is_within(_LINE_GAP, theirs):
                    return True
        return False

    def _touches_head(self, other: "Track") -> bool:
        head = other.head
        if head is None or not self.extent.is_near(head.extent, _HEAD_TO_LINE):
            return False
        return any(line.is_within(_HEAD_TO_LINE, head) for line in self.lines)


def separate_routes(layout: Layout, edges: Iterable[Edge]) -> dict[Edge, list[Point]]:
    """The corners of each edge. A graph too crowded for the search keeps a few clashes."""
    router, halves = Router(layout), HalfRoutes(layout)
    direct = {edge: Track([complex(*point) for point in router.route(*edge)]) for edge in edges}
    drawn = {edge: track for edge, track in direct.items() if kind_of(*edge) == "static"}
    movable = sorted(direct.keys() - drawn.keys(), key=_priority)
    cost_to_move = dict.fromkeys(movable, 1) | dict.fromkeys(drawn, _FIXED)
    waiting, tries = deque(movable), _TRIES_PER_EDGE * len(movable)
    while waiting:
        edge = waiting.popleft()
        track = _Search(halves, edge, drawn, cost_to_move).best() or direct[edge]
        tries -= 1
        for other in movable:
            if tries > 0 and other in drawn and track.clashes_with(drawn[other]):
                del drawn[other]
                waiting.append(other)
                cost_to_move[other] += 1  # or two edges would take each other's place for ever
        drawn[edge] = track
    return {edge: track.corners() for edge, track in drawn.items()}


def _priority(edge: Edge) -> tuple[bool, bool, bool, Edge]:
    """Edges that last through more stages choose first, so that they keep their routes."""
    parent, child = edge
    return child[1:] != parent, child[0] != 1, child != root(len(child)), edge


class _Search:
    """For one edge, the route whose clashes cost least. Of those, the shortest."""

    def __init__(
        self,
        halves: HalfRoutes,
        edge: Edge,
        drawn: dict[Edge, Track],
        cost_to_move: dict[Edge, int],
    ) -> None:
        self.halves = halves
        outs, ins = halves.out_of(edge[0]), halves.into(edge[1])
        area = Extent([point for half in outs + ins for point in half.points])
        self.costs = {
            track: cost_to_move[other]
            for other, track in drawn.items()
            if area.is_near(track.extent, _HEAD_TO_HEAD)
        }
        self.nearby = list(self.costs)
        self.outs = {half: self._clashes_of(half.points, arrives=False) for half in outs}
        self.ins = {half: self._clashes_of(half.points[::-1], arrives=True) for half in ins}

    def best(self) -> Track | None:
        # Nearly always there is a route with no clash, and looking only for those is far quicker.
        free_outs = [half for half, clashes in self.outs.items() if not clashes]
        free_ins = [half for half, clashes in self.ins.items() if not clashes]
        if track := self._best_of(free_outs, free_ins, limit=1):
            return track
        return self._best_of(list(self.outs), list(self.ins), limit=inf)

    def _best_of(self, outs: list[HalfRoute], ins: list[HalfRoute], limit: float) -> Track | None:
        """Only a route that costs less than `limit` will do."""
        best = None
        for out, into in shortest_first(outs, ins):
            if self._costs_at_least(limit, out, into) or not self.halves.can_join(out, into):
                continue
            route = Track([*out.points, *reversed(into.points)])
            cost = sum(self.costs[track] for track in self.nearby if route.clashes_with(track))
            if cost < limit:
                best, limit = route, cost
            if cost == 0:
                break
        return best

    def _costs_at_least(self, limit: float, out: HalfRoute, into: HalfRoute) -> bool:
        """A quick way to rule a route out, from what is known about its two ends."""
        known = self.outs[out] | self.ins[into]
        cost = sum(self.costs[track] for track in known)
        if cost >= limit:
            return True
        middle = Track([out.points[-1], into.points[-1]], arrives=into.is_direct)
        for index, track in enumerate(self.nearby):
            if track not in known and middle.clashes_with(track):
                cost += self.costs[track]
                if cost >= limit:
                    self.nearby.insert(0, self.nearby.pop(index))  # it may block the next one too
                    return True
        return False

    def _clashes_of(self, points: Sequence[complex], *, arrives: bool) -> set[Track]:
        if len(points) == 1:
            return set()
        part = Track(points, arrives=arrives)
        return {track for track in self.nearby if part.clashes_with(track)}
