"""The pictures that a frame can hold. Each has a file of the same name in assets/js/guide/parts.

A look is a colour of the text too: "static", "incremental", "run", "tail", "heap", "reported",
"chosen" or "alert".
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from math import floor, log10
from typing import Any, NamedTuple

from topk.draw.layout import NARROW
from topk.draw.network import network_data
from topk.draw.picture import Label, draw_graph
from topk.model.edges import Edge
from topk.model.subsets import Subset, to_bits
from topk.pagekit.interactive.frames import Part
from topk.pagekit.markup import line_html

KEYS = {
    "plain": "unseen",
    "heap": "in the heap",
    "reported": "reported",
    "static": "static shift",
    "incremental": "incremental shift",
}


def strip(
    subset: Subset,
    n: int,
    label: str = "",
    *,
    looks: Mapping[int, str] | None = None,
    marks: Mapping[int, str] | None = None,
    note: str = "",
    clicks: Mapping[int, str] | None = None,
) -> dict[str, Any]:
    """One row of bits. The mappings are by position; a click sets the control "node"."""
    return {
        "bits": to_bits(subset, n),
        "label": line_html(label),
        "looks": looks or {},
        "marks": marks or {},
        "note": line_html(note),
        "clicks": clicks or {},
    }


def strips(rows: Sequence[Mapping[str, Any] | str], below: Sequence[object] = ()) -> Part:
    """Rows from `strip`, or a line of Markdown in a row's place. `below` goes under the columns."""
    shown = [{"instead": line_html(row)} if isinstance(row, str) else row for row in rows]
    return {"type": "strips", "rows": shown, "below": [str(each) for each in below]}


def switches(subset: Subset, n: int) -> dict[int, str]:
    """Clicks that switch one bit. The last 1 stays, as the empty subset is not a node."""
    switched = {p: tuple(sorted(set(subset) ^ {p})) for p in range(1, n + 1)}
    return {position: to_bits(other, n) for position, other in switched.items() if other}


def shelf(prices: Mapping[str, int], basket: Subset) -> Part:
    """Items to put in a basket or take out. A click sets the control "node"."""
    clicks = switches(basket, len(prices))
    items = [
        {"name": name, "price": price, "chosen": position in basket, "click": clicks.get(position)}
        for position, (name, price) in enumerate(prices.items(), 1)
    ]
    return {"type": "shelf", "items": items}


def columns(values: Sequence[int], looks: Mapping[int, str], budget: int | None = None) -> Part:
    """A column for each rank. `looks` is by rank. A line parts those within a `budget`."""
    return {"type": "columns", "values": values, "looks": looks, "budget": budget}


class Bar(NamedTuple):
    label: str
    value: int
    full: int  # the value that would fill the row
    look: str


def bars(*rows: Bar, log_scale: bool = False) -> Part:
    def share(row: Bar) -> float:
        return log10(row.value) / log10(row.full) if log_scale else row.value / row.full

    shown = [
        {"label": row.label, "text": f"{row.value:,}", "share": share(row), "look": row.look}
        for row in rows
    ]
    return {"type": "bars", "rows": shown, "logScale": log_scale}


def colour_key(meanings: Mapping[str, str]) -> Part:
    """What each look stands for."""
    return {"type": "key", "meanings": meanings}


def table(head: Sequence[str], rows: Iterable[Sequence[str]], least_rows: int = 0) -> Part:
    """Cells are Markdown. Empty rows pad it to `least_rows`, so that its height stays the same."""
    body = [[line_html(cell) for cell in row] for row in rows]
    body += [[""] * len(head)] * (least_rows - len(body))
    return {"type": "table", "head": head, "rows": body}


class Curve(NamedTuple):
    name: str
    look: str
    points: Mapping[int, int]  # y by x, with x rising


def chart(curves: Sequence[Curve], x_title: str, y_title: str) -> Part:
    """Lines on axes from 0, each with its name and last value where it ends."""
    right = max(1, *(max(curve.points) for curve in curves))
    top = max(1, *(max(curve.points.values()) for curve in curves))

    def place(x: int, y: int) -> list[float]:
        """In percent, from the top left."""
        return [round(100 * x / right, 2), round(100 - 100 * y / top, 2)]

    return {
        "type": "chart",
        "xTitle": x_title,
        "yTitle": y_title,
        "xTicks": [[place(x, 0)[0], f"{x:,}"] for x in _ticks(right)],
        "yTicks": [[place(0, y)[1], f"{y:,}"] for y in _ticks(top)],
        "lines": [
            {
                "words": f"{curve.name}: {curve.points[max(curve.points)]:,}",
                "look": curve.look,
                "points": [place(x, y) for x, y in curve.points.items()],
            }
            for curve in curves
        ],
    }


def _ticks(most: int) -> range:
    power = 10 ** floor(log10(max(most / 5, 1)))
    step = next(power * factor for factor in (1, 2, 5, 10) if most / (power * factor) <= 5)
    return range(0, most + 1, step)


def network(
    title: str,
    n: int,
    labels: Mapping[Subset, Label],
    edges: Iterable[Edge],
    *,
    aspect: float = 2.0,
    phone_labels: Mapping[Subset, Label] | None = None,
) -> dict[str, Any]:
    """A graph for a figure's `shared` data, laid out for a wide screen and for a phone."""
    ids = {subset: to_bits(subset, n) for subset in labels}
    kept: dict[Edge, Any] = dict.fromkeys(edges, "kept")
    phone = draw_graph(title, ids, phone_labels or labels, kept, NARROW)
    return network_data(replace(draw_graph(title, ids, labels, kept, aspect), narrow=phone))


def without_bands(data: dict[str, Any]) -> dict[str, Any]:
    """The network as a plain tree, for a reader who has not met bands or the kinds of shift."""
    edges = [edge | {"kind": "static"} for edge in data["edges"]]
    narrow = without_bands(data["narrow"]) if data["narrow"] else None
    return data | {"bands": [], "edges": edges, "narrow": narrow, "plainEdges": True}


def graph(
    name: str,
    n: int,
    *,
    title: str = "",
    states: Mapping[Subset, str] | None = None,
    tags: Mapping[Subset, str] | None = None,
    leaves: Iterable[Subset] = (),
    lit: Iterable[Edge] = (),
    broken: Iterable[Edge] = (),
    key: Mapping[str, str] | None = None,
    clickable: bool = False,
) -> Part:
    """The shared network `name`. States are those of graph/brush.js; a click sets "node"."""

    def named(edges: Iterable[Edge]) -> list[str]:
        return [f"{to_bits(parent, n)}>{to_bits(child, n)}" for parent, child in edges]

    return {
        "type": "graph",
        "network": name,
        "title": title,
        "states": {to_bits(node, n): state for node, state in (states or {}).items()},
        "tags": {to_bits(node, n): words for node, words in (tags or {}).items()},
        "leaves": [to_bits(node, n) for node in leaves],
        "lit": named(lit),
        "broken": named(broken),
        "key": key or {},
        "clickable": clickable,
    }


def key_to(*looks: str) -> dict[str, str]:
    return {look: KEYS[look] for look in looks}
