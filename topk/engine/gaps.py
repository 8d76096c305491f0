"""Which gaps a run can cross, and whether its costs fit the compiled kernel's keys."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from math import comb
from typing import NamedTuple

import numpy as np

from topk.engine.exact import INT64_MAX, Array
from topk.engine.plan import Plan
from topk.engine.run import LOW_BITS
from topk.model.subsets import Number

WORD_BITS = 62  # leaves room to add two words, and for the key of an empty bucket


class Gaps(NamedTuple):
    """The distinct gaps, widest first. Gap 0 stands for all those too wide to matter."""

    widths: Array
    bucket_at: Array  # for each position p, the number of the gap r[p+1] − r[p]
    bucket_bits: int
    wide: bool  # whether keys need a second word
    ceiling: int  # no node that costs more is reported
    set_by_budget: bool  # whether the run may reach the ceiling before its last round


def find_gaps(plan: Plan, rounds: int, most_cost: Number | None = None) -> Gaps | None:
    """The gaps for this many rounds, or None if the costs are past the kernel's range.

    `most_cost` is what a budget allows. It must allow the root.
    """
    ceiling = cost_ceiling(plan, rounds)
    set_by_budget = most_cost is not None and most_cost - plan.base_cost < ceiling
    if set_by_budget:
        ceiling = most_cost - plan.base_cost
    if not isinstance(ceiling, int) or plan.n >= 2**30:
        return None
    key_bits = (2 * ceiling + 1).bit_length()  # the last round's children may cost this much
    if key_bits > WORD_BITS + LOW_BITS:
        return None
    first, last = _positions_in_reach(plan, rounds, ceiling)
    r = plan.cost_units(first - 1, last) if first else [0, *plan.cost_units(0, last)]
    if not all(type(cost) is int for cost in r):
        return None
    narrow = ceiling < INT64_MAX and max(abs(r[0]), abs(r[-1])) <= INT64_MAX
    gaps = np.diff(np.array(r, dtype=np.int64 if narrow else object))
    negated, buckets = np.unique(np.append(-gaps, -ceiling - 1), return_inverse=True)
    bucket_at = np.zeros(plan.n + 1, dtype=np.uint32)
    bucket_at[first:last] = buckets[:-1]
    bucket_bits = (len(negated) - 1).bit_length()
    wide = key_bits + bucket_bits > WORD_BITS
    return Gaps(-negated, bucket_at, bucket_bits, wide, ceiling, set_by_budget)


def cost_ceiling(plan: Plan, rounds: int) -> int:
    """A cost that the last round cannot exceed; with `size`, measured from the root.

    Any set of at least `rounds` nodes gives one: the largest cost among them.
    """

    def total(start: int, stop: int) -> int:
        return sum(plan.cost_units(start, stop))

    def largest_costs() -> Iterator[int]:
        size = plan.size
        if size is None:
            yield total(0, rounds.bit_length())  # all subsets of the first few positions
        for chosen in range(1, rounds.bit_length() + 1):
            # Choosing among `span` neighbouring positions gives enough nodes.
            span = bisect_left(range(plan.n + 1), rounds, key=lambda m: comb(m, chosen))
            # A root of one size holds either `chosen` of those positions, or all but `chosen`.
            starts = [0] if size is None else [size - chosen, size - (span - chosen)]
            for start in starts:
                stop = start + span
                if start >= 0 and stop <= plan.n:
                    root = 0 if size is None else total(start, start + chosen)
                    yield total(stop - chosen, stop) - root

    return min(largest_costs())


def _positions_in_reach(plan: Plan, rounds: int, ceiling: int) -> tuple[int, int]:
    """No extracted node has moved a 1 from before the first position, or to past the last."""

    def r(position: int) -> int:
        return int(plan.cost_units(position - 1, position)[0]) if position else 0

    size = plan.size or 0
    positions = range(plan.n + 1)
    last = bisect_right(positions, r(size) + ceiling, lo=size, key=r) - 1
    first = size
    if 0 < size < plan.n:
        first = bisect_left(positions, r(size + 1) - ceiling, lo=1, hi=size, key=r)
    return max(first, size - rounds), min(last, size + rounds + 1)
