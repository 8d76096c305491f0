"""What the paper concludes from its experiments, each tested on a set of results.

A finding's figure is worked out in the same way from the paper's tables and from ours, over the
n and k that both have. Its rule says what we count as agreement.
"""

from collections.abc import Callable, Iterator
from statistics import median
from typing import NamedTuple

from topk.engine.experiments.trials import (
    BIT_VECTOR,
    EPPSTEIN,
    KS,
    NS,
    PACKED_BITS,
    POINTER_SUMS,
    POINTERS,
    Results,
    quoted_results,
)


class Finding(NamedTuple):
    claim: str
    figure: str
    rule: str
    quoted: str
    measured: str  # empty until the measurements allow it
    holds: bool | None


class _Check(NamedTuple):
    claim: str
    figure: str  # may mention {k}, the largest that it looks at
    work_out: Callable[[Results, int], float]
    style: str
    rule: str
    holds: Callable[[float, float], bool]  # of the measured figure and the paper's
    needs: str = POINTERS  # the contender whose largest k is used


def typical(results: Results, contender: str, n: int, k: int, metric: str = "seconds") -> float:
    """The median over the seeds."""
    return float(median(getattr(run, metric) for run in results[contender, n, k]))


def complete_ks(results: Results, contender: str) -> list[int]:
    """The k at which a contender has been measured for every n."""
    return [k for k in KS if all((contender, n, k) in results for n in NS)]


def findings(measured: Results, planned_k: int = KS[-1]) -> list[Finding]:
    """Until there are measurements, the paper is quoted up to `planned_k`."""
    found = []
    for check in _CHECKS:
        ks = complete_ks(measured, check.needs)
        ready = len(ks) > 1  # k = 1,000 alone is over too soon to time well
        k = max(ks) if ready else min(planned_k, complete_ks(quoted_results(), check.needs)[-1])
        theirs = check.work_out(quoted_results(), k)
        ours = check.work_out(measured, k) if ready else None
        found.append(
            Finding(
                check.claim,
                check.figure.format(k=f"{k:,}"),
                check.rule,
                check.style.format(theirs),
                "" if ours is None else check.style.format(ours),
                None if ours is None else check.holds(ours, theirs),
            )
        )
    return found


def peak_spread(measured: Results) -> float | None:
    """The largest peak over the smallest among the seeds, at the typical n and k."""
    cells = (runs for (contender, _, _), runs in measured.items() if contender == POINTER_SUMS)
    peaks = [[run.peak or 1 for run in runs] for runs in cells if len(runs) > 1]
    return median(max(cell) / min(cell) for cell in peaks) if peaks else None


def packed_slowdown(measured: Results) -> tuple[int, float] | None:
    """The largest k measured, and the packed vector's time over the pointers' at n = 1,000."""
    if not (ks := complete_ks(measured, PACKED_BITS)):
        return None
    return ks[-1], _ratio(measured, PACKED_BITS, POINTERS, NS[-1], ks[-1])


def _ratio(results: Results, a: str, b: str, n: int, k: int, metric: str = "seconds") -> float:
    return typical(results, a, n, k, metric) / typical(results, b, n, k, metric)


def _cells(largest_k: int) -> Iterator[tuple[int, int]]:
    return ((n, k) for n in NS for k in KS if k <= largest_k)


def _growth_with_n(contender: str) -> Callable[[Results, int], float]:
    return lambda results, k: (
        typical(results, contender, NS[-1], k) / typical(results, contender, NS[0], k)
    )


def _growth_with_k(results: Results, k: int) -> float:
    return median(
        typical(results, POINTERS, n, k) / typical(results, POINTERS, n, k // 10) for n in NS
    )


def _share(test: Callable[[Results, int, int], bool]) -> Callable[[Results, int], float]:
    def share(results: Results, largest_k: int) -> float:
        passes = [test(results, n, k) for n, k in _cells(largest_k)]
        return sum(passes) / len(passes)

    return share


def _saving(metric: str) -> Callable[[Results, int], float]:
    return lambda results, largest_k: median(
        1 - _ratio(results, POINTER_SUMS, EPPSTEIN, n, k, metric) for n, k in _cells(largest_k)
    )


def _speed_up(results: Results, largest_k: int) -> float:
    return median(_ratio(results, EPPSTEIN, POINTER_SUMS, n, k) for n, k in _cells(largest_k))


def _beats_eppstein(results: Results, n: int, k: int) -> bool:
    return _ratio(results, EPPSTEIN, POINTER_SUMS, n, k) > 1


def _eppstein_fills_up(results: Results, n: int, k: int) -> bool:
    return all((run.entries, run.peak) == (2 * k + 1, k + 1) for run in results[EPPSTEIN, n, k])


_CHECKS = (
    _Check(
        "The bit vector’s time grows with n",
        "time at n = 1,000 over n = 100, for k = {k}",
        _growth_with_n(BIT_VECTOR),
        "{:.1f}×",
        "over 1.6×",
        lambda ours, theirs: ours > 1.6,
        needs=BIT_VECTOR,
    ),
    _Check(
        "The pointers’ time does not grow with n",
        "time at n = 1,000 over n = 100, for k = {k}",
        _growth_with_n(POINTERS),
        "{:.1f}×",
        "at most 1.6×",
        lambda ours, theirs: ours <= 1.6,
    ),
    _Check(
        "Dropping the bit vector saves as much as Table 1 says",
        "speed-up at n = 1,000 and k = {k}",
        lambda results, k: _ratio(results, BIT_VECTOR, POINTERS, NS[-1], k),
        "{:.1f}×",
        "at least two thirds of the paper’s",
        lambda ours, theirs: ours >= theirs * 2 / 3,
        needs=BIT_VECTOR,
    ),
    _Check(
        "The pointers’ time grows as k log k",
        "time at k = {k} over a tenth of that k",
        _growth_with_k,
        "{:.1f}×",
        "from 7× to 20×",
        lambda ours, theirs: 7 <= ours <= 20,
    ),
    _Check(
        "The pointers are consistently faster than Eppstein",
        "share of settings won, up to k = {k}",
        _share(_beats_eppstein),
        "{:.0%}",
        "at least 90%",
        lambda ours, theirs: ours >= 0.9,
    ),
    _Check(
        "They are as much faster as Table 2 says",
        "median speed-up, up to k = {k}",
        _speed_up,
        "{:.2f}×",
        "at least two thirds of the paper’s lead",
        lambda ours, theirs: ours - 1 >= (theirs - 1) * 2 / 3,
    ),
    _Check(
        "They insert as few nodes as Table 2 says",
        "median saving on Eppstein, up to k = {k}",
        _saving("entries"),
        "{:.1%}",
        "at most 5 points below the paper’s",
        lambda ours, theirs: ours >= theirs - 0.05,
    ),
    _Check(
        "Their heap stays as small as Table 2 says",
        "median saving on Eppstein, up to k = {k}",
        _saving("peak"),
        "{:.1%}",
        "at most 5 points below the paper’s",
        lambda ours, theirs: ours >= theirs - 0.05,
    ),
    _Check(
        "Eppstein always makes 2k + 1 entries and peaks at k + 1",
        "share of settings, up to k = {k}",
        _share(_eppstein_fills_up),
        "{:.0%}",
        "all",
        lambda ours, theirs: ours == 1,
    ),
)
