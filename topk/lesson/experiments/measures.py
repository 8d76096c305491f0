"""The figures by which the paper's conclusions are judged."""

from statistics import median

import numpy as np

from topk.engine.experiments.trials import (
    BIT_VECTOR,
    EPPSTEIN,
    KS,
    NS,
    PACKED_BITS,
    POINTER_SUMS,
    POINTERS,
    Results,
)
from topk.lesson.experiments.estimates import Estimate, Reruns, estimate, median_estimate


def typical(results: Results, contender: str, n: int, k: int, metric: str = "seconds") -> float:
    """The median over the seeds."""
    return float(median(getattr(run, metric) for run in results[contender, n, k]))


def complete_ks(results: Results, contender: str) -> list[int]:
    """The k at which a contender has been measured for every n."""
    return [k for k in KS if all((contender, n, k) in results for n in NS)]


def growth_with_n(runs: Reruns, largest_k: int, contender: str) -> Estimate:
    first, last = (runs.typical(contender, n, largest_k) for n in (NS[0], NS[-1]))
    return estimate(last / first)


def growth_with_k(runs: Reruns, largest_k: int) -> Estimate:
    return median_estimate(
        [runs.typical(POINTERS, n, largest_k) / runs.typical(POINTERS, n, KS[0]) for n in NS]
    )


def speed_up_on_bit_vector(runs: Reruns, largest_k: int) -> Estimate:
    return estimate(runs.ratio(BIT_VECTOR, POINTERS, NS[-1], largest_k))


def speed_up_on_eppstein(runs: Reruns, k: int) -> Estimate:
    return median_estimate([runs.ratio(EPPSTEIN, POINTER_SUMS, n, k) for n in NS])


def share_won(runs: Reruns, largest_k: int) -> Estimate:
    """The range runs from the settings clearly won to those not clearly lost."""
    speed_ups = [estimate(runs.ratio(EPPSTEIN, POINTER_SUMS, *at)) for at in _settings(largest_k)]
    won = sum(each.value > 1 for each in speed_ups)
    clearly_won = sum(each.low > 1 for each in speed_ups)
    not_clearly_lost = sum(each.high > 1 for each in speed_ups)
    return Estimate(*(count / len(speed_ups) for count in (won, clearly_won, not_clearly_lost)))


def saving(runs: Reruns, largest_k: int, metric: str) -> Estimate:
    return median_estimate(
        [1 - runs.ratio(POINTER_SUMS, EPPSTEIN, *at, metric) for at in _settings(largest_k)]
    )


def share_with_eppsteins_counts(runs: Reruns, largest_k: int) -> Estimate:
    """Counts have no noise."""
    matches = [
        all((run.entries, run.peak) == (2 * k + 1, k + 1) for run in runs.seeds(EPPSTEIN, n, k))
        for n, k in _settings(largest_k)
    ]
    share = sum(matches) / len(matches)
    return Estimate(share, share, share)


def peak_spread(runs: Reruns) -> Estimate | None:
    """The largest peak over the smallest among the seeds: the median setting, and the quartiles."""
    spreads = []
    for (contender, n, k), seeds in runs.results.items():
        if contender == POINTER_SUMS and len(seeds) > 1:
            peaks = [run.peak for run in runs.seeds(contender, n, k) if run.peak]
            spreads.append(max(peaks) / min(peaks))
    if not spreads:
        return None
    return Estimate(*np.quantile(spreads, [0.5, 0.25, 0.75]).tolist())


def packed_slowdown(measured: Results) -> tuple[int, float] | None:
    """The largest k measured, and the packed vector's time over the pointers' at n = 1,000."""
    ks = complete_ks(measured, PACKED_BITS)
    if not ks:
        return None
    packed, pointers = (typical(measured, each, NS[-1], ks[-1]) for each in (PACKED_BITS, POINTERS))
    return ks[-1], packed / pointers


def _settings(largest_k: int) -> list[tuple[int, int]]:
    return [(n, k) for n in NS for k in KS if k <= largest_k]
