"""The guide's running example, and small helpers that the figures of several chapters share."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import Literal, NamedTuple

from topk.draw.picture import Label
from topk.model.best_first import best_first
from topk.model.edges import Edge
from topk.model.subsets import Subset, all_subsets, to_bits
from topk.model.trees import Tree, final_children
from topk.pagekit.interactive.frames import Setting

PRICES = {"Pencil": 3, "Ruler": 7, "Map": 12, "Mug": 14, "Book": 25}
NUMBERS = tuple(PRICES.values())
N = len(NUMBERS)
STRIP_N = 7  # long enough for a leading run, p1 and a tail to show at once
ROOT: Subset = (1,)


class Moment(NamedTuple):
    """A walk between two rounds."""

    reported: list[Subset]
    heap: list[Subset]

    @property
    def states(self) -> dict[Subset, str]:
        return dict.fromkeys(self.heap, "heap") | dict.fromkeys(self.reported, "reported")


def members(subset: Subset) -> list[int]:
    return [NUMBERS[position - 1] for position in subset]


def sum_of(subset: Subset) -> int:
    return sum(members(subset))


def equation(subset: Subset) -> str:
    """
    >>> equation((1, 2)), equation((3,))
    ('3 + 7 = 10', '12')
    """
    terms = " + ".join(map(str, members(subset)))
    return f"{terms} = {sum_of(subset)}" if len(subset) > 1 else terms


@cache
def in_order(tree: Tree = final_children, n: int = N) -> list[Subset]:
    """Every subset of the example's first n numbers, as a walk of the tree reports them."""
    return list(best_first(ROOT, lambda subset: tree(subset, n), sum_of))


@cache
def after_rounds(rounds: int, tree: Tree = final_children, n: int = N) -> Moment:
    reported = in_order(tree, n)[:rounds]
    created = [ROOT, *(child for parent in reported for child in tree(parent, n))]
    return Moment(reported, sorted(set(created) - set(reported), key=sum_of))


def tree_edges(tree: Tree, n: int) -> list[Edge]:
    return [(parent, child) for parent in all_subsets(n) for child in tree(parent, n)]


def edges_up(path: Sequence[Subset]) -> list[Edge]:
    """The edges of a climb, which lists each child before its parent."""
    return [(parent, child) for child, parent in pairwise(path)]


def bit_labels(n: int, size: int | None = None) -> dict[Subset, Label]:
    return {subset: (to_bits(subset, n),) for subset in all_subsets(n, size)}


def node_control(
    *steps: str, widget: Literal["menu", "none"] = "none", size: int | None = None
) -> Setting:
    """A choice among subsets. It starts at the first of `steps`, which a slide goes through."""
    n = len(steps[0])
    nodes = [to_bits(subset, n) for subset in all_subsets(n, size)]
    return Setting("node", "Node", widget, {bits: bits for bits in nodes}, steps[0], steps)


def code(subset: Subset, n: int) -> str:
    return f"`{to_bits(subset, n)}`"
