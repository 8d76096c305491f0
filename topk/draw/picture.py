"""A graph ready to draw. The screen and every export start from the same Picture."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from topk.draw.labels import Items, positions_label
from topk.draw.layout import NARROW, WIDE, Layout, Point, lay_out
from topk.draw.routing import Router
from topk.model.edges import Edge, kind_of, stage_edges
from topk.model.stages import Kind, Stage, stage_before
from topk.model.subsets import Subset, all_subsets, to_bits

# "came" and "left" compare with an earlier graph; "absent" is shown to point out that it is.
Status = Literal["kept", "came", "left", "absent"]
Label = tuple[str, ...]  # its lines

_MOST_ON_A_PHONE = 35  # nodes


class Box(NamedTuple):
    id: str
    centre: Point
    label: Label


class Arrow(NamedTuple):
    parent: str
    child: str
    kind: Kind
    status: Status
    points: list[Point]

    @property
    def exists(self) -> bool:
        return self.status in ("kept", "came")


@dataclass(frozen=True)
class Picture:
    title: str
    layout: Layout
    boxes: list[Box]
    arrows: list[Arrow]
    narrow: "Picture | None"  # the same for a phone, if labels could be read there


def draw_graph(
    title: str,
    ids: Mapping[Subset, str],
    labels: Mapping[Subset, Label],
    edges: Mapping[Edge, Status],
    aspect: float = WIDE,
) -> Picture:
    characters = max(len(line) for label in labels.values() for line in label)
    layout = lay_out(ids, characters, max(map(len, labels.values())), aspect)
    router = Router(layout)
    boxes = [Box(ids[subset], layout.places[subset].centre, labels[subset]) for subset in ids]
    arrows = [
        Arrow(ids[parent], ids[child], kind_of(parent, child), status, router.route(parent, child))
        for (parent, child), status in edges.items()
    ]
    small = aspect == WIDE and len(ids) <= _MOST_ON_A_PHONE
    narrow = draw_graph(title, ids, labels, edges, NARROW) if small else None
    return Picture(title, layout, boxes, arrows, narrow)


def draw_stage(
    n: int,
    stage: Stage,
    size: int | None = None,
    *,
    labels: Mapping[Subset, Label] | None = None,
    changes: bool = False,
    absent: Iterable[Edge] = (),
) -> Picture:
    """G or G_size at a stage. With `changes`, edges are compared with the stage before."""
    ids = {subset: to_bits(subset, n) for subset in all_subsets(n, size)}
    edges: dict[Edge, Status] = dict.fromkeys(stage_edges(n, stage, size), "kept")
    if changes and (before := stage_before(stage)):
        earlier = dict.fromkeys(stage_edges(n, before, size))
        edges = {edge: "kept" if edge in earlier else "came" for edge in edges}
        edges |= {edge: "left" for edge in earlier if edge not in edges}
    edges |= {edge: "absent" for edge in absent if edge not in edges}
    title = f"{'G' if size is None else f'G{size}'} for n = {n}, {stage.title.lower()} stage"
    return draw_graph(title, ids, labels or {key: (bits,) for key, bits in ids.items()}, edges)


def draw_nodes(n: int, edges: Iterable[Edge] = ()) -> Picture:
    """Every node of G, with only the given edges."""
    ids = {subset: to_bits(subset, n) for subset in all_subsets(n)}
    labels = {subset: (bits,) for subset, bits in ids.items()}
    return draw_graph(f"The subsets of {n} numbers", ids, labels, dict.fromkeys(edges, "kept"))


def labels_for(
    style: str, n: int, size: int | None, items: Items | None
) -> dict[Subset, Label] | None:
    """Labels by "positions" or by the "numbers" of `items`. None stands for the usual bits."""
    if style == "numbers" and items:
        return {subset: items.label(subset) for subset in all_subsets(n, size)}
    if style == "positions":
        return {subset: (positions_label(subset),) for subset in all_subsets(n, size)}
    return None
