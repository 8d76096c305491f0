"""The contenders against brute force and the model; the verdicts against made-up results."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.baselines import build_c, eppstein_on_heapq
from tests.brute_force import sorted_sums
from topk.engine.experiments.trials import (
    BIT_VECTOR,
    EPPSTEIN,
    INPUTS,
    KS,
    NS,
    POINTER_SUMS,
    POINTERS,
    TABLE_1,
    TABLE_2,
    Measurement,
    Trial,
    gather,
    grid,
    numbers_for,
    quoted_results,
    run_contender,
    run_trial,
)
from topk.lesson.experiments.findings import findings, peak_spread
from topk.model.eppstein import eppstein
from topk.model.heap import Heap
from topk.model.pointers import pointers

CONTENDERS = (*TABLE_1, *TABLE_2)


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
    for baseline in filter(None, [eppstein_on_heapq, build_c(tmp_path)]):
        assert list(baseline(np.array(values), 200)[0]) == sorted_sums(values)


def test_the_quoted_tables_give_the_ratios_that_the_paper_prints():
    quoted = {key: run for key, (run,) in quoted_results().items()}
    assert len(quoted) == len(NS) * (4 * len(KS) - 1)
    speed_up = quoted[BIT_VECTOR, 1000, 10**6].seconds / quoted[POINTERS, 1000, 10**6].seconds
    assert speed_up == pytest.approx(20.76, abs=0.02)
    ours, theirs = quoted[POINTER_SUMS, 100, 1000], quoted[EPPSTEIN, 100, 1000]
    assert round(100 * (1 - ours.entries / theirs.entries), 2) == 43.43
    assert round(100 * (1 - ours.peak / theirs.peak), 2) == 86.41


def test_no_verdict_without_measurements():
    assert {(finding.holds, finding.measured) for finding in findings({})} == {(None, "")}


def test_the_papers_own_figures_pass_every_test():
    assert all(f.holds and f.measured == f.quoted for f in findings(quoted_results()))


@pytest.mark.parametrize(
    ("contender", "change", "failing"),
    [
        (BIT_VECTOR, lambda n, k, run: Measurement(k * 1e-6), ["vector’s time", "Table 1"]),
        (POINTERS, lambda n, k, run: Measurement(run.seconds * n), ["not grow", "Table 1"]),
        (POINTERS, lambda n, k, run: Measurement(k * k * 1e-20), ["k log k"]),
        (POINTER_SUMS, lambda n, k, run: run._replace(seconds=99), ["consistently", "much faster"]),
        (POINTER_SUMS, lambda n, k, run: run._replace(entries=2 * k), ["few nodes"]),
        (POINTER_SUMS, lambda n, k, run: run._replace(peak=k // 2), ["as small"]),
        (EPPSTEIN, lambda n, k, run: run._replace(peak=k), ["2k + 1"]),
    ],
)
def test_each_verdict_follows_the_measurements(contender, change, failing):
    measured = {
        (name, n, k): [change(n, k, run) if name == contender else run]
        for (name, n, k), (run,) in quoted_results().items()
    }
    claims = [finding.claim for finding in findings(measured) if not finding.holds]
    assert all(words in claim for words, claim in zip(failing, claims, strict=True))


def test_spread_needs_several_seeds():
    assert peak_spread(quoted_results()) is None
    runs = [Measurement(1, 1, peak) for peak in (100, 250, 120)]
    assert peak_spread({(POINTER_SUMS, 100, 1000): runs}) == 2.5


def test_before_measuring_the_paper_is_quoted_for_the_planned_grid():
    assert all("k = 100,000" in finding.figure for finding in findings({}, 100_000))
