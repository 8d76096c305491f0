"""Which curves of time against k a measured growth can tell apart."""

from collections.abc import Callable
from math import log

from topk.engine.experiments.trials import KS
from topk.lesson.experiments.estimates import Estimate
from topk.support.text import listed

# A step gets slower as the heap outgrows the processor's caches, whatever the algorithm. We allow
# a step's time to change by this factor between the smallest k and the largest.
CACHE_ALLOWANCE = 1.5

NEXT_STEEPER = "k log² k"  # what must be ruled out before we say "no faster than k log k"
CURVES: dict[str, Callable[[int], float]] = {
    "k": lambda k: k,
    "k log k": lambda k: k * log(k),
    NEXT_STEEPER: lambda k: k * log(k) ** 2,
    "k√k": lambda k: k**1.5,
}


def predicted_growth(curve: str, largest_k: int) -> float:
    """The time at `largest_k` over the time at the smallest k.

    >>> round(predicted_growth("k log k", 100_000))
    167
    """
    return CURVES[curve](largest_k) / CURVES[curve](KS[0])


def fitting_range(curve: str, largest_k: int) -> tuple[float, float]:
    """The least and the most growth that the curve could explain."""
    growth = predicted_growth(curve, largest_k)
    return growth / CACHE_ALLOWANCE, growth * CACHE_ALLOWANCE


def fitting_curves(growth: Estimate, largest_k: int) -> list[str]:
    ranges = {curve: fitting_range(curve, largest_k) for curve in CURVES}
    return [
        curve
        for curve, (least, most) in ranges.items()
        if growth.high >= least and growth.low <= most
    ]


def describe_fit(growth: Estimate, largest_k: int) -> str:
    predictions = [f"{predicted_growth(curve, largest_k):,.0f}× for {curve}" for curve in CURVES]
    fitting = fitting_curves(growth, largest_k)
    sentences = [f"The curves predict {listed(predictions)}."]
    if not fitting:
        sentences.append("None fits these timings.")
    elif len(fitting) == 1:
        sentences.append(f"Only {fitting[0]} fits these timings.")
    else:
        sentences.append(f"These timings cannot tell {listed(fitting)} apart.")
    if growth.low > fitting_range("k log k", largest_k)[1]:
        sentences.append(
            "But a large heap also makes each step slower, and timings cannot tell that from "
            "more steps. The Claims page counts the steps."
        )
    return " ".join(sentences)
