"""Chapter 5: the pointers, their updates, and the shared tails."""

from functools import cache
from itertools import islice
from typing import Any

from topk.lesson.guide.illustrations.example import STRIP_N, code, node_control
from topk.model.best_first import best_first
from topk.model.by_eye import parent_in_band
from topk.model.pointers import (
    PointerNode,
    Tail,
    incremental,
    pointers,
    static_type_1,
    static_type_2,
    tail_of,
)
from topk.model.subsets import one_based, to_bits
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, Part, Setting, make_figure, slider

_POINTERS = ("p1", "p2", "p3", "p4")
_NUMBERS = range(1, STRIP_N + 1)  # pointers and tails are the same whatever the numbers are
PAYOFF_SIZES, PAYOFF_ROUNDS = range(10, 201, 10), 100
# One node and seven of its descendants, in an order that keeps the arrows apart.
FAMILY = ("1110100", "1101100", "1011100", "1110010", "1101010", "1100110", "1010110", "1011010")


@cache
def nodes() -> dict[str, PointerNode]:
    """Every node of one whole run, by its bits. Their tails share cells as they did in the run."""
    return {to_bits(node.subset, STRIP_N): node for node in pointers(_NUMBERS)}


def payoff() -> FigureData:
    counts = {size: fields_written(size) for size in PAYOFF_SIZES}

    def frame(size: str) -> Frame:
        on_tuples, on_pointers = counts[int(size)]
        longest, _ = counts[PAYOFF_SIZES[-1]]
        picture = parts.bars(
            parts.Bar("A tuple and its sum", on_tuples, longest, "alert"),
            parts.Bar("Pointers", on_pointers, longest, "reported"),
        )
        say = f"How many values one child needs, at most. Counted over {PAYOFF_ROUNDS} rounds."
        return Frame([picture], say)

    return make_figure([slider("size", "Size", PAYOFF_SIZES, 50, (10, 50, 200))], frame)


def fields_written(size: int) -> tuple[int, int]:
    """On tuples, and on pointers, where a new cell is a position and a link."""
    r = one_based(range(2 * size))

    def children(node: PointerNode) -> list[PointerNode]:
        return [child for rule in (static_type_1, static_type_2) if (child := rule(node, r))]

    root = PointerNode(sum(r[1 : size + 1]), size, p1=0, p2=size, p3=size, p4=0, tail=None)
    walk = islice(best_first(root, children, lambda node: node.sum), PAYOFF_ROUNDS)
    edges = [(node, child) for node in walk for child in children(node)]
    return (
        max(len(child.subset) + 1 for _, child in edges),
        max(len(child) + (0 if child.tail is node.tail else 2) for node, child in edges),
    )


def three_pointers() -> FigureData:
    def frame(bits: str) -> Frame:
        node = nodes()[bits]
        row = _strip(node, names=_POINTERS[:3], editable=True)
        verdict = "It has an" if incremental(node, one_based(_NUMBERS)) else "It has no"
        say = (
            f"[p1 = {node.p1}]{{.static}}, [p2 = {node.p2}]{{.run}}, p3 = {node.p3}, "
            f"size {node.size}. {verdict} incremental child."
        )
        return Frame([parts.strips([row])], say)

    return make_figure([node_control("1101010", "0101010", "0111000")], frame)


def fourth_pointer() -> FigureData:
    def frame(bits: str) -> Frame:
        node = nodes()[bits]
        if static_type_1(node, one_based(_NUMBERS)):
            verdict = f"p4 is not {node.p1 + 1}, so **p1 has room**."
        else:
            verdict = f"**p1 cannot move**, as {_why_p1_stays(node)}."
        say = f"[p1 = {node.p1}]{{.static}} and [p4 = {node.p4}]{{.tail}}. {verdict}"
        return Frame([parts.strips([_strip(node, editable=True)])], say)

    return make_figure([node_control("1101101", "1101001")], frame)


def updates() -> FigureData:
    rules = [
        (static_type_1, "[Move p1]{.static}", _why_p1_stays),
        (static_type_2, "[Move p2]{.run}", _why_p2_stays),
        (incremental, "[Add position 1]{.incremental}", _why_nothing_is_added),
    ]

    def frame(bits: str) -> Frame:
        node = nodes()[bits]
        rows: list[Any] = [_strip(node, "Node", _values(node, node), editable=True)]
        for rule, title, why_not in rules:
            if child := rule(node, one_based(_NUMBERS)):
                rows.append(_strip(child, title, _values(child, node)))
            else:
                rows.append(f"{title}: no child, as {why_not(node)}.")
        say = "Each row ends with (p1, p2, p3, p4) and the tail. What changed is **bold**."
        return Frame([parts.strips(rows)], say)

    return make_figure([node_control("1101010", "1101100", "0111000")], frame)


def _why_p1_stays(node: PointerNode) -> str:
    if node.p1 == 0:
        return "no 1 follows a 0"
    if node.p1 == STRIP_N:
        return "p1 is at the last position"
    return f"p4 = {node.p4} is in the way"


def _why_p2_stays(node: PointerNode) -> str:
    return "the run fills every position" if node.p2 else "there is no leading run"


def _why_nothing_is_added(node: PointerNode) -> str:
    if node.p1 != 2:
        return f"p1 is {node.p1}, not 2"
    return f"p3 is {node.p3}, not size + 1 = {node.size + 1}"


def _values(node: PointerNode, parent: PointerNode) -> str:
    shown = []
    for name in _POINTERS:
        value = getattr(node, name)
        shown.append(str(value) if value == getattr(parent, name) else f"**{value}**")
    tail = str(list(tail_of(node.subset)))
    return f"({', '.join(shown)}) " + (tail if node.tail == parent.tail else f"**{tail}**")


def tails() -> FigureData:
    family = [nodes()[bits] for bits in FAMILY]

    def frame(bits: str) -> Frame:
        node = nodes()[bits]
        tail = ", ".join(str(cell[0]) for cell in _cells(node.tail))
        pieces = (
            f"[the run up to {node.p2}]{{.run}}, then [{node.p1}]{{.static}}, then "
            f"[{tail or 'an empty tail'}]{{.tail}}"
        )
        return Frame([_memory(family, node)], f"`{bits}` is {pieces}. {_origin(node)}")

    control = Setting(
        "node", "Node", "menu", {bits: bits for bits in FAMILY}, "1011100", FAMILY[:3]
    )
    return make_figure([control], frame)


def _origin(node: PointerNode) -> str:
    parent = nodes()[to_bits(parent_in_band(node.subset) or (), STRIP_N)]
    name = code(parent.subset, STRIP_N)
    if node.p2 == parent.p2:
        return f"Its parent, {name}, moved p1, so the tail is the same list."
    if node.tail is None:
        return f"Its parent, {name}, moved p2 and had no p1 to put on the tail."
    return f"Its parent, {name}, moved p2, so the old p1 went into one new cell."


def _memory(family: list[PointerNode], chosen: PointerNode) -> Part:
    """Each cell lies in the row of the first node that points at it."""
    # By identity: the picture must show which cells really are one object.
    rows: dict[int, int] = {}
    for row, node in enumerate(family):
        if node.tail:
            rows.setdefault(id(node.tail), row)
    lit = {id(cell) for cell in _cells(chosen.tail)}
    shown = []
    for row, node in enumerate(family):
        cell = None
        if node.tail and rows[id(node.tail)] == row:
            position, following = node.tail
            cell = {
                "position": position,
                "next": rows.get(id(following)),
                "length": len(_cells(node.tail)),
                "lit": id(node.tail) in lit,
            }
        shown.append(
            {"bits": to_bits(node.subset, STRIP_N), "p2": node.p2, "p1": node.p1}
            | {"tail": rows.get(id(node.tail)), "cell": cell, "chosen": node is chosen}
        )
    return {"type": "memory", "rows": shown}


def _cells(tail: Tail) -> list[tuple[int, Tail]]:
    cells = []
    while tail:
        cells.append(tail)
        tail = tail[1]
    return cells


def _strip(
    node: PointerNode,
    label: str = "",
    note: str = "",
    *,
    names: tuple[str, ...] = _POINTERS,
    editable: bool = False,
) -> dict[str, Any]:
    """A node's bits with the named pointers under them."""
    looks = dict.fromkeys(range(1, node.p2 + 1), "run") | {node.p1: "static"}
    if "p4" in names and node.p4:
        looks[node.p4] = "tail"
    marks = {
        position: " ".join(name for name in names if getattr(node, name) == position)
        for position in node.subset
    }
    clicks = parts.switches(node.subset, STRIP_N) if editable else None
    return parts.strip(
        node.subset, STRIP_N, label, looks=looks, marks=marks, note=note, clicks=clicks
    )
