"""`top_k` and `ranked`: the paper's pointer algorithm for any real numbers."""

from collections.abc import Callable, Iterable, Iterator

from topk.engine.compiled import kernel_is_loaded, run_compiled
from topk.engine.gaps import cost_ceiling, find_gaps
from topk.engine.plan import Plan, make_plan, whole_number
from topk.engine.results import RankedSubset, Ranking
from topk.engine.run import Report, Run, run_readable
from topk.model.pointers import pointers
from topk.model.subsets import Number

__all__ = ["MAX_K", "RankedSubset", "Ranking", "rank_plan", "ranked", "top_k"]

MAX_K = 100_000_000  # subsets in one ranking: about 2 GB
MAX_READABLE_BYTES = 2_000_000_000  # for numbers too long for the compiled kernel
SMALL_JOB = 100_000  # rounds that plain Python finishes sooner than numba can be loaded
TINY_JOB = 200  # rounds that it finishes sooner than a loaded kernel can be set up


def top_k(
    values: Iterable[Number],
    k: int,
    *,
    largest: bool = False,
    size: int | None = None,
    include_empty: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Ranking:
    """The k subsets with the smallest sums, or all of them if there are fewer.

    `largest` ranks from the top instead. `size` keeps to subsets of exactly that many numbers.
    `include_empty` counts the empty subset, whose sum is 0. `progress(done, total)` is called
    several times a second; an exception that it raises stops the run.

    >>> best = top_k([12, 3, 14, 7], 3)
    >>> best.sums.tolist(), best[2].indices
    ([3, 7, 10], (1, 3))
    """
    k = whole_number("k", k)
    if progress is not None and not callable(progress):
        raise TypeError("progress must be a function of (done, total), or None.")
    plan = make_plan(values, largest=largest, size=size, include_empty=include_empty)
    return rank_plan(plan, k, progress)


def rank_plan(
    plan: Plan,
    k: int,
    progress: Callable[[int, int], None] | None = None,
    readable_bytes: int = MAX_READABLE_BYTES,
) -> Ranking:
    """`top_k` from its plan on. `readable_bytes` limits a run on numbers too long to compile."""
    total = plan.count_up_to(min(k, MAX_K + 1))
    if total > MAX_K:
        raise ValueError(
            f"k asks for more than {MAX_K:,} subsets, the most that one ranking holds. "
            "Lower k, or take them one at a time from ranked()."
        )

    def report(done: int) -> None:
        if progress is not None:
            progress(min(done, total), total)

    report(0)
    with_start = total > 0 and plan.reports(())
    rounds = total - with_start
    # With negative numbers one node stands for the empty subset. If it is skipped, we need another.
    spare = rounds > 0 and plan.start_size > 0 and not plan.include_empty
    run = _run(plan, rounds + spare, report, readable_bytes)
    skipped = _row_of_empty_subset(plan, run.first(rounds)) if spare else None
    report(total)
    run = run.first(rounds) if skipped is None else run
    return Ranking(plan, run, with_start=with_start, skipped=skipped)


def ranked(
    values: Iterable[Number],
    *,
    largest: bool = False,
    size: int | None = None,
    include_empty: bool = False,
) -> Iterator[RankedSubset]:
    """The subsets of `top_k` in the same order, one at a time and with no k.

    >>> next(subset for subset in ranked([12, 3, 14, 7]) if subset.sum > 20)
    RankedSubset(sum=21, indices=(2, 3))
    """
    # Not itself a generator, so that bad arguments are refused here and not at the first next().
    return _walk(make_plan(values, largest=largest, size=size, include_empty=include_empty))


def _run(plan: Plan, rounds: int, report: Report, readable_bytes: int) -> Run:
    if rounds <= (TINY_JOB if kernel_is_loaded() else SMALL_JOB):
        return run_readable(plan, rounds, report)
    if gaps := find_gaps(plan, rounds):
        return run_compiled(plan, rounds, gaps, report)
    most = readable_bytes // (150 + 2 * (cost_ceiling(plan, rounds).numerator.__sizeof__()))
    if rounds > max(most, SMALL_JOB):
        raise ValueError(
            f"These numbers have too many digits to rank {rounds:,} subsets in memory. "
            f"Lower k to {max(most, SMALL_JOB) - 1:,}, or round the numbers."
        )
    return run_readable(plan, rounds, report)


def _walk(plan: Plan) -> Iterator[RankedSubset]:
    if plan.reports(()):
        yield RankedSubset(plan.sum_of(()), plan, ())
    for node in pointers(plan.cost_units(0, plan.n), size=plan.size):
        if plan.reports(positions := node.subset):
            yield RankedSubset(plan.sum_for(node.sum), plan, positions)


def _row_of_empty_subset(plan: Plan, run: Run) -> int | None:
    reached_zero = plan.start_units + run.cost(len(run) - 1) >= 0
    return run.find(plan.start_positions()) if reached_zero else None
