"""Chapter 7: the final tree beside Eppstein's and others."""

from itertools import count
from typing import Any

from topk.lesson.guide.illustrations.example import (
    NUMBERS,
    ROOT,
    N,
    after_rounds,
    equation,
    in_order,
    node_control,
    sum_of,
)
from topk.model.eppstein import eppstein_children
from topk.model.heap import Heap, Node
from topk.model.measuring.random_numbers import random_numbers
from topk.model.subsets import Subset, from_bits
from topk.model.trees import TREES, Tree
from topk.model.trees.rules import EPPSTEIN, NEAREST, PAPER, parse_rule, walk_rule
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, Part, in_turn, make_figure, slider
from topk.support.text import listed

TITLES = {"final": "The final tree", "eppstein": "Eppstein’s tree"}
RULES = {
    "Nearest parent": NEAREST,
    TITLES["final"]: PAPER,
    "Eppstein’s, from the other end": parse_rule("first-left,drop-first"),
    TITLES["eppstein"]: EPPSTEIN,
    "Backtracking": parse_rule("drop-last,last-left"),
}
KINDS_OF_NUMBERS = {"Far apart": (1, 1_000_000), "Nearly equal": (1_000_000, 1_100_000)}
GROWTH_N, GROWTH_ROUNDS = 30, 1000


def eppstein_rule() -> FigureData:
    def frame(bits: str) -> Frame:
        node = from_bits(bits)
        rows: list[Any] = [parts.strip(node, N, "Node", clicks=parts.switches(node, N))]
        children = eppstein_children(node, N)
        if not children:
            say = "The last 1 is at the last position, so neither move has room."
            return Frame([parts.strips([*rows, "No children.", ""])], say)
        kinds = {"Move it": "static", "Add one": "incremental"}
        for child, (label, look) in zip(children, kinds.items(), strict=True):
            rows.append(parts.strip(child, N, label, looks={child[-1]: look}, note=equation(child)))
        return Frame([parts.strips(rows)], f"The node costs {equation(node)}.")

    return make_figure([node_control("10100", "10110", "10101")], frame)


def two_trees() -> FigureData:
    drawn = {name: _nodes_in_rows(TREES[name]) for name in TITLES}
    say = f"Which leaves do not hold the largest number, {NUMBERS[-1]}?"
    for name, title in TITLES.items():
        cheap = [node for node in in_order() if N not in node and not TREES[name](node, N)]
        say += f" {title}: **{listed([equation(node) for node in cheap]) or 'none'}**."

    def frame(text: str) -> Frame:
        rounds = int(text)
        pictures: list[Part] = []
        for name, nodes in drawn.items():
            waiting = len(after_rounds(rounds, TREES[name]).heap)
            title = f"{TITLES[name]}: {waiting} in the heap"
            pictures.append({"type": "sweep", "title": title, "nodes": nodes, "reported": rounds})
        key = parts.colour_key(
            {"is-reported": "reported", "is-heap": "in the heap", "is-leaf": "leaf"}
        )
        return Frame([*pictures, key], say)

    rounds = slider("round", "Round", range(len(in_order()) + 1), 13, steps=(1, 4, 8, 13, 18, 24))
    return make_figure([rounds], frame, layout="wide")


def _nodes_in_rows(tree: Tree) -> list[dict[str, Any]]:
    """The nodes by rank. Each leaf has a row of its own, so no edges cross."""
    ranking, rows = in_order(tree), count()
    nodes = {}

    def place(node: Subset, parent: int | None) -> int:
        rank = ranking.index(node)
        below = [place(child, rank) for child in tree(node, N)]
        row = below[0] if below else next(rows)
        nodes[rank] = {"sum": sum_of(node), "row": row, "parent": parent, "leaf": not below}
        return row

    place(ROOT, None)
    return [nodes[rank] for rank in sorted(nodes)]


def heap_growth() -> FigureData:
    peaks = {kind: heap_peaks(kind) for kind in KINDS_OF_NUMBERS}
    off_the_scale = {kind: each.pop("Backtracking") for kind, each in peaks.items()}
    highest = max(max(each.values()) for each in peaks.values())

    def frame(kind: str) -> Frame:
        rows = [
            parts.Bar(name, peak, highest, "chosen" if RULES[name] == PAPER else "heap")
            for name, peak in peaks[kind].items()
        ]
        low, high = KINDS_OF_NUMBERS[kind]
        say = (
            f"The largest heap in {GROWTH_ROUNDS:,} rounds, on one list of {GROWTH_N} random "
            f"numbers from {low:,} to {high:,}. "
            f"Backtracking is too large to draw: **{off_the_scale[kind]:,}**."
        )
        return Frame([parts.bars(*rows)], say)

    kinds = {kind: kind for kind in KINDS_OF_NUMBERS}
    return make_figure([in_turn("numbers", "Numbers", "buttons", kinds)], frame)


def heap_peaks(kind: str, seed: int = 1) -> dict[str, int]:
    numbers = random_numbers(GROWTH_N, seed, *KINDS_OF_NUMBERS[kind])
    peaks = {}
    for name, rule in RULES.items():
        heap: Heap[Node] = Heap()
        list(walk_rule(numbers, rule, GROWTH_ROUNDS, heap=heap))
        peaks[name] = heap.peak
    return peaks
