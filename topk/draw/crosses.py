"""Where to cross out a dropped edge, so that the cross touches nothing else."""

from collections.abc import Iterable, Mapping
from math import sqrt

from topk.draw.candidate_routes import node_extents
from topk.draw.layout import Layout, Point
from topk.draw.routing import CORNER_RADIUS, HEAD_WIDTH
from topk.draw.segments import Segment
from topk.draw.tracks import Track
from topk.model.edges import Edge

CROSS_ARM = 3.2  # a cross reaches this far across and down from its centre
_RADIUS = CROSS_ARM * sqrt(2)
_AMPLE = _RADIUS + 5  # from its centre to anything else
_STEP = 2  # between the places tried


def place_crosses(
    layout: Layout, routes: Mapping[Edge, list[Point]], dropped: Iterable[Edge]
) -> dict[Edge, Point]:
    """Each cross goes near the middle of its edge, or else where there is most room."""
    tracks = {edge: Track([complex(*point) for point in route]) for edge, route in routes.items()}
    # Each obstacle is a segment with a half width.
    obstacles = [(side, 0.0) for extent in node_extents(layout) for side in extent.sides()]
    crossed = dict.fromkeys(dropped)
    for edge, track in tracks.items():
        obstacles += [(line, 0.0) for line in track.lines]
        if track.head and edge not in crossed:
            obstacles.append((track.head, HEAD_WIDTH / 2))
    crosses = {}
    for edge in crossed:
        track = tracks[edge]
        nearby = [
            (segment, half_width)
            for segment, half_width in obstacles
            if track.extent.is_near(segment.extent, _AMPLE + half_width)
            and segment not in track.lines
        ]
        centre = _roomiest(_places_along(track), nearby)
        crosses[edge] = Point(centre.real, centre.imag)
        obstacles.append((Segment(centre - 0.1, centre + 0.1), _RADIUS))
    return crosses


def _places_along(track: Track) -> list[complex]:
    """Points on the straight parts of a track, those nearest its middle first."""
    places = []
    for line in track.lines:
        spare = max(int(line.length / 2 - CORNER_RADIUS) // _STEP, 0)
        places += [line.at(line.length / 2 + step * _STEP) for step in range(-spare, spare + 1)]
    middle = places[len(places) // 2]
    return sorted(places, key=lambda place: round(abs(place - middle), 6))


def _roomiest(places: list[complex], obstacles: list[tuple[Segment, float]]) -> complex:
    best, most_room = places[0], float("-inf")
    for place in places:
        room = _AMPLE
        for segment, half_width in obstacles:
            room = min(room, round(segment.distance_to(place) - half_width, 6))
            if room <= most_room:
                break
        if room > most_room:
            best, most_room = place, room
        if room == _AMPLE:
            break
    return best
