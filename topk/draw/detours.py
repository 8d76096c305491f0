"""Edges that are no shifts. The usual routes do not suit them, so they go round the nodes."""

from collections.abc import Collection
from dataclasses import replace

from topk.draw.layout import BAND_PADDING, Layout, Point
from topk.draw.picture import Arrow, Picture, Status
from topk.model.edges import Edge, kind_of
from topk.model.subsets import Subset, to_bits


def with_detours(picture: Picture, edges: Collection[Edge], n: int, status: Status) -> Picture:
    """They follow the gaps between rows, and a band's side."""
    layout, arrows = picture.layout, list(picture.arrows)
    for parent, child in edges:
        start, out = _way_to_a_gap(layout, parent, child, 0.42)
        end, into = _way_to_a_gap(layout, child, parent, 0.28)
        side = layout.bands[len(parent)].right - BAND_PADDING / 4
        between = [] if abs(out.y - into.y) < 1 else [Point(side, out.y), Point(side, into.y)]
        a, b = between or (out, into)
        ends = to_bits(parent, n), to_bits(child, n)
        points, cross = [start, out, *between, into, end], Point((a.x + b.x) / 2, (a.y + b.y) / 2)
        arrows.append(
            Arrow(
                *ends, kind_of(parent, child), status, points, cross if status == "absent" else None
            )
        )
    narrow = picture.narrow and with_detours(picture.narrow, edges, n, status)
    return replace(picture, arrows=arrows, narrow=narrow)


def _way_to_a_gap(layout: Layout, node: Subset, other: Subset, along: float) -> list[Point]:
    """From the node's top or bottom, whichever faces the other, to the middle of the gap there."""
    place = layout.places[node]
    down = 1 if place.row == 0 or place.row < layout.places[other].row else -1
    x, y = place.centre.x + along * layout.box_width, place.centre.y + down * layout.box_height / 2
    return [Point(x, y), Point(x, y + down * layout.row_gap / 2)]
