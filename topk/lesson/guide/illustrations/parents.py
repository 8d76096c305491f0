"""Chapter 3: one parent for each node of a band."""

from typing import Any

from topk.lesson.guide.illustrations.example import (
    NUMBERS,
    STRIP_N,
    N,
    bit_labels,
    code,
    equation,
    node_control,
)
from topk.model.by_eye import first_one_after_a_zero, parent_in_band, path_to_root
from topk.model.edges import stage_edges
from topk.model.reasons import changed_position
from topk.model.shifts import static_shifts
from topk.model.stages import STAGES
from topk.model.subsets import Subset, from_bits, to_bits
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import Action, FigureData, Frame, in_turn, make_figure
from topk.support.text import counted, listed


def move_right() -> FigureData:
    control = node_control("10100", "10010", "01010", "01001", size=2)

    def frame(bits: str) -> Frame:
        subset = from_bits(bits)
        moves = {changed_position(subset, child) - 1: child for child in static_shifts(subset, N)}
        row = parts.strip(
            subset,
            N,
            looks=dict.fromkeys(moves, "static"),
            marks=dict.fromkeys(moves, "→"),
            clicks={position: to_bits(child, N) for position, child in moves.items()},
        )
        swaps = [f"{NUMBERS[position - 1]} for {NUMBERS[position]}" for position in moves]
        options = f"A move swaps {', or '.join(swaps)}." if swaps else "No 1 has room to move."
        again = Action("Start again", "node", None if bits == control.start else control.start)
        say = f"The sum is {equation(subset)}. {options}"
        return Frame([parts.strips([row], below=NUMBERS)], say, [again])

    return make_figure([control], frame)


def many_parents() -> FigureData:
    size = 3
    titles = {"static": "Every static shift", "mandatory-static": "One parent each"}
    edges = {stage: stage_edges(N, STAGES[stage], size) for stage in titles}

    def frame(stage: str, bits: str) -> Frame:
        node = from_bits(bits)
        arriving = [edge for edge in edges[stage] if edge[1] == node]
        parents = [parent for parent, _ in arriving]
        states = dict.fromkeys(parents, "lit") | {node: "current"}
        key = {"current": "your node", "lit": "its parents"} | parts.key_to("static")
        band = parts.graph(stage, N, states=states, lit=arriving, key=key, clickable=True)
        if not parents:
            return Frame([band], f"`{bits}` is the band's root. It has no parent here.")
        names = listed([code(parent, N) for parent in parents])
        return Frame([band], f"`{bits}` has **{counted(len(parents), 'parent')}**: {names}.")

    labels = bit_labels(N, size)
    shared = {stage: parts.network(titles[stage], N, labels, edges[stage]) for stage in titles}
    stages = in_turn("stage", "Edges", "buttons", titles)
    node = node_control("10101", widget="menu", size=size)._replace(steps=())
    return make_figure([stages, node], frame, shared=shared)


def parent_rule() -> FigureData:
    def frame(bits: str) -> Frame:
        node = from_bits(bits)
        parent = parent_in_band(node)
        top = _editable(node)
        if parent is None:
            rows: list[Any] = [top, "No parent in this band."]
            say = f"No 1 follows a 0 in `{bits}`, so it is its band's root. The steps end here."
        else:
            place = changed_position(node, parent)
            rows = [top, parts.strip(parent, STRIP_N, "Parent", looks={place: "static"})]
            say = (
                f"[The first 1 that follows a 0]{{.static}} is at position {place + 1}. "
                f"That 1 moves to position {place}."
            )
        step = Action("Go to the parent", "node", to_bits(parent, STRIP_N) if parent else None)
        return Frame([parts.strips(rows)], say, [step])

    climb = [to_bits(node, STRIP_N) for node in path_to_root((2, 4, 5)) if len(node) == 3]
    return make_figure([node_control(*climb)], frame)


def two_children() -> FigureData:
    key = parts.colour_key(
        {
            "run": "the leading run",
            "static": "the first 1 that follows a 0",
            "reported": "moved: a child",
            "alert": "moved: no child",
            "ordinary": "any other 1",
        }
    )

    def frame(bits: str) -> Frame:
        node = from_bits(bits)
        moves = static_shifts(node, STRIP_N)
        rows: list[Any] = [_editable(node, run=True), *(_tried(node, move) for move in moves)]
        rows += [""] * (STRIP_N // 2 - len(moves))  # keeps the figure's height
        children = sum(parent_in_band(move) == node for move in moves)
        say = f"Moves with room: {len(moves)}. Children in this band: **{children}**."
        return Frame([parts.strips(rows), key], say)

    return make_figure([node_control("1101010", "1101100", "0101010")], frame)


def _tried(node: Subset, move: Subset) -> dict[str, Any]:
    place, parent = changed_position(node, move), parent_in_band(move) or ()
    if parent == node:
        look, note = "reported", "[✓ A child.]{.reported}"
    else:
        look, note = "alert", f"[✗ No child.]{{.alert}} Its parent is {code(parent, STRIP_N)}."
    return parts.strip(move, STRIP_N, f"{place - 1} → {place}", looks={place: look}, note=note)


def _editable(node: Subset, *, run: bool = False) -> dict[str, Any]:
    """The reader's own subset. Its first 1 after a 0 is coloured, and with `run` its run too."""
    first = first_one_after_a_zero(node)
    looks = {first: "static"} if first else {}
    if run:
        looks |= {position: "run" for position in node if first is None or position < first}
    clicks = parts.switches(node, STRIP_N)
    return parts.strip(node, STRIP_N, "Node", looks=looks, clicks=clicks)
