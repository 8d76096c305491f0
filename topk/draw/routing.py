"""Quick routes for edges, which keep clear of unrelated nodes but may share a track.

A static edge joins neighbouring rows, so the gap between them is all it needs. An incremental
edge goes straight when it can, and otherwise leaves or enters its band along such a gap.
In a small graph, tracks.py then gives each incremental edge a track of its own.
An edge that is no shift makes a detour, along the gaps between rows and its band's side.
"""

from collections import defaultdict
from itertools import pairwise
from math import hypot

from topk.draw.layout import BAND_PADDING, Layout, Place, Point
from topk.model.edges import is_shift
from topk.model.subsets import Subset

CLEARANCE = 6  # that a straight edge keeps from other nodes
CORNER_RADIUS = 6  # by which every renderer rounds a bend
HEAD_LENGTH, HEAD_WIDTH = 7.5, 6.0  # of an arrowhead


class Router:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.half_width, self.half_height = layout.box_width / 2, layout.box_height / 2
        self.rows: dict[int, dict[float, list[float]]] = defaultdict(lambda: defaultdict(list))
        for subset, place in layout.places.items():
            self.rows[len(subset)][place.centre.y].append(place.centre.x)

    def route(self, parent: Subset, child: Subset) -> list[Point]:
        """The corners of an edge, from the parent's border to the child's."""
        if not is_shift(parent, child, child[-1]):
            return self._detour(parent, child)
        source, target = self.layout.places[parent], self.layout.places[child]
        a, b = source.centre, target.centre
        if len(parent) == len(child):
            lean = _clamp((b.x - a.x) / 4, self.half_width * 0.65)
            return [
                Point(a.x + lean, a.y + self.half_height),
                Point(b.x - lean, b.y - self.half_height),
            ]
        # Ends spread along a node's side by direction, so that arrowheads stay apart.
        spread = _clamp((b.y - a.y) / 14, self.half_height - 3)
        start = Point(a.x + self.half_width, a.y + spread)
        end = Point(b.x - self.half_width, b.y - spread)
        leaving = self._leaving(source, start, self.layout.bands[len(parent)].right)
        arriving = self._arriving(target, end, self.layout.bands[len(child)].left)
        for head, tail in (([start], [end]), ([start], arriving), (leaving, [end])):
            if self._is_clear(head[-1], tail[0], parent, child):
                return head + tail
        return leaving + arriving

    def _detour(self, parent: Subset, child: Subset) -> list[Point]:
        source, target = self.layout.places[parent], self.layout.places[child]
        start, out = self._into_row_gap(source, target, 0.42)
        end, into = self._into_row_gap(target, source, 0.28)
        side = self.layout.bands[len(parent)].right - BAND_PADDING / 4
        between = [] if abs(out.y - into.y) < 1 else [Point(side, out.y), Point(side, into.y)]
        return [start, out, *between, into, end]

    def _into_row_gap(self, place: Place, other: Place, along: float) -> list[Point]:
        """From the node's top or bottom, whichever faces the other, to the middle of that gap."""
        down = 1 if place.row == 0 or place.row < other.row else -1
        x = place.centre.x + along * self.layout.box_width
        y = place.centre.y + down * self.half_height
        return [Point(x, y), Point(x, y + down * self.layout.row_gap / 2)]

    def _leaving(self, place: Place, side: Point, band_edge: float) -> list[Point]:
        """Out to the right, below any neighbours."""
        if not place.after:
            if band_edge - side.x <= BAND_PADDING + 1:
                return [side]
            return [side, Point(band_edge, side.y)]
        bottom = place.centre.y + self.half_height
        track = bottom + self._track_offset(place.after, place)
        return [Point(side.x - 7, bottom), Point(side.x + 3, track), Point(band_edge, track)]

    def _arriving(self, place: Place, side: Point, band_edge: float) -> list[Point]:
        """In from the left, above any neighbours."""
        if not place.before:
            if side.x - band_edge <= BAND_PADDING + 1:
                return [side]
            return [Point(band_edge, side.y), side]
        top = place.centre.y - self.half_height
        track = top - self._track_offset(place.before, place)
        return [Point(band_edge, track), Point(side.x - 5, track), Point(side.x + 7, top)]

    def _track_offset(self, nodes_to_pass: int, place: Place) -> float:
        """Each node has its own track in its half of the gap; longer ones lie farther out."""
        nearest, farthest = 5.0, self.layout.row_gap / 2 - 1.5
        return nearest + (farthest - nearest) * nodes_to_pass / (place.before + place.after)

    def _is_clear(self, a: Point, b: Point, parent: Subset, child: Subset) -> bool:
        ends = {self.layout.places[parent].centre, self.layout.places[child].centre}
        reach_x, reach_y = self.half_width + CLEARANCE, self.half_height + CLEARANCE
        for size in (len(parent), len(child)):
            for y, xs in self.rows[size].items():
                if not min(a.y, b.y) - reach_y < y < max(a.y, b.y) + reach_y:
                    continue
                left, right = _span_between(a, b, y - reach_y, y + reach_y)
                if any(left - reach_x < x < right + reach_x and (x, y) not in ends for x in xs):
                    return False
        return True


def rounded(points: list[Point]) -> list[tuple[Point, Point, Point]]:
    """For each bend: where the curve leaves the line, the corner, and where it rejoins."""
    return [
        (towards(corner, before, CORNER_RADIUS), corner, towards(corner, after, CORNER_RADIUS))
        for (before, corner), (_, after) in pairwise(pairwise(points))
    ]


def towards(start: Point, other: Point, distance: float) -> Point:
    """The point at a distance from `start` on the way to `other`, but never past halfway."""
    dx, dy = other.x - start.x, other.y - start.y
    part = min(0.5, distance / hypot(dx, dy))
    return Point(start.x + part * dx, start.y + part * dy)


def _span_between(a: Point, b: Point, top: float, bottom: float) -> tuple[float, float]:
    """The x range of the part of a segment that lies between two heights."""
    if a.y == b.y:
        return a.x, b.x
    first, last = sorted(min(max((y - a.y) / (b.y - a.y), 0), 1) for y in (top, bottom))
    return a.x + first * (b.x - a.x), a.x + last * (b.x - a.x)


def _clamp(value: float, limit: float) -> float:
    return min(max(value, -limit), limit)
