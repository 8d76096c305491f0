"""The few shapes that every export is made of. SVG and TikZ each write these, and nothing else."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from topk.draw.layout import FONT_SIZE, Point


class Ink(NamedTuple):
    role: str  # in the palette
    strength: int = 100  # percent; the rest is white


class Rectangle(NamedTuple):
    centre: Point
    width: float
    height: float
    fill: Ink
    line: Ink | None = None
    border: float = 1
    radius: float = 7


class Stroke(NamedTuple):
    points: Sequence[Point]  # its corners are rounded
    ink: Ink
    width: float = 1.5
    dashes: tuple[float, ...] = ()
    kind: Literal["arrow", "line", "mark"] = "line"  # a mark is no edge, and no sample of one
    edge: tuple[str, str] | None = None  # of the graph, if it is one


class Words(NamedTuple):
    at: Point  # halfway up the text
    text: str
    ink: Ink = Ink("ink")
    size: float = FONT_SIZE
    font: Literal["sans", "mono"] = "sans"
    bold: bool = False
    anchor: Literal["start", "middle", "end"] = "middle"


class Group(NamedTuple):
    """Shapes that are scaled, and then moved so that their origin is `at`."""

    shapes: Sequence["Shape"]
    at: Point
    scale: float


Shape = Rectangle | Stroke | Words | Group


class Drawing(NamedTuple):
    title: str
    width: float
    height: float
    shapes: Sequence[Shape]


def flattened(shapes: Iterable[Shape]) -> Iterable[Shape]:
    for shape in shapes:
        yield from flattened(shape.shapes) if isinstance(shape, Group) else [shape]
