"""Our repair for negative numbers, on which the paper's algorithms report out of order.

They need every child to have at least its parent's sum, and adding a negative number breaks that.
So begin with the *start set*, all the negative numbers, which has the least sum. Every subset is
the start set with some numbers *flipped*: taken out if they are in it, and added if they are not.
Taking out −4 raises the sum by 4, just as adding 4 would, so a flip *costs* the number's absolute
value. No cost is negative, so the paper's algorithms can rank the sets of flips.
"""

from collections.abc import Iterable, Iterator
from itertools import chain

from topk.model.pointers import pointers
from topk.model.subsets import Number, Subset


class Repair:
    """The costs to run an algorithm on, and the subset that each of its nodes stands for.

    A node is a set of flips: positions, from 1, among the ascending costs. `()` flips nothing.

    >>> repair = Repair([5, -3, 1])
    >>> repair.costs
    (1, 3, 5)
    >>> repair.members_of(()), repair.members_of((1,)), repair.members_of((2, 3))
    ([-3], [-3, 1], [5])
    """

    def __init__(self, values: Iterable[Number]) -> None:
        self.values = tuple(values)
        indices = range(len(self.values))
        self.start = {index for index in indices if self.values[index] < 0}
        self.order = sorted(indices, key=lambda index: abs(self.values[index]))
        self.costs = tuple(abs(self.values[index]) for index in self.order)

    def index_at(self, position: int) -> int:
        """The index in `values` of the number that a 1 at this position flips."""
        return self.order[position - 1]

    def indices_of(self, flips: Subset) -> tuple[int, ...]:
        """The ascending indices in `values` of the subset that a node stands for."""
        return tuple(sorted(self.start.symmetric_difference(map(self.index_at, flips))))

    def members_of(self, flips: Subset) -> list[Number]:
        return [self.values[index] for index in self.indices_of(flips)]

    def sum_of(self, flips: Subset) -> Number:
        return sum(self.members_of(flips))


def repaired(values: Iterable[Number]) -> Iterator[tuple[int, ...]]:
    """The non-empty subsets of any numbers, as indices in `values`, smallest sum first.

    >>> values = [-4, 3, 7]
    >>> [sum(values[index] for index in subset) for subset in repaired(values)]
    [-4, -1, 3, 3, 6, 7, 10]
    """
    repair = Repair(values)
    nodes = (node.subset for node in pointers(repair.costs))
    for flips in chain([()], nodes):  # the start set comes before the tree's root
        if indices := repair.indices_of(flips):  # one set of flips leaves nothing
            yield indices
