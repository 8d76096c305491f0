"""The verdicts, on made-up results whose right verdict is known."""

import re
from math import log
from random import Random

import pytest

from topk.engine.experiments.trials import (
    BIT_VECTOR,
    EPPSTEIN,
    POINTER_SUMS,
    POINTERS,
    Measurement,
    quoted_results,
)
from topk.lesson.experiments.estimates import Reruns
from topk.lesson.experiments.findings import Reproduction, describe_scope, findings
from topk.lesson.experiments.measures import peak_spread


def papers_results_but(contender, change, largest_k=10**7):
    return {
        (name, n, k): [change(n, k, run) if name == contender else run]
        for (name, n, k), (run,) in quoted_results().items()
        if k <= largest_k
    }


def finding_about(words, results, noise=0.0):
    noises = {key: [noise] * len(seeds) for key, seeds in results.items()}
    (finding,) = (each for each in findings(results, noise=noises) if words in each.claim)
    return finding


def test_no_verdict_without_measurements():
    assert {(each.verdict, each.measured) for each in findings({})} == {
        (Reproduction.NOT_MEASURED, "")
    }


def test_the_papers_own_figures_pass_every_test():
    *from_its_tables, spread = findings(quoted_results())
    assert all(each.verdict is Reproduction.REPRODUCES for each in from_its_tables)
    assert all(each.measured == each.quoted for each in from_its_tables)
    assert spread.verdict is Reproduction.NOT_MEASURED  # it prints one data set of its five


@pytest.mark.parametrize(
    ("contender", "change", "failing"),
    [
        (BIT_VECTOR, lambda n, k, run: Measurement(k * 1e-6), ["vector’s time", "Table 1"]),
        (POINTERS, lambda n, k, run: Measurement(run.seconds * n), ["not grow", "Table 1"]),
        (POINTERS, lambda n, k, run: Measurement(k * k * 1e-20), ["k log k"]),
        (POINTER_SUMS, lambda n, k, run: run._replace(seconds=99), ["consistently", "lead"]),
        (POINTER_SUMS, lambda n, k, run: run._replace(entries=2 * k), ["few nodes"]),
        (POINTER_SUMS, lambda n, k, run: run._replace(peak=k // 3), ["as small"]),
        (POINTER_SUMS, lambda n, k, run: run._replace(peak=k), ["far smaller", "as small"]),
        (EPPSTEIN, lambda n, k, run: run._replace(peak=k), ["2k + 1"]),
    ],
)
def test_each_verdict_follows_the_measurements(contender, change, failing):
    found = findings(papers_results_but(contender, change))
    claims = [each.claim for each in found if each.verdict is Reproduction.DOES_NOT]
    assert all(words in claim for words, claim in zip(failing, claims, strict=True))


@pytest.mark.parametrize(
    ("speed_up", "noise", "verdict"),
    [
        (1.03, 0.001, Reproduction.REPRODUCES),
        (0.97, 0.001, Reproduction.DOES_NOT),
        (1.03, 0.1, Reproduction.TOO_CLOSE),
        (0.97, 0.1, Reproduction.TOO_CLOSE),
        (0.5, 0.1, Reproduction.DOES_NOT),
    ],
)
def test_a_difference_within_the_noise_is_too_close_to_call(speed_up, noise, verdict):
    def change(n, k, run):
        return run._replace(seconds=quoted_results()[EPPSTEIN, n, k][0].seconds / speed_up)

    results = papers_results_but(POINTER_SUMS, change)
    assert finding_about("consistently", results, noise).verdict is verdict


def test_seeds_that_disagree_are_too_close_to_call():
    results = {key: seeds * 3 for key, seeds in quoted_results().items()}
    results[BIT_VECTOR, 1000, 10**6] = [Measurement(seconds) for seconds in (5, 40, 50)]
    assert finding_about("Table 1", results).verdict is Reproduction.TOO_CLOSE


@pytest.mark.parametrize(
    ("seconds", "largest_k", "verdict", "words"),
    [
        (lambda k: k * log(k), 10**7, Reproduction.REPRODUCES, "Only k log k fits"),
        (lambda k: k, 10**7, Reproduction.REPRODUCES, "Only k fits"),
        (lambda k: k**0.85, 10**7, Reproduction.REPRODUCES, "None fits"),
        (lambda k: k * log(k) ** 2, 10**7, Reproduction.TOO_CLOSE, "Only k log² k fits"),
        (lambda k: k**1.3, 10**7, Reproduction.DOES_NOT, "None fits"),
        (lambda k: k**1.3, 10**5, Reproduction.TOO_CLOSE, "Only k log² k fits these timings. But"),
        (lambda k: k**1.5, 10**5, Reproduction.DOES_NOT, "Only k√k fits"),
        (
            lambda k: k * log(k),
            10**4,
            Reproduction.TOO_CLOSE,
            "cannot tell k, k log k and k log² k",
        ),
    ],
)
def test_growth_with_k_says_which_curves_it_tells_apart(seconds, largest_k, verdict, words):
    results = papers_results_but(POINTERS, lambda n, k, run: Measurement(seconds(k)), largest_k)
    finding = finding_about("k log k", results)
    assert finding.verdict is verdict
    assert words in finding.note


def test_the_lead_is_also_given_for_each_k():
    def change(n, k, run):
        return run._replace(seconds=quoted_results()[EPPSTEIN, n, k][0].seconds * 1000 / k)

    note = finding_about("lead", papers_results_but(POINTER_SUMS, change, 10**4)).note
    assert note == "Here it is 1.00× at k = 1,000 and 10.00× at k = 10,000."


def test_verdicts_name_the_k_that_they_cover():
    results = papers_results_but(None, None, largest_k=10**5)
    assert "1,000 to 100,000" in describe_scope(results)
    assert "goes on to k = 10,000,000" in describe_scope(results)
    assert "goes on" not in describe_scope(quoted_results())


def test_spread_needs_several_seeds():
    assert peak_spread(Reruns(quoted_results(), {})) is None
    runs = [Measurement(1, 1, peak) for peak in (100, 250, 120)]
    assert peak_spread(Reruns({(POINTER_SUMS, 100, 1000): runs}, {})).value == 2.5


def test_before_measuring_the_paper_is_quoted_for_the_planned_grid():
    *from_its_tables, _ = findings({}, 100_000)
    assert all("k = 100,000" in each.figure for each in from_its_tables)


def verdict_by_eye(row):
    """From the numbers printed in the row, and nothing else."""

    def numbers(text):
        return [float(each.replace(",", "")) for each in re.findall(r"(-?[\d,.]+)[×%]", text)]

    sign = 1 if row.rule.startswith("at most") else -1
    here, limits = ([sign * each for each in numbers(text)] for text in (row.measured, row.rule))
    if max(here) <= limits[0]:
        return Reproduction.REPRODUCES
    return Reproduction.DOES_NOT if min(here) > limits[-1] else Reproduction.TOO_CLOSE


def test_every_verdict_follows_from_the_numbers_in_its_row():
    random, seen = Random(1), set()

    def disturbed(run, by):
        seconds, entries, peak = (each and each * random.lognormvariate(0, by) for each in run)
        return Measurement(seconds, entries, peak)

    for by in (0.02, 0.1, 0.3, 0.6):
        papers = papers_results_but(None, None, 10**5)
        results = {key: [disturbed(run, by) for run in 3 * runs] for key, runs in papers.items()}
        for row in findings(results):
            assert row.verdict is verdict_by_eye(row), row
            seen.add(row.verdict)
    assert len(seen) == 3


@pytest.mark.parametrize("growth", [1.58, 1.596, 1.604, 1.62])
def test_rounding_hides_no_side_of_a_limit(growth):
    def change(n, k, run):
        return Measurement(k * (growth if n == 1000 else 1))

    row = finding_about("not grow", papers_results_but(POINTERS, change))
    assert row.verdict is verdict_by_eye(row)


def test_each_row_counts_the_seeds_of_the_settings_that_it_uses():
    results = {key: runs * (3 if key[2] == 1000 else 2) for key, runs in quoted_results().items()}
    assert finding_about("not grow", results).seeds == "2 seeds"
    assert finding_about("consistently", results).seeds == "2 to 3 seeds"
    assert finding_about("2k + 1", quoted_results()).seeds == "1 seed"
