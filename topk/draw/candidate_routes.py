"""The half routes by which an incremental edge can leave its parent and reach its child."""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from topk.draw.layout import BAND_PADDING, HEADER, Layout
from topk.draw.segments import Extent, Segment, joining
from topk.model.subsets import Subset

_NODE_GAP = 3.4  # that a line keeps from every node
_END_LENGTH = 7  # within which an edge must get that far from its own two nodes
_SHORTEST_ARRIVAL = 13  # the straight length that an arrowhead needs
_BEND_COST = 14  # the detour that looks as bad as a bend
_TURN_COST = 60  # more for a bend of a right angle, and less for a gentler one
_STEP = 3.5  # between parallel routes
_MOST_TRACKS = 7  # above a row of nodes, and again below it
_RIGHT, _LEFT = 1, -1


class HalfRoute(NamedTuple):
    """A straight line joins the half that leaves the parent to the half that reaches the child."""

    points: tuple[complex, ...]  # from the node's border outwards
    cost: float

    @property
    def is_direct(self) -> bool:
        """Whether the joining line itself touches the node."""
        return len(self.points) == 1


class HalfRoutes:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self._nodes = [(extent, extent.sides()) for extent in node_extents(layout)]
        self._known: dict[tuple[Subset, int], list[HalfRoute]] = {}

    def out_of(self, parent: Subset) -> list[HalfRoute]:
        return self._towards(parent, _RIGHT)

    def into(self, child: Subset) -> list[HalfRoute]:
        return [
            half
            for half in self._towards(child, _LEFT)
            if half.is_direct or _length(half.points[:2]) >= _SHORTEST_ARRIVAL
        ]

    def can_join(self, out: HalfRoute, into: HalfRoute) -> bool:
        """Whether the line between the two keeps clear of all nodes."""
        line = Segment(out.points[-1], into.points[-1])
        start = line.at(_END_LENGTH) if out.is_direct else line.start
        end = line.at(line.length - _END_LENGTH) if into.is_direct else line.end
        return self._is_clear(Segment(start, end))

    def _towards(self, subset: Subset, side: int) -> list[HalfRoute]:
        if (subset, side) not in self._known:
            centre, band = self.layout.places[subset].centre, self.layout.bands[len(subset)]
            border = band.right if side == _RIGHT else band.left
            shapes = (
                *self._from_the_side(complex(*centre), side, border),
                *self._from_above_or_below(complex(*centre), side, border),
            )
            self._known[subset, side] = [
                _with_cost(complex(*centre), points)
                for points in shapes
                if self._leaves_clear(points)
            ]
        return self._known[subset, side]

    def _from_the_side(
        self, centre: complex, side: int, border: float
    ) -> Iterator[tuple[complex, ...]]:
        """Directly, or level as far as the band's border."""
        steps = int((self.layout.box_height / 2 - 3) / _STEP)
        for step in range(-steps, steps + 1):
            start = centre + complex(side * self.layout.box_width / 2, step * _STEP)
            yield (start,)
            if abs(border - start.real) > BAND_PADDING + 1:
                yield start, complex(border, start.imag)

    def _from_above_or_below(
        self, centre: complex, side: int, border: float
    ) -> Iterator[tuple[complex, ...]]:
        """Directly, or along a track between two rows as far as the band's border."""
        layout = self.layout
        tracks = min(int((layout.row_gap - 8) / _STEP) + 1, _MOST_TRACKS)
        if side * (border - centre.real) < layout.box_width:
            tracks = min(tracks, 3)  # with no node to pass, a far track would only make a loop
        for down, from_corner in product((1, -1), (5, 14)):
            across = side * (layout.box_width / 2 - from_corner)
            start = centre + complex(across, down * layout.box_height / 2)
            yield (start,)
            for track in range(tracks):
                away = 4 + track * _STEP
                bend = start + complex(side * min(10, 1.5 * away), down * away)
                if side * (border - bend.real) > 6 and HEADER - 8 < bend.imag < layout.height:
                    yield start, bend, complex(border, bend.imag)

    def _leaves_clear(self, points: tuple[complex, ...]) -> bool:
        if len(points) == 1:
            return True
        start = Segment(points[0], points[1]).at(_END_LENGTH)
        return all(self._is_clear(line) for line in joining((start, *points[1:])))

    def _is_clear(self, line: Segment) -> bool:
        return not any(
            line.is_within(_NODE_GAP, side)
            for extent, sides in self._nodes
            if line.extent.is_near(extent, _NODE_GAP)
            for side in sides
        )


def shortest_first(
    outs: list[HalfRoute], ins: list[HalfRoute]
) -> list[tuple[HalfRoute, HalfRoute]]:
    """Every pair of a first half and a second half."""

    def cost(pair: tuple[HalfRoute, HalfRoute]) -> float:
        out, into = pair
        line = into.points[-1] - out.points[-1]
        length = abs(line)
        # A half that is not direct ends level, so the line's slope is the bend where they meet.
        turn = _TURN_COST * (1 - line.real / length)
        turns = (0 if out.is_direct else turn) + (0 if into.is_direct else turn)
        # Rounded, since the last digits differ between Pythons and would settle ties differently.
        return round(out.cost + into.cost + length + turns, 6)

    return sorted(product(outs, ins), key=cost)


def node_extents(layout: Layout) -> list[Extent]:
    half = complex(layout.box_width, layout.box_height) / 2
    centres = (complex(*place.centre) for place in layout.places.values())
    return [Extent((centre - half, centre + half)) for centre in centres]


def _with_cost(centre: complex, points: tuple[complex, ...]) -> HalfRoute:
    return HalfRoute(points, _length((centre, *points)) + _BEND_COST * (len(points) - 1))


def _length(points: tuple[complex, ...]) -> float:
    return sum(abs(end - start) for start, end in pairwise(points))
