"""Repeating a short trial until we know how far its times can be trusted."""

from collections.abc import Iterable, Mapping
from math import log, sqrt
from random import Random
from statistics import median, stdev
from typing import NamedTuple, TypeAlias

from topk.engine.experiments.trials import (
    CONTENDERS,
    Measurement,
    Results,
    Trial,
    gather,
    run_trial,
)

LARGEST_REPEATED_K = 10**5
FEWEST_REPEATS, MOST_REPEATS = 3, 25
WANTED_NOISE = 0.01
SECONDS_FOR_REPEATS = 0.1  # past the fewest repeats, a trial stops once it has taken this long
ASSUMED_NOISE = 0.05  # of a long run, which is timed once

# For each (contender, n, k), the noise of each seed's time.
Noise: TypeAlias = dict[tuple[str, int, int], list[float]]


class Repeated(NamedTuple):
    """A trial's outcome, by contender."""

    medians: dict[str, Measurement]
    noise: dict[str, float]  # the standard error of the median time, as a fraction of that time


def repeat_trial(distribution: str, trial: Trial) -> Repeated:
    """The contenders take turns, in a new order each time, so that none gains from going last."""
    random = Random(str(trial))
    runs: list[dict[str, Measurement]] = []
    while not _enough(runs, trial):
        order = random.sample(CONTENDERS, len(CONTENDERS))
        runs.append(run_trial(distribution, trial, order))
    times = _times(runs)
    return Repeated(
        {name: runs[0][name]._replace(seconds=median(times[name])) for name in times},
        {name: noise_of(times[name]) for name in times},
    )


def gather_repeats(trials: Mapping[Trial, Repeated]) -> tuple[Results, Noise]:
    medians = gather({trial: repeated.medians for trial, repeated in trials.items()})
    noise = gather({trial: repeated.noise for trial, repeated in trials.items()})
    return medians, noise


def noise_of(times: list[float]) -> float:
    """
    >>> noise_of([2.0, 2.0, 2.0]), round(noise_of([0.9, 1.0, 1.1]), 2)
    (0.0, 0.07)
    """
    if len(times) == 1:
        return ASSUMED_NOISE
    # A median's standard error is about 1.25 times a mean's.
    return 1.25 * stdev(map(log, times)) / sqrt(len(times))


def estimate_seconds(trials: Iterable[Trial]) -> float:
    """A rough forecast for a present-day computer."""
    return sum(map(_forecast, trials))


def _forecast(trial: Trial) -> float:
    once = trial.k * 1.3e-6
    if trial.k > LARGEST_REPEATED_K:
        return once
    return max(FEWEST_REPEATS * once, min(MOST_REPEATS * once, SECONDS_FOR_REPEATS))


def _enough(runs: list[dict[str, Measurement]], trial: Trial) -> bool:
    if trial.k > LARGEST_REPEATED_K:
        return len(runs) == 1
    if len(runs) < FEWEST_REPEATS:
        return False
    times = _times(runs).values()
    if len(runs) == MOST_REPEATS or sum(map(sum, times)) > SECONDS_FOR_REPEATS:
        return True
    return max(map(noise_of, times)) <= WANTED_NOISE


def _times(runs: list[dict[str, Measurement]]) -> dict[str, list[float]]:
    return {name: [run[name].seconds for run in runs] for name in runs[0]}
