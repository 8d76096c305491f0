"""Chapter 6: what the algorithm stores, and what it costs."""

from collections.abc import Iterable

from topk.lesson.guide.illustrations.example import (
    NUMBERS,
    PRICES,
    N,
    after_rounds,
    code,
    equation,
    in_order,
    node_control,
    sum_of,
)
from topk.model.explicit import algorithm_1
from topk.model.heap import Heap
from topk.model.measuring.counting import Ledger, Round, partial_dag, rounds_of
from topk.model.measuring.random_numbers import random_numbers
from topk.model.on_demand import algorithm_2
from topk.model.pointers import PointerNode, pointers, tail_of
from topk.model.subsets import from_bits
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, in_turn, make_figure, slider
from topk.support.text import counted

COUNTED_K = 50
COUNTED_NS = range(10, 61, 10)


def entries() -> FigureData:
    subsets = len(in_order())
    whole_run: Heap[PointerNode] = Heap()
    list(pointers(NUMBERS, heap=whole_run))

    def frame(rounds: str) -> Frame:
        heap: Heap[PointerNode] = Heap()
        reported = list(pointers(NUMBERS, int(rounds), heap=heap))
        before = after_rounds(int(rounds) - 1).heap if reported else []
        rows = [_entry(node, node.subset not in before) for _, _, node in sorted(heap.entries)]
        head = ["subset", "sum", "size", "p1", "p2", "p3", "p4", "tail", ""]
        say = "The heap starts with the root."
        if reported:
            last = reported[-1].subset
            say = f"The heap, cheapest first, after reporting {code(last, N)}: {equation(last)}."
        return Frame([parts.table(head, rows, least_rows=whole_run.peak)], say)

    return make_figure([slider("round", "Round", range(subsets), 6, steps=range(6, 11))], frame)


def _entry(node: PointerNode, is_new: bool) -> list[str]:
    return [
        code(node.subset, N),
        f"[{node.sum}]{{.heap}}",
        str(node.size),
        *[f"[{node.p1}]{{.static}}", f"[{node.p2}]{{.run}}", str(node.p3), str(node.p4)],
        f"[{list(tail_of(node.subset))}]{{.tail}}",
        "[new]{.heap}" if is_new else "",
    ]


def cost() -> FigureData:
    counts = {n: steps(n, COUNTED_K) for n in COUNTED_NS}
    looks = {"Four pointers": "reported", "Algorithm 2": "static", "Algorithm 1": "incremental"}

    def frame(shown: str) -> Frame:
        lines = [
            parts.Curve(name, look, {n: counts[n][name] for n in COUNTED_NS})
            for name, look in looks.items()
            if shown == "all" or name != "Algorithm 1"
        ]
        say = f"Steps counted to report the {COUNTED_K} cheapest subsets of n random numbers."
        return Frame([parts.chart(lines, "n", "steps")], say)

    views = {"fast": "The faster two", "all": "All three"}
    return make_figure([in_turn("shown", "Versions", "buttons", views)], frame)


def steps(n: int, k: int) -> dict[str, int]:
    """The counted steps of a real run of each version."""
    numbers = random_numbers(n)
    return {
        "Algorithm 1": _count(_algorithm_1_rounds(numbers, k), node_size=0),
        "Algorithm 2": _count(rounds_of(algorithm_2, numbers, k), node_size=n + 3),
        "Four pointers": _count(rounds_of(pointers, numbers, k), node_size=4),
    }


def _count(rounds: Iterable[Round], node_size: int) -> int:
    """`node_size` is how many bits and pointers are written for a child."""
    total = lookups_before = 0
    for each in rounds:
        operations = 1 + each.children + (each.lookups - lookups_before)
        levels = max(each.heap_size, 1).bit_length()
        total += operations * levels + each.children * node_size
        lookups_before = each.lookups
    return total


def _algorithm_1_rounds(numbers: list[int], k: int) -> list[Round]:
    """G is too large to build for these n, so build just the edges that leave the k best."""
    graph = partial_dag(numbers, k)
    heap = Ledger()
    return heap.follow(algorithm_1(numbers, graph, k, heap=heap, seen=heap.seen))


def sizes() -> FigureData:
    ranking = in_order()

    def frame(bits: str) -> Frame:
        basket = from_bits(bits)
        rank = ranking.index(basket) + 1
        inside = [at for at, other in enumerate(ranking, 1) if set(other) < set(basket)]
        looks = dict.fromkeys(inside, "reported") | {rank: "chosen"}
        say = (
            f"{counted(len(basket), 'item')}, so [{counted(len(inside), 'smaller basket')}]"
            f"{{.reported}} must come first. Yours is [number {rank}]{{.chosen}}."
        )
        sums = [sum_of(each) for each in ranking]
        return Frame([parts.shelf(PRICES, basket), parts.columns(sums, looks)], say)

    return make_figure([node_control("11000", "11010", "11110")._replace(start="11010")], frame)
