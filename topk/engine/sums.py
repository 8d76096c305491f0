"""A run's costs as one array of the caller's sums."""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np

from topk.engine.exact import INT64_MAX, Array
from topk.engine.plan import Plan
from topk.engine.run import LOW_BITS, Run

_BATCH = 1 << 14  # rows converted at a time, so that temporaries stay in the cache
_SPLIT = 48  # a total is cut at this bit into two parts, each of which a float holds exactly


def all_sums(plan: Plan, run: Run, with_start: bool, skipped: int | None) -> Array:
    """The sums in order, in one array."""
    dtype = _dtype(plan, run, with_start, skipped)
    unchanged = plan.sign == 1 and not (with_start or plan.start_units or run.base)
    if unchanged and dtype is np.int64 and run.high.dtype == dtype and run.low is None:
        return run.high
    sums: Array = np.empty(with_start + len(run) - (skipped is not None), dtype)
    place = 0
    for batch in sum_batches(plan, run, with_start, skipped):
        sums[place : place + len(batch)] = batch
        place += len(batch)
    return sums


def sum_batches(plan: Plan, run: Run, with_start: bool, skipped: int | None) -> Iterator[Array]:
    """The sums in order, some thousands at a time."""
    dtype = _dtype(plan, run, with_start, skipped)
    convert = _converter(plan, run, dtype)
    if with_start:
        yield np.array([plan.sum_of(())], dtype)
    around_skipped = () if skipped is None else (skipped, skipped + 1)
    for start, stop in pairwise(sorted({*range(0, len(run), _BATCH), len(run), *around_skipped})):
        if start != skipped:
            yield convert(slice(start, stop)).astype(dtype, copy=False)


def _dtype(plan: Plan, run: Run, with_start: bool, skipped: int | None) -> type:
    """It depends on the sums alone, never on which path ran."""
    end_rows = {row for row in (0, 1, len(run) - 2, len(run) - 1) if 0 <= row < len(run)}
    end_costs = [0] * with_start + [run.cost(row) for row in end_rows - {skipped}]
    if plan.unit.kind is int and all(-(2**63) <= plan.sum_for(c) <= INT64_MAX for c in end_costs):
        return np.int64
    return np.float64 if plan.unit.kind is float else object


def _converter(plan: Plan, run: Run, dtype: type) -> Callable[[slice], Array]:
    """The quickest way that is still exact, or for floats still rounds only once."""
    offset, denominator = plan.start_units + run.base, plan.unit.denominator

    def one_by_one(rows: slice) -> Array:
        costs = run.high[rows].astype(object)
        if run.low is not None:
            costs = (costs << LOW_BITS) + run.low[rows].astype(object)
        totals: Array = np.frompyfunc(plan.unit.number, 1, 1)(plan.sign * (costs + offset))
        return totals

    def integers(rows: slice) -> Array:
        totals: Array = np.multiply(run.high[rows] + offset, plan.sign, dtype=np.int64)
        return totals

    def floats(rows: slice) -> Array:
        shift = 0 if run.low is None else LOW_BITS
        high = run.high[rows]
        upper = (high >> (_SPLIT - shift)) + (offset >> _SPLIT)
        lower = ((high & (2 ** (_SPLIT - shift) - 1)) << shift) + offset % 2**_SPLIT
        if run.low is not None:
            lower += run.low[rows]
        totals: Array = upper * float(2**_SPLIT) + lower
        return totals * (plan.sign / denominator) + 0.0  # adding 0.0 turns -0.0 into 0.0

    if run.high.dtype == object:
        return one_by_one
    if dtype is np.int64 and run.low is None and abs(offset) <= INT64_MAX:
        return integers
    binary = denominator.bit_count() == 1 and denominator <= 2**1074 and isinstance(offset, int)
    if dtype is np.float64 and binary and abs(offset) < 2 ** (_SPLIT + 52):
        return floats
    return one_by_one
