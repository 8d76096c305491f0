"""A Picture as shapes, with the looks of assets/js/graph/brush.js. Dashes survive greyscale."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from topk.draw.crosses import CROSS_ARM
from topk.draw.export.shapes import Drawing, Ink, Rectangle, Shape, Stroke, Words
from topk.draw.highlights import Highlights
from topk.draw.labels import band_name
from topk.draw.layout import CHARACTER_WIDTH, LINE_HEIGHT, Point
from topk.draw.picture import Arrow, Picture

_FADED = 25  # percent
_BAND_LABEL_Y = 15
_LEGEND_HEIGHT = 28
_SAMPLE_WIDTH = 28


class _EdgeLook(NamedTuple):
    name: str
    role: str
    dashes: tuple[float, ...] = ()


class _NodeLook(NamedTuple):
    name: str
    fill: str
    line: str
    border: float
    text: str = "ink"
    radius: float = 7


_EDGES = {
    "static": _EdgeLook("static shift", "static"),
    "incremental": _EdgeLook("incremental shift", "incremental", (6, 3.5)),
    "plain": _EdgeLook("to a child", "muted"),
    "broken": _EdgeLook("lowers the score", "alert", (3, 2)),
    "left": _EdgeLook("dropped", "alert", (1.5, 3.5)),
    "absent": _EdgeLook("not an edge", "alert", (1.5, 3.5)),
}
_NODES = {
    "plain": _NodeLook("unseen", "paper", "muted", 1),
    "lit": _NodeLook("", "accent-tint", "accent", 2),
    "heap": _NodeLook("in the heap", "heap-tint", "heap", 2.5, radius=0),
    "current": _NodeLook("just extracted", "accent", "accent", 3, "paper"),
    "reported": _NodeLook("reported", "reported-tint", "reported", 1.2),
    "pruned": _NodeLook("pruned", "band", "outline", 1, "muted"),
    "duplicate": _NodeLook("duplicate", "alert", "alert", 3, "paper", radius=0),
    "fault": _NodeLook("at fault", "alert-tint", "alert", 3.5),
}
_NEW, _PATH = Ink("incremental", 22), Ink("accent", 30)


def graph_drawing(picture: Picture, marks: Highlights) -> Drawing:
    """The graph above its legend."""
    layout = picture.layout
    states = list(marks.states.values()) if marks.state_key else []
    y = layout.height + _LEGEND_HEIGHT / 2 + 4
    legend, width = legend_shapes(picture, states, y, has_path=len(marks.path) > 1)
    shapes = graph_shapes(picture, marks) + legend
    return Drawing(picture.title, max(layout.width, width), layout.height + _LEGEND_HEIGHT, shapes)


def graph_shapes(picture: Picture, marks: Highlights) -> list[Shape]:
    layout = picture.layout
    steps = list(pairwise(marks.path))
    lit_edges = {*marks.lit_edges, *steps}
    fades = bool(marks.lit_nodes or lit_edges)
    in_focus = {*marks.lit_nodes, *marks.states, *(end for edge in lit_edges for end in edge)}

    shapes: list[Shape] = []
    for size, left, right in layout.bands.values():
        centre = Point((left + right) / 2, layout.height / 2)
        shapes.append(Rectangle(centre, right - left, layout.height, Ink("band"), radius=8))
        shapes.append(Words(Point(centre.x, _BAND_LABEL_Y), band_name(size), Ink("muted")))
    for arrow in picture.arrows:
        if (arrow.parent, arrow.child) in steps:
            shapes.append(Stroke(arrow.points, _PATH, 9, kind="mark"))
        elif arrow.status == "came" and _shows_new_edges(picture):
            faded = fades and (arrow.parent, arrow.child) not in lit_edges
            shapes.append(Stroke(arrow.points, Ink(arrow.kind, 6 if faded else 22), 5, kind="mark"))
    for arrow in picture.arrows:
        is_lit = (arrow.parent, arrow.child) in lit_edges
        strength = _FADED if fades and not is_lit else 100
        shapes += _edge(arrow, strength, 2.4 if is_lit else 1.5)
    looks = dict.fromkeys([*marks.lit_nodes, *marks.path], "lit") | dict(marks.states)
    for name, centre, label in picture.boxes:
        strength = _FADED if fades and name not in in_focus else 100
        size_on_paper = Point(layout.box_width, layout.box_height)
        shapes += node_shapes(centre, size_on_paper, label, looks.get(name, "plain"), strength)
    return [*shapes, *_tags(picture, marks.tags)]


def node_shapes(
    centre: Point, size: Point, label: Sequence[str], state: str, strength: int = 100
) -> Iterator[Shape]:
    look, (x, y) = _NODES[state], centre
    line, text = Ink(look.line, strength), Ink(look.text, strength)
    yield Rectangle(centre, *size, Ink(look.fill), line, look.border, look.radius)
    if state == "pruned":
        ends = [Point(x + side * size.x / 2, y - side * size.y / 2) for side in (-1, 1)]
        yield Stroke(ends, line, 1, kind="mark")
    for index, words in enumerate(label):
        at = Point(x, y + (index - (len(label) - 1) / 2) * LINE_HEIGHT)
        yield Words(at, words.replace("\t", " "), text, font="mono", bold=index > 0)


def _shows_new_edges(picture: Picture) -> bool:
    """As on screen, not once the graph is so large that its nodes are dots."""
    return len(picture.boxes) < 256


def _edge(arrow: Arrow, strength: int, width: float) -> Iterator[Shape]:
    look = _EDGES[arrow.kind if arrow.exists else arrow.status]
    ink = Ink(look.role, strength)
    if arrow.kind == "broken":
        width = 2.6
    if arrow.exists:
        ends = (arrow.parent, arrow.child) if arrow.parent else None
        yield Stroke(arrow.points, ink, width, look.dashes, "arrow", ends)
    else:
        yield Stroke(arrow.points, ink, width, look.dashes)
    if arrow.cross:
        x, y = arrow.cross
        for rise in (CROSS_ARM, -CROSS_ARM):
            ends_of_arm = [Point(x - CROSS_ARM, y - rise), Point(x + CROSS_ARM, y + rise)]
            yield Stroke(ends_of_arm, ink, kind="mark")


def _tags(picture: Picture, tags: Mapping[str, str]) -> Iterator[Shape]:
    layout = picture.layout
    for name, (x, y), _ in picture.boxes:
        if words := tags.get(name):
            at = Point(x + layout.box_width / 2, y - layout.box_height / 2 - 1)
            yield Rectangle(at, 9 + 7 * len(words), 16, Ink("reported"), radius=8)
            yield Words(at, words, Ink("paper"), 11.5, bold=True)


def legend_shapes(
    picture: Picture, states: Sequence[str], y: float, *, has_path: bool = False
) -> tuple[list[Shape], float]:
    """A sample of each look in use, in a row, and that row's width."""
    shapes: list[Shape] = []
    x = 0.0

    def add(name: str) -> list[Point]:
        nonlocal x
        sample = [Point(x, y), Point(x + _SAMPLE_WIDTH, y)]
        shapes.append(Words(Point(x + _SAMPLE_WIDTH + 6, y), name, anchor="start"))
        x += _SAMPLE_WIDTH + 24 + 0.85 * CHARACTER_WIDTH * len(name)
        return sample

    samples = {a.kind if a.exists else a.status: a for a in picture.arrows}
    has_crosses = any(arrow.cross for arrow in picture.arrows)
    for look in (look for look in _EDGES if look in samples):
        middle = (
            Point(x + _SAMPLE_WIDTH / 2, y) if has_crosses and not samples[look].exists else None
        )
        points = add(_EDGES[look].name)
        shapes += _edge(samples[look]._replace(parent="", points=points, cross=middle), 100, 1.5)
    if any(arrow.status == "came" for arrow in picture.arrows) and _shows_new_edges(picture):
        shapes.append(Stroke(add("new at this stage"), _NEW, 5, kind="mark"))
    if has_path:
        shapes.append(Stroke(add("a path from the root"), _PATH, 9, kind="mark"))
    for state in (state for state in _NODES if state in states and _NODES[state].name):
        start, _ = add(_NODES[state].name)
        shapes += node_shapes(Point(start.x + 18, y), Point(18, 14), (), state)
    return shapes, x
