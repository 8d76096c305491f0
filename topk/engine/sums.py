"""A run's costs as arrays of the caller's sums."""

from collections.abc import Iterator
from decimal import Decimal

import numpy as np

from topk.engine.exact import INT64_MAX, Array
from topk.engine.listing import START_ROW, Listing
from topk.engine.run import LOW_BITS

_BATCH = 1 << 14  # rows converted at a time, so that temporaries stay in the cache
_SPLIT = 48  # a total is cut at this bit into two parts, each of which a float holds exactly


class Sums:
    """Converts rows in the quickest way that is exact, or for floats that rounds only once."""

    def __init__(self, listing: Listing) -> None:
        self._listing = listing
        self._plan, self._run = plan, run = listing.plan, listing.run
        self._offset = plan.start_units + run.base
        ends = [listing.row(0), listing.row(len(listing) - 1)] if len(listing) else []
        end_counts = [plan.sign * (plan.start_units + listing.cost(row)) for row in ends]
        # Whether every sum is a whole number of ones, tenths, hundredths... that fits an int64.
        self.are_fixed_point = plan.unit.kind in (int, Decimal) and all(
            -(2**63) <= count <= INT64_MAX for count in end_counts
        )

    @property
    def dtype(self) -> type:
        """It depends on the sums alone, never on which path ran."""
        if self._plan.unit.kind is int and self.are_fixed_point:
            return np.int64
        return np.float64 if self._plan.unit.kind is float else object

    def all(self) -> Array:
        """The sums in order, in one array."""
        run = self._run
        is_shifted = self._plan.sign < 0 or self._plan.start_size > 0 or self._offset != 0
        is_one_word = run.high.dtype == np.int64 and run.low is None
        if self.dtype is np.int64 and is_one_word and not (is_shifted or self._listing.with_start):
            return run.high
        sums: Array = np.empty(len(self._listing), self.dtype)
        place = 0
        for batch in self.batches():
            sums[place : place + len(batch)] = batch
            place += len(batch)
        return sums

    def batches(self) -> Iterator[Array]:
        """The sums in order, some thousands at a time."""
        return map(self.of, self._listing.row_ranges(0, len(self._listing), _BATCH))

    def of(self, rows: range) -> Array:
        """The sums of one of the listing's row ranges."""
        if self.dtype is np.int64:
            return self.counts(rows)
        if rows.start == START_ROW:
            return np.array([self._plan.sum_of(())], self.dtype)
        if self.dtype is np.float64 and self._splits_into_two_floats():
            return self._floats(slice(rows.start, rows.stop))
        numbers: Array = np.frompyfunc(self._plan.unit.number, 1, 1)(self._long_counts(rows))
        return numbers.astype(self.dtype, copy=False)

    def counts(self, rows: range) -> Array:
        """The same sums as int64 counts of the plan's unit. They must be fixed-point."""
        plan, run = self._plan, self._run
        if rows.start == START_ROW:
            return np.array([plan.sign * plan.start_units], np.int64)
        if run.high.dtype == object or abs(self._offset) > INT64_MAX:
            return self._long_counts(rows).astype(np.int64)
        costs = run.high[rows.start : rows.stop]
        if run.low is not None:  # a cost may wrap around, but the sum fits and so comes out right
            costs = (costs << LOW_BITS) + run.low[rows.start : rows.stop]
        counts: Array = np.multiply(costs + self._offset, plan.sign, dtype=np.int64)
        return counts

    def _long_counts(self, rows: range) -> Array:
        """Counts of the unit as Python's own numbers, which cannot overflow."""
        costs = self._run.high[rows.start : rows.stop].astype(object)
        if self._run.low is not None:
            costs = (costs << LOW_BITS) + self._run.low[rows.start : rows.stop].astype(object)
        counts: Array = self._plan.sign * (costs + self._offset)
        return counts

    def _splits_into_two_floats(self) -> bool:
        denominator = self._plan.unit.denominator
        if self._run.high.dtype == object or not isinstance(self._offset, int):
            return False
        divides_exactly = denominator.bit_count() == 1 and denominator <= 2**1074
        return divides_exactly and abs(self._offset) < 2 ** (_SPLIT + 52)

    def _floats(self, rows: slice) -> Array:
        run, offset = self._run, self._offset
        shift = 0 if run.low is None else LOW_BITS
        high = run.high[rows]
        upper = (high >> (_SPLIT - shift)) + (offset >> _SPLIT)
        lower = ((high & (2 ** (_SPLIT - shift) - 1)) << shift) + offset % 2**_SPLIT
        if run.low is not None:
            lower += run.low[rows]
        totals: Array = upper * float(2**_SPLIT) + lower
        scale = self._plan.sign / self._plan.unit.denominator
        return totals * scale + 0.0  # adding 0.0 turns -0.0 into 0.0
