"""A run's costs as one array of the caller's sums."""

import numpy as np

from topk.engine.exact import INT64_MAX, Array
from topk.engine.plan import Plan
from topk.engine.run import Run


def all_sums(plan: Plan, run: Run, with_start: bool, skipped: int | None) -> Array:
    """The sums in order. Their dtype depends on the sums alone, never on which path ran."""
    sums = [plan.sum_of(())] if with_start else []
    sums += [plan.sum_for(run.cost(row)) for row in range(len(run)) if row != skipped]
    if plan.unit.kind is float:
        return np.array(sums, dtype=np.float64)
    fits = plan.unit.kind is int and all(
        -INT64_MAX - 1 <= end <= INT64_MAX for end in sums[:1] + sums[-1:]
    )
    return np.array(sums, dtype=np.int64 if fits else object)
