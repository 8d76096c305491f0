"""Separate routes take up to a second to find, so they are kept, and the course site ships some."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from hashlib import sha256
from typing import NamedTuple

from topk.draw.layout import Layout, Point, lay_out
from topk.draw.tracks import separate_routes
from topk.model.edges import Edge
from topk.model.subsets import Subset
from topk.support.caching import computed_once
from topk.support.resources import ASSETS

SHIPPED = "routes.json"  # in the site's copy of assets/
Routes = dict[str, list[list[Point]]]  # by a graph's hash: the corners of its sorted edges

_recordings: list[Routes] = []


class LayoutPlan(NamedTuple):
    """All that a layout depends on."""

    subsets: tuple[Subset, ...]
    characters: int
    lines: int
    aspect: float
    roomy: bool

    def layout(self) -> Layout:
        return lay_out(self.subsets, self.characters, self.lines, self.aspect, roomy=self.roomy)


def routes_for(plan: LayoutPlan, edges: list[Edge]) -> dict[Edge, list[Point]]:
    in_order = tuple(sorted(edges))
    key = sha256(repr((plan, in_order)).encode()).hexdigest()[:16]
    routes = _shipped().get(key) or _found(plan, in_order)
    for recording in _recordings:
        recording[key] = routes
    return dict(zip(in_order, routes, strict=True))


@contextmanager
def recording_routes() -> Iterator[Routes]:
    """Yields the routes of every graph that is drawn meanwhile."""
    _recordings.append({})
    try:
        yield _recordings[-1]
    finally:
        _recordings.pop()


@computed_once
def _found(plan: LayoutPlan, edges: tuple[Edge, ...]) -> list[list[Point]]:
    routes = separate_routes(plan.layout(), edges)
    return [routes[edge] for edge in edges]


@cache
def _shipped() -> Routes:
    path = ASSETS / SHIPPED
    saved = json.loads(path.read_bytes()) if path.is_file() else {}
    return {key: [[Point(*xy) for xy in route] for route in saved[key]] for key in saved}
