"""A graph ready to draw. The screen and every export start from the same Picture."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from topk.draw.crosses import place_crosses
from topk.draw.known_routes import LayoutPlan, routes_for
from topk.draw.labels import Items, positions_label
from topk.draw.layout import NARROW, WIDE, Layout, Point
from topk.draw.routing import Router
from topk.model.edges import Edge, is_shift, kind_of, stage_edges
from topk.model.stages import Kind, Stage, stage_before
from topk.model.subsets import Subset, all_subsets, to_bits

# Compared with the stage before, an edge is "kept", "came" (is new) or "left" (was dropped).
# An "absent" one is drawn only to show that the graph does not have it.
Status = Literal["kept", "came", "left", "absent"]
Label = tuple[str, ...]  # its lines

_MOST_ON_A_PHONE = 35  # nodes
# Past these limits, finding each edge a track of its own takes too long or needs more room.
_MOST_NODES_TO_SEPARATE = 35
_MOST_INCREMENTAL_UNLESS_ROOMY = 30
_ROOMY_N = 5  # G for smaller n fits any layout, and G for larger n is past the limits


class Box(NamedTuple):
    id: str
    centre: Point
    label: Label


class Arrow(NamedTuple):
    parent: str
    child: str
    kind: Kind | Literal["plain", "broken"]  # these two are no shifts; "broken" lowers the score
    status: Status
    points: list[Point]
    cross: Point | None = None  # on one that does not exist, if it has a track of its own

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
    *,
    roomy: bool = False,
) -> Picture:
    """Any subsets, joined by any edges. `aspect` and `roomy` are as for `lay_out`."""
    characters = max(len(line) for label in labels.values() for line in label)
    plan = LayoutPlan(tuple(ids), characters, max(map(len, labels.values())), aspect, roomy)
    layout = plan.layout()
    shifts = [edge for edge in edges if is_shift(*edge, edge[1][-1])]
    routes: dict[Edge, list[Point]] = {}
    crosses: dict[Edge, Point] = {}
    if _can_separate(plan, shifts):  # otherwise a cross could land on an edge that stays
        routes = routes_for(plan, shifts)
        gone = [edge for edge in shifts if edges[edge] in ("left", "absent")]
        crosses = place_crosses(layout, routes, gone) if gone else {}
    router = Router(layout)
    routes |= {edge: router.route(*edge) for edge in edges if edge not in routes}
    detours = edges.keys() - shifts
    for edge in detours:
        if edges[edge] == "absent":
            crosses[edge] = _middle(routes[edge])
    boxes = [Box(ids[subset], layout.places[subset].centre, labels[subset]) for subset in ids]
    arrows = []
    for edge, status in edges.items():
        parent, child = ids[edge[0]], ids[edge[1]]
        points = list(routes[edge])
        arrow = Arrow(parent, child, kind_of(*edge), status, points, crosses.get(edge))
        arrows.append(arrow._replace(kind="plain") if edge in detours else arrow)
    narrow = None
    if aspect == WIDE and len(ids) <= _MOST_ON_A_PHONE:
        narrow = draw_graph(title, ids, labels, edges, NARROW, roomy=roomy)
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
    name = "G" if size is None else f"G{size}"
    title = f"{name} for n = {n}, {stage.title.lower()} stage"
    labels = labels or {subset: (bits,) for subset, bits in ids.items()}
    # Roomy at every stage, even one with few edges, so that the nodes stay in place.
    return draw_graph(title, ids, labels, edges, roomy=n == _ROOMY_N and size is None)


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


def _middle(corners: list[Point]) -> Point:
    a, b = corners[len(corners) // 2 - 1], corners[len(corners) // 2]
    return Point((a.x + b.x) / 2, (a.y + b.y) / 2)


def _can_separate(plan: LayoutPlan, edges: Iterable[Edge]) -> bool:
    if len(plan.subsets) > _MOST_NODES_TO_SEPARATE:
        return False
    incremental = sum(kind_of(*edge) == "incremental" for edge in edges)
    return plan.roomy or incremental <= _MOST_INCREMENTAL_UNLESS_ROOMY
