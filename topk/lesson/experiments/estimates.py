"""A figure worked out from measurements, with the range that their noise leaves open.

The range comes from a bootstrap: the figure is worked out again on many imagined reruns. Each
draws the seeds anew from those measured, and moves every time by its own noise.
"""

from typing import NamedTuple

import numpy as np

from topk.engine.exact import Array
from topk.engine.experiments.repeats import Noise
from topk.engine.experiments.trials import CONTENDERS, Measurement, Results

RERUNS = 400
CONFIDENCE = 0.95


class Estimate(NamedTuple):
    value: float
    low: float
    high: float


class Reruns:
    """Figures as arrays: first the figure as measured, then its value in each imagined rerun."""

    def __init__(self, results: Results, noise: Noise) -> None:
        self.results = results
        self._noise = noise
        self.seed_counts: set[int] = set()  # of the settings that have been read

    def seeds(self, contender: str, n: int, k: int) -> list[Measurement]:
        seeds = self.results[contender, n, k]
        self.seed_counts.add(len(seeds))
        return seeds

    def typical(self, contender: str, n: int, k: int, metric: str = "seconds") -> Array:
        """The median over the seeds."""
        key = (contender, n, k)
        measured = np.array([getattr(run, metric) for run in self.seeds(*key)], dtype=float)
        # Seeded by the setting alone, so that all contenders are compared on the same numbers.
        seeds = np.random.default_rng([n, k]).integers(len(measured), size=(RERUNS, len(measured)))
        reruns = measured[seeds]
        if metric == "seconds" and key in self._noise:
            random = np.random.default_rng([n, k, CONTENDERS.index(contender)])
            reruns *= random.lognormal(sigma=np.array(self._noise[key])[seeds])
        medians: Array = np.median(np.vstack([measured, reruns]), axis=1)
        return medians

    def ratio(self, a: str, b: str, n: int, k: int, metric: str = "seconds") -> Array:
        return self.typical(a, n, k, metric) / self.typical(b, n, k, metric)


def estimate(figures: Array) -> Estimate:
    """From a figure as measured, followed by its reruns."""
    value = float(figures[0])
    tail = (1 - CONFIDENCE) / 2
    low, high = np.quantile(figures[1:], [tail, 1 - tail]).tolist()
    return Estimate(value, min(low, value), max(high, value))


def median_estimate(figures: list[Array]) -> Estimate:
    """The median of a figure over several settings."""
    return estimate(np.median(figures, axis=0))
