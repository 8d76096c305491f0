"""`top_k` and `ranked`: the paper's pointer algorithm for any real numbers."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import takewhile

from topk.engine.budget import exact_budget, most_cost_within
from topk.engine.compiled.runner import SMALL_JOB, most_plain_rounds, run_compiled
from topk.engine.gaps import cost_ceiling, find_gaps
from topk.engine.listing import Listing
from topk.engine.plan import Plan, make_plan, whole_number
from topk.engine.results import Ranking
from topk.engine.run import Report, Run, run_readable
from topk.engine.subset import RankedSubset
from topk.model.pointers import pointers
from topk.model.subsets import Number

MAX_K = 100_000_000  # subsets in one ranking: about 2 GB
MAX_READABLE_BYTES = 2_000_000_000  # for numbers too long for the compiled kernel


def top_k(
    values: Iterable[Number],
    k: int | None = None,
    *,
    largest: bool = False,
    size: int | None = None,
    include_empty: bool = False,
    budget: Number | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Ranking:
    """The k subsets with the smallest sums, or all of them if there are fewer.

    `largest` ranks from the top instead. `size` keeps to subsets of exactly that many numbers.
    `include_empty` counts the empty subset, whose sum is 0. `budget` ends the list after the last
    sum that is at most this much, and k may then be left out. `progress(done, total)` is called
    several times a second; an exception that it raises stops the run.

    >>> best = top_k([12, 3, 14, 7], 3)
    >>> best.sums.tolist(), best[2].indices
    ([3, 7, 10], (1, 3))
    >>> top_k([12, 3, 14, 7], budget=14).sums.tolist()
    [3, 7, 10, 12, 14]
    """
    if k is None and budget is None:
        raise TypeError("k must be a whole number. It can be left out only if there is a budget.")
    k = MAX_K + 1 if k is None else whole_number("k", k)
    if progress is not None and not callable(progress):
        raise TypeError("progress must be a function of (done, total), or None.")
    plan = make_plan(values, largest=largest, size=size, include_empty=include_empty)
    return rank_plan(plan, k, progress, budget=budget)


def rank_plan(
    plan: Plan,
    k: int,
    progress: Callable[[int, int], None] | None = None,
    readable_bytes: int = MAX_READABLE_BYTES,
    budget: Number | None = None,
) -> Ranking:
    """`top_k` from its plan on. `readable_bytes` limits a run on numbers too long to compile."""
    budget = exact_budget(plan, budget)
    most_cost = None if budget is None else most_cost_within(plan, budget)
    total = plan.count_up_to(min(k, MAX_K + 1))
    if total > MAX_K and _surely_allows(plan, MAX_K + 1, most_cost):
        raise _too_many(budget)

    def report(done: int) -> None:
        if progress is not None:
            progress(min(done, total), total)

    report(0)
    # With a budget, one subset more shows whether it was k that ended the list.
    wanted = total if budget is None else plan.count_up_to(total + 1)
    listing = _list(plan, wanted, most_cost, report, readable_bytes)
    within_budget = len(listing) if budget is None else _count_within(listing, budget)
    if min(total, within_budget) > MAX_K:
        del listing  # the exception's traceback would otherwise keep it alive
        raise _too_many(budget)
    listing = listing.first(min(total, within_budget))
    best = Ranking(plan, listing.run, with_start=listing.with_start, skipped=listing.skipped)
    best.more_within_budget = within_budget > total
    if progress is not None:
        progress(len(best), len(best))
    return best


def ranked(
    values: Iterable[Number],
    *,
    largest: bool = False,
    size: int | None = None,
    include_empty: bool = False,
    budget: Number | None = None,
) -> Iterator[RankedSubset]:
    """The subsets of `top_k` in the same order, one at a time and with no k.

    >>> next(subset for subset in ranked([12, 3, 14, 7]) if subset.sum > 20)
    RankedSubset(sum=21, indices=(2, 3))
    """
    # Not itself a generator, so that bad arguments are refused here and not at the first next().
    plan = make_plan(values, largest=largest, size=size, include_empty=include_empty)
    most = exact_budget(plan, budget)
    if most is None:
        return _walk(plan)
    return takewhile(lambda subset: subset.sum <= most, _walk(plan))


def _walk(plan: Plan) -> Iterator[RankedSubset]:
    if plan.reports(()):
        yield RankedSubset(plan.sum_of(()), plan, ())
    for node in pointers(plan.cost_units(0, plan.n), size=plan.size):
        if plan.reports(positions := node.subset):
            yield RankedSubset(plan.sum_for(node.sum), plan, positions)


def _list(
    plan: Plan, count: int, most_cost: Number | None, report: Report, readable_bytes: int
) -> Listing:
    """At least the `count` best subsets, or all that cost up to `most_cost` if they are fewer."""
    with_start = count > 0 and plan.reports(())
    rounds = count - 1 if with_start else count
    # With negative numbers one node stands for the empty subset. If it is skipped, we need another.
    may_skip = rounds > 0 and plan.start_size > 0 and not plan.include_empty
    run = _run(plan, rounds + 1 if may_skip else rounds, most_cost, report, readable_bytes)
    skipped = _row_of_empty_subset(plan, run) if may_skip else None
    listing = Listing(plan, run, with_start, skipped)
    return listing.first(min(count, len(listing)))


def _run(
    plan: Plan, rounds: int, most_cost: Number | None, report: Report, readable_bytes: int
) -> Run:
    """Run in plain Python or compiled, whichever is quicker."""
    few = most_plain_rounds()
    if rounds <= few:
        return run_readable(plan, rounds, report, most_cost)
    if not _surely_allows(plan, few + 1, most_cost):  # the budget may make this a small job
        run = run_readable(plan, few + 1, lambda done: report(0), most_cost)
        if len(run) <= few:
            return run
    if gaps := find_gaps(plan, rounds, most_cost):
        return run_compiled(plan, rounds, gaps, report)
    return _run_on_long_numbers(plan, rounds, most_cost, report, readable_bytes)


def _run_on_long_numbers(
    plan: Plan, rounds: int, most_cost: Number | None, report: Report, readable_bytes: int
) -> Run:
    bytes_per_round = 150 + 2 * cost_ceiling(plan, rounds).numerator.__sizeof__()
    most = max(readable_bytes // bytes_per_round, SMALL_JOB)
    if rounds <= most:
        return run_readable(plan, rounds, report, most_cost)
    if not _surely_allows(plan, most, most_cost):
        run = run_readable(plan, most, report, most_cost)
        if len(run) < most:
            return run
    if most_cost is None:
        raise ValueError(
            f"These numbers have too many digits to rank {rounds:,} subsets in memory. "
            f"Lower k to {most - 1:,}, or round the numbers."
        )
    raise ValueError(
        "These numbers have too many digits to rank every subset within the budget in memory. "
        f"Lower the budget, set k to {most - 2:,}, or round the numbers."
    )


def _surely_allows(plan: Plan, rounds: int, most_cost: Number | None) -> bool:
    """Whether we know, without running them, that the budget lasts for this many rounds."""
    return most_cost is None or plan.base_cost + cost_ceiling(plan, rounds) <= most_cost


def _count_within(listing: Listing, budget: Fraction) -> int:
    def sum_at(index: int) -> Number:
        return listing.plan.sum_for(listing.cost(listing.row(index)))

    return bisect_right(range(len(listing)), budget, key=sum_at)


def _row_of_empty_subset(plan: Plan, run: Run) -> int | None:
    reached_zero = len(run) > 0 and plan.start_units + run.cost(len(run) - 1) >= 0
    return run.find(plan.start_positions()) if reached_zero else None


def _too_many(budget: Fraction | None) -> ValueError:
    if budget is None:
        return ValueError(
            f"k asks for more than {MAX_K:,} subsets, the most that one ranking holds. "
            "Lower k, or take them one at a time from ranked()."
        )
    return ValueError(
        f"More than {MAX_K:,} subsets are within the budget, the most that one ranking holds. "
        "Lower the budget, give a smaller k, or take them one at a time from ranked()."
    )
