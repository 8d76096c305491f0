"""The contenders against brute force and the model, and how often they are repeated."""

from itertools import cycle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.baselines import PlainC, eppstein_on_heapq
from tests.brute_force import sorted_sums
from topk.engine.experiments import repeats
from topk.engine.experiments.trials import (
    BIT_VECTOR,
    CONTENDERS,
    EPPSTEIN,
    INPUTS,
    KS,
    NS,
    POINTER_SUMS,
    POINTERS,
    Measurement,
    Trial,
    gather,
    grid,
    numbers_for,
    quoted_results,
    run_contender,
    run_trial,
)
from topk.model.eppstein import eppstein
from topk.model.heap import Heap
from topk.model.pointers import pointers


@given(st.lists(st.integers(0, 20), min_size=1, max_size=10), st.integers(1, 1023))
def test_every_contender_matches_sorting_every_subset(values, k):
    expected = sorted_sums(values)[:k]
    for contender in CONTENDERS:
        assert run_contender(contender, np.array(values), len(expected))[1].tolist() == expected


@pytest.mark.parametrize("contender", CONTENDERS)
@pytest.mark.parametrize("n", [12, 100])
def test_entries_and_peak_are_the_models(contender, n):
    values = numbers_for("wide", Trial(n, 0, 0))  # no ties, so every heap takes the same order
    heap = Heap()
    algorithm = eppstein if contender == EPPSTEIN else pointers
    expected = [node.sum for node in algorithm(sorted(values.tolist()), 3000, heap=heap)]
    measurement, sums = run_contender(contender, values, 3000)
    assert sums.tolist() == expected
    assert (measurement.entries, measurement.peak) == (heap.insertions, heap.peak)


@pytest.mark.parametrize(("values", "k"), [([1, 2], 4), ([-1, 2], 2), ([1, 2], 0)])
def test_contenders_refuse_what_would_overrun_their_heap(values, k):
    with pytest.raises(ValueError, match="at least k subsets"):
        run_contender(POINTERS, np.array(values), k)


@pytest.mark.parametrize("distribution", INPUTS)
def test_a_trial_measures_every_contender(distribution):
    trials = {trial: run_trial(distribution, trial) for trial in grid(1000, 2)[::5]}
    results = gather(trials)
    assert set(results) == {(contender, n, 1000) for contender in CONTENDERS for n in (100, 600)}
    assert all(len(runs) == 2 for runs in results.values())


def test_the_benchmarks_baselines_are_right(tmp_path):
    values = [25, 3, 14, 7, 7, 12, 0]
    baselines = [eppstein_on_heapq]
    if PlainC.can_be_built():
        baselines.append(PlainC(tmp_path).sums)
    for baseline in baselines:
        assert list(baseline(np.array(values), 200)[0]) == sorted_sums(values)


def test_the_quoted_tables_give_the_ratios_that_the_paper_prints():
    quoted = {key: run for key, (run,) in quoted_results().items()}
    assert len(quoted) == len(NS) * (4 * len(KS) - 1)
    speed_up = quoted[BIT_VECTOR, 1000, 10**6].seconds / quoted[POINTERS, 1000, 10**6].seconds
    assert speed_up == pytest.approx(20.76, abs=0.02)
    ours, theirs = quoted[POINTER_SUMS, 100, 1000], quoted[EPPSTEIN, 100, 1000]
    assert round(100 * (1 - ours.entries / theirs.entries), 2) == 43.43
    assert round(100 * (1 - ours.peak / theirs.peak), 2) == 86.41


def fake_clock(monkeypatch, times):
    """Every contender's runs take these seconds, in turn. Returns the orders that were run."""
    orders, times = [], cycle(times)

    def run(distribution, trial, order):
        orders.append(tuple(order))
        return dict.fromkeys(order, Measurement(next(times), 7, 3))

    monkeypatch.setattr(repeats, "run_trial", run)
    return orders


@pytest.mark.parametrize(
    ("k", "times", "runs", "seconds"),
    [
        (1000, [1e-4], repeats.FEWEST_REPEATS, 1e-4),
        (1000, [1e-4, 9e-4, 2e-4], repeats.MOST_REPEATS, 2e-4),
        (10**5, [0.1, 0.9, 0.2], repeats.FEWEST_REPEATS, 0.2),
        (10**6, [2.0], 1, 2.0),
    ],
)
def test_short_runs_repeat_until_their_noise_is_known(monkeypatch, k, times, runs, seconds):
    orders = fake_clock(monkeypatch, times)
    repeated = repeats.repeat_trial("uniform", Trial(100, k, 0))
    assert len(orders) == runs
    assert repeated.medians == dict.fromkeys(CONTENDERS, Measurement(seconds, 7, 3))
    steady = runs > 1 and len(times) == 1
    assert (repeated.noise[EPPSTEIN] == 0) == steady


def test_no_contender_always_runs_first(monkeypatch):
    orders = fake_clock(monkeypatch, [1e-4, 9e-4])
    repeats.repeat_trial("uniform", Trial(100, 1000, 0))
    assert {order[0] for order in orders} == set(CONTENDERS)


def test_a_repeated_trial_keeps_the_real_counts():
    trial = Trial(100, 1000, 0)
    results, noise = repeats.gather_repeats({trial: repeats.repeat_trial("uniform", trial)})
    assert results[EPPSTEIN, 100, 1000][0][1:] == (2001, 1001)
    assert set(noise) == set(results)
