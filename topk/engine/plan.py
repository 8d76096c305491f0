"""Any query, reduced to one run of the pointer algorithm.

The paper's tree is in heap order only for non-negative numbers. So begin with the *start set*,
all the negative numbers, which has the least sum. Then rank the sets of elements to *flip*, that
is, to add or to leave out. Leaving out −4 raises the sum by 4, just as adding 4 would, so an
element's *cost* is its magnitude. For the largest sums, negate the numbers first. Subsets of one
size need no flips, since a static shift never lowers a sum.
"""

import math
import operator
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from topk.engine.exact import Array, Unit, to_units
from topk.model.subsets import Number, Subset


@dataclass(frozen=True, eq=False, repr=False)
class Plan:
    """What the pointer algorithm runs on, and how to read its nodes as the caller's subsets."""

    size: int | None
    include_empty: bool
    sign: int  # -1 when the largest sums are wanted
    unit: Unit
    stored_costs: Array  # ascending, as `unit` stores them
    order: Array  # the caller's index of each cost
    in_start: Array  # for each cost, whether its element is in the start set
    start_units: Number  # the start set's sum, times `sign`

    @property
    def n(self) -> int:
        return len(self.order)

    @cached_property
    def start_size(self) -> int:
        return int(np.count_nonzero(self.in_start))

    @cached_property
    def base_cost(self) -> Number:
        """What a run's costs are measured from: with `size` the root's cost, and otherwise 0."""
        return self.unit.total(self.stored_costs[: self.size or 0])

    @cached_property
    def first_indices(self) -> Array:
        """The ascending indices of the start set, or with `size` of the root."""
        chosen = self.order[self.in_start] if self.size is None else self.order[: self.size]
        return np.sort(chosen).astype(np.int32)

    @property
    def nbytes(self) -> int:
        costs = self.stored_costs
        objects = sum(cost.__sizeof__() for cost in costs) if costs.dtype == object else 0
        return int(costs.nbytes + self.order.nbytes + self.in_start.nbytes + objects)

    def cost_units(self, start: int, stop: int) -> list[Number]:
        """A slice of the numbers that the algorithm runs on, counted in units.

        >>> make_plan([5, -3, 1]).cost_units(0, 3)
        [1, 3, 5]
        """
        return self.unit.counts(self.stored_costs[start:stop])

    def index_at(self, position: int) -> int:
        """The caller's index of the element at a 1-based position."""
        return int(self.order[position - 1])

    def starts_in(self, position: int) -> bool:
        """Whether the element at a position is in the start set, so that a 1 takes it out."""
        return bool(self.in_start[position - 1])

    def sum_of(self, positions: Sequence[int]) -> Number:
        """The sum of the caller's subset that a node stands for; `()` is the start set."""
        return self.sum_for(self.units_of(positions))

    def units_of(self, positions: Sequence[int]) -> Number:
        """The total cost of a node, in units."""
        return self.unit.total(self.stored_costs[np.array(positions, dtype=np.intp) - 1])

    def sum_for(self, cost: Number) -> Number:
        """The caller's sum for a node whose total cost is this many units."""
        return self.unit.number(self.sign * (self.start_units + cost))

    def indices_of(self, positions: Sequence[int]) -> tuple[int, ...]:
        """The ascending indices of the caller's subset that a node stands for.

        >>> make_plan([5, -3, 1]).indices_of((1,))
        (1, 2)
        """
        index_at = self.order.item
        flips = [index_at(position - 1) for position in positions]
        if not self.start_size:
            return tuple(sorted(flips))
        indices = self._start_indices.copy()
        for index in flips:
            place = bisect_left(indices, index)
            if place < len(indices) and indices[place] == index:
                del indices[place]
            else:
                indices.insert(place, index)
        return tuple(indices)

    def size_of(self, positions: Sequence[int]) -> int:
        """How many of the caller's numbers a node stands for."""
        if not self.start_size:
            return len(positions)
        return self.start_size + len(positions) - 2 * sum(map(self.starts_in, positions))

    def reports(self, positions: Sequence[int]) -> bool:
        """Whether a node belongs in the ranking. The empty subset does only if asked for."""
        if self.size is not None:
            return len(positions) == self.size
        if self.include_empty or len(positions) != self.start_size:
            return True
        return not all(map(self.starts_in, positions))

    def start_positions(self) -> Subset:
        """The node that leaves out the whole start set, and so stands for the empty subset."""
        return tuple((np.flatnonzero(self.in_start) + 1).tolist())

    def count_up_to(self, most: int) -> int:
        """The number of subsets to report, or `most` if there are more."""
        enough = most.bit_length() + 1  # 2 ** enough is past `most`, and 2 ** n may be huge
        if self.size is None:
            subsets = 1 << min(self.n, enough)
            return min(most, subsets if self.include_empty else subsets - 1)
        if min(self.size, self.n - self.size) > enough:
            return most
        return min(most, math.comb(self.n, self.size))

    def log10_nodes(self) -> float:
        """The common logarithm of the number of nodes in G, or in G_size. There must be some."""
        n, size = self.n, self.size
        if size is None:
            return n * math.log10(2) + math.log10(1 - 2.0**-n)
        ways = math.lgamma(n + 1) - math.lgamma(size + 1) - math.lgamma(n - size + 1)
        return ways / math.log(10)

    @cached_property
    def _start_indices(self) -> list[int]:
        return list(self.first_indices.tolist())


def make_plan(
    values: Iterable[Number],
    *,
    largest: bool = False,
    size: int | None = None,
    include_empty: bool = False,
) -> Plan:
    """Check a query and reduce it to ascending costs.

    >>> plan = make_plan([5, -3, 1])
    >>> plan.sum_of(()), plan.sum_of((1,)), plan.reports((2,))
    (-3, -2, False)
    """
    size = None if size is None else whole_number("size", size)
    sign = -1 if _flag("largest", largest) else 1
    include_empty = _flag("include_empty", include_empty)
    stored, unit = to_units(values)
    signed = -stored if largest else stored
    in_start = signed < 0 if size is None else np.zeros(len(signed), dtype=bool)
    costs = np.abs(signed) if size is None else signed
    order = _stable_order(costs)
    start_units = unit.total(signed[in_start])
    return Plan(size, include_empty, sign, unit, costs[order], order, in_start[order], start_units)


def whole_number(name: str, value: Any) -> int:
    """An argument that must be 0, 1, 2, ..."""
    if isinstance(value, bool | np.bool_) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be a whole number, not {value!r:.40}.")
    if (number := operator.index(value)) < 0:
        raise ValueError(f"{name} is negative. It must be 0 or more.")
    return number


def _flag(name: str, value: Any) -> bool:
    if not isinstance(value, int | np.bool_):
        raise TypeError(f"{name} must be True or False, not {value!r:.40}.")
    return bool(value)


def _stable_order(costs: Array) -> Array:
    """A stable argsort. NumPy's own takes several times as long as these two unstable sorts."""
    n = len(costs)
    if n < 10_000 or n >= 2**31 or costs.dtype == object:
        return np.argsort(costs, kind="stable")
    order = np.argsort(costs)
    ascending = costs[order]
    order[1:] |= np.cumsum(ascending[1:] != ascending[:-1]) << 32
    order.sort()
    return order & (2**32 - 1)
