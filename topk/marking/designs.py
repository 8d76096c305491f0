"""The design tasks: problems for which a student invents the tree.

A node is a tuple of positions from 1, in lists that are sorted and have no negative number.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations_with_replacement, product
from math import prod
from random import Random
from typing import NamedTuple

from .results import Arguments

Node = tuple[int, ...]
Lists = list[list[int]]


class Case(NamedTuple):
    lengths: tuple[int, ...]  # of the lists
    most_picks: int = 0  # where a tree with no end is cut off


class Menu:
    """One position in each of several lists. The other problems change parts of this one."""

    function = "menu_children"
    most_children: int | None = None
    example: tuple[tuple[int, ...], ...] = ((4, 6, 9), (10, 15, 17), (3, 7))

    def example_case(self) -> Case:
        return Case(tuple(map(len, self.example)))

    def cases(self, random: Random) -> list[Case]:
        """The small ones come first, so that a failure is easy to draw."""
        small = [each for count in (1, 2, 3) for each in product((1, 2, 3), repeat=count)]
        larger = [(2, 1, 2, 1, 2), (2,) * 7, (random.randint(10, 20), 2), (2, 12)]
        larger += [tuple(random.choices((1, 2, 3), k=count)) for count in (4, 5)]
        return [Case(lengths) for lengths in [*sorted(small, key=prod), *larger]]

    def arguments(self, node: Node, case: Case) -> Arguments:
        return node, case.lengths

    def size_text(self, case: Case) -> str:
        return f"lists of the lengths {list(case.lengths)}"

    def nodes(self, case: Case) -> list[Node]:
        """All that must be reached, from the root."""
        return list(product(*(range(1, length + 1) for length in case.lengths)))

    def fault_in_node(self, node: Node, case: Case) -> str:
        if len(node) != len(case.lengths):
            return f"must have one position for each list, which makes {len(case.lengths)}"
        for number, (position, length) in enumerate(zip(node, case.lengths), 1):
            if not 1 <= position <= length:
                return f"is outside list {number}, whose length is {length}. Positions count from 1"
        return ""

    def cost(self, node: Node, lists: Lists) -> int:
        return sum(numbers[position - 1] for numbers, position in zip(lists, node))

    def steps(self, case: Case) -> Iterator[Lists]:
        """Lists of 0s and 1s. Every allowed input is a sum of multiples of these, apart from
        what adds the same to all costs. So an edge that lowers none of them is always ordered."""
        for index, length in enumerate(case.lengths):
            for start in range(2, length + 1):
                yield _step(case, start, range(index, index + 1))


class Pairs(Menu):
    function = "pair_children"
    most_children = 2
    example = ((3, 5, 12), (2, 6, 7, 15))

    def cases(self, random: Random) -> list[Case]:
        small = sorted(product((1, 2, 3, 4), repeat=2), key=prod)
        long, middling = random.randint(30, 40), random.randint(6, 12)
        larger = [(1, 9), (9, 1), (long, 2), (2, long), (middling, 7), (7, middling)]
        return [Case(lengths) for lengths in [*small, *larger]]

    def arguments(self, node: Node, case: Case) -> Arguments:
        return (node, *case.lengths)

    def size_text(self, case: Case) -> str:
        return "n = {} and m = {}".format(*case.lengths)


class FastMenu(Menu):
    """The gap between a list's first two numbers is at least that of the list before it."""

    function = "fast_menu_children"
    most_children = 3
    example = ((2, 3, 9), (5, 8), (4, 9, 11), (1, 8))

    def cases(self, random: Random) -> list[Case]:
        small = [each for count in (1, 2, 3) for each in product((2, 3), repeat=count)]
        larger = [(2, 2, 2, 2), (4, 4), (2,) * 5, (2,) * 8, (3,) * 4, (random.randint(9, 15), 3)]
        larger += [(2, 12), tuple(random.sample((2, 2, 3, 3, 4), 5))]
        return [Case(lengths) for lengths in [*sorted(small, key=prod), *larger]]

    def steps(self, case: Case) -> Iterator[Lists]:
        for index, length in enumerate(case.lengths):
            yield _step(case, 2, range(index, len(case.lengths)))
            for start in range(3, length + 1):
                yield _step(case, start, range(index, index + 1))


class Repeats(Menu):
    """Any number of picks from one list. No ordered edge shrinks a basket, so cutting the tree
    off at some size hides no way to reach the smaller ones."""

    function = "repeat_children"
    most_children = 2
    example = ((4, 7, 10),)

    def example_case(self) -> Case:
        return Case((len(self.example[0]),), 6)

    def cases(self, random: Random) -> list[Case]:
        sizes = [(1, 3), (2, 2), (2, 3), (3, 2), (3, 3), (4, 3), (1, 150), (2, 9), (3, 6)]
        sizes += [(random.randint(6, 8), 3), (random.randint(15, 20), 2)]
        return [Case((n,), most_picks) for n, most_picks in sizes]

    def arguments(self, node: Node, case: Case) -> Arguments:
        return node, case.lengths[0]

    def size_text(self, case: Case) -> str:
        return f"n = {case.lengths[0]}"

    def nodes(self, case: Case) -> list[Node]:
        positions, sizes = range(1, case.lengths[0] + 1), range(1, case.most_picks + 1)
        return [each for size in sizes for each in combinations_with_replacement(positions, size)]

    def fault_in_node(self, node: Node, case: Case) -> str:
        if not node:
            return "is empty, but a basket has at least one pick"
        if min(node) < 1 or max(node) > case.lengths[0]:
            return f"has a pick below 1 or above n, which is {case.lengths[0]}"
        return "" if list(node) == sorted(node) else "must have its picks in order, as (1, 1, 3)"

    def cost(self, node: Node, lists: Lists) -> int:
        return sum(lists[0][position - 1] for position in node)

    def steps(self, case: Case) -> Iterator[Lists]:
        return (_step(case, start, range(1)) for start in range(1, case.lengths[0] + 1))


def _step(case: Case, start: int, indices: range) -> Lists:
    """1s from position `start` on, in the lists with these indices."""
    return [
        [int(index in indices and position >= start) for position in range(1, length + 1)]
        for index, length in enumerate(case.lengths)
    ]


DESIGNS = {"pairs": Pairs(), "repeats": Repeats(), "menu": Menu(), "fast-menu": FastMenu()}
