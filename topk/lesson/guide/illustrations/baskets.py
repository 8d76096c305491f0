"""Chapter 1: the problem."""

from topk.lesson.guide.illustrations.example import (
    NUMBERS,
    PRICES,
    N,
    equation,
    in_order,
    node_control,
    sum_of,
)
from topk.model.heap import Heap
from topk.model.measuring.random_numbers import random_numbers
from topk.model.pointers import PointerNode, pointers
from topk.model.subsets import from_bits, to_bits
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, make_figure, slider
from topk.support.text import listed

WANTED = 20  # baskets, in the figure on doubling


def baskets() -> FigureData:
    ranking = in_order()

    def frame(bits: str) -> Frame:
        basket = from_bits(bits)
        rank = ranking.index(basket) + 1
        pictures = [
            parts.shelf(PRICES, basket),
            parts.columns([sum_of(each) for each in ranking], {rank: "chosen"}),
        ]
        say = f"Your basket costs {equation(basket)}. It is **number {rank}** of {len(ranking)}."
        return Frame(pictures, say)

    cheapest = [to_bits(basket, N) for basket in ranking[:5]]
    return make_figure([node_control(*cheapest)._replace(start="10100")], frame)


def doubling() -> FigureData:
    def frame(count: str) -> Frame:
        n = int(count)
        heap: Heap[PointerNode] = Heap()
        list(pointers(random_numbers(n), WANTED, heap=heap))
        subsets = 2**n - 1
        picture = parts.bars(
            parts.Bar("Subsets to sort", subsets, subsets, "alert"),
            parts.Bar("Subsets that the method creates", heap.insertions, subsets, "reported"),
        )
        return Frame([picture], f"The work to find the {WANTED} cheapest baskets of {n} items.")

    return make_figure([slider("n", "Items, n", range(N, 41), 8, (8, 12, 20, 40))], frame)


def bits() -> FigureData:
    def frame(written: str) -> Frame:
        subset = from_bits(written)
        row = parts.strip(subset, N, clicks=parts.switches(subset, N))
        noun = "position" if len(subset) == 1 else "positions"
        positions = listed([str(position) for position in subset])
        say = f"`{written}` holds {noun} {positions}. Its sum is {equation(subset)}."
        return Frame([parts.strips([row], below=NUMBERS)], say)

    return make_figure([node_control("01010", "11000", "10011")], frame)
