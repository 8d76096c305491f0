"""Chapter 9: the cheapest pairs of two lists, on their grid."""

from collections import Counter
from collections.abc import Callable
from itertools import islice, product
from typing import Any

from topk.draw.graph_data import graph_data
from topk.draw.layout import HEADER, Layout, Point
from topk.draw.picture import Arrow, Box, Picture
from topk.marking.designs import DESIGNS
from topk.model.best_first import best_first
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, make_figure, slider
from topk.support.text import listed

Pair = tuple[int, int]
Rule = Callable[[Pair], list[Pair]]

A, B = DESIGNS["pairs"].example
PAIRS: list[Pair] = list(product(range(1, len(A) + 1), range(1, len(B) + 1)))
_BOX, _NARROW_BOX, _GAP = Point(104, 44), Point(64, 44), 30


def cost(pair: Pair) -> int:
    return A[pair[0] - 1] + B[pair[1] - 1]


def raise_either(pair: Pair) -> list[Pair]:
    i, j = pair
    return [child for child in ((i, j + 1), (i + 1, j)) if child in PAIRS]


def one_parent_each(pair: Pair) -> list[Pair]:
    return [child for child in raise_either(pair) if child[0] == pair[0] or pair[1] == 1]


def pairs_either() -> FigureData:
    return _walk(raise_either, rounds=6)


def pairs_tree() -> FigureData:
    return _walk(one_parent_each, rounds=len(PAIRS))


def _walk(rule: Rule, rounds: int) -> FigureData:
    order = list(islice(best_first(PAIRS[0], rule, cost), rounds))

    def frame(count: str) -> Frame:
        reported = order[: int(count)]
        inserted = Counter([PAIRS[0], *(child for pair in reported for child in rule(pair))])
        twice = [pair for pair, times in inserted.items() if times > 1]
        states = dict.fromkeys(inserted, "heap") | dict.fromkeys(reported, "reported")
        states |= dict.fromkeys(twice, "duplicate")
        key = parts.key_to("reported", "heap", "plain")
        say = f"Reported: {', '.join(str(cost(pair)) for pair in reported) or 'nothing yet'}."
        if twice:
            key["duplicate"] = "inserted more than once"
            say += f" [Inserted again: {listed(list(map(str, twice)))}.]{{.alert}}"
        grid = parts.graph("grid", 0, key=key)
        return Frame([grid | {"states": {str(pair): each for pair, each in states.items()}}], say)

    control = slider("round", "Round", range(rounds + 1), 2, steps=range(7))
    wide = _grid(rule, _BOX, lambda pair: f"{A[pair[0] - 1]}+{B[pair[1] - 1]} = {cost(pair)}")
    narrow = _grid(rule, _NARROW_BOX, lambda pair: f"= {cost(pair)}")
    grid = parts.without_bands(wide | {"narrow": narrow})
    return make_figure([control], frame, shared={"grid": grid})


def _grid(rule: Rule, box: Point, price: Callable[[Pair], str]) -> dict[str, Any]:
    step = Point(box.x + _GAP, box.y + _GAP)

    def at(pair: Pair, towards: Pair | None = None) -> Point:
        """Its centre, or the middle of the side that faces its neighbour."""
        (i, j), (other_i, other_j) = pair, towards or pair
        x = (j - 0.5) * step.x + (other_j - j) * box.x / 2
        return Point(x, HEADER / 2 + (i - 0.5) * step.y + (other_i - i) * box.y / 2)

    boxes = [Box(str(pair), at(pair), (str(pair), price(pair))) for pair in PAIRS]
    arrows = [
        Arrow(str(pair), str(child), "plain", "kept", [at(pair, child), at(child, pair)])
        for pair in PAIRS
        for child in rule(pair)
    ]
    size = len(B) * step.x, len(A) * step.y + HEADER / 2
    layout = Layout({}, {}, *box, step.y - box.y, *size)
    return graph_data(Picture("The grid of pairs", layout, boxes, arrows, None))
