"""A budget, against sorting every subset and filtering."""

import math
import tracemalloc
from decimal import Decimal
from fractions import Fraction
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.brute_force import sorted_sums
from tests.engine.paths import always_compiled, never_compiled
from tests.engine.strategies import any_values, exact_values, options
from topk import ranked, top_k
from topk.engine import ranking
from topk.engine.compiled import runner
from topk.engine.distributions import DISTRIBUTIONS, generate
from topk.engine.plan import make_plan

cheapest_first = options.map(lambda query: query | {"largest": False})
nudges = st.sampled_from([0, 0, Fraction(1, 10**400), -Fraction(1, 10**400), -1, 1])


@pytest.mark.parametrize("path", [always_compiled, never_compiled])
@settings(max_examples=300)
@given(any_values, cheapest_first, st.none() | st.integers(0, 40), st.integers(0, 255), nudges)
def test_the_list_is_the_start_of_the_whole_ranking(path, values, query, k, rank, nudge):
    whole = top_k(values, 300, **query)
    budget = Fraction(whole[rank % len(whole)].sum if whole else 0) + nudge
    within = [subset for subset in whole if subset.sum <= budget]
    with path(), patch.object(runner, "STRETCH", 5):
        best = top_k(values, k, budget=budget, **query)
    assert list(best) == within[:k]
    assert best.more_within_budget == (len(within) > len(best))
    assert list(ranked(values, budget=budget, **query)) == within
    same = top_k(values, len(best), **query)
    assert (best.insertions, best.peak) == (same.insertions, same.peak)
    assert (best.sums.dtype, best.sums.tolist()) == (same.sums.dtype, same.sums.tolist())


@given(exact_values, cheapest_first, st.integers(-8, 8))
def test_against_sorting_every_subset(values, query, budget):
    expected = [total for total in sorted_sums(values, **query) if total <= budget]
    assert top_k(values, budget=budget, **query).sums.tolist() == expected


@pytest.mark.parametrize(
    ("values", "budget", "count"),
    [
        ([Decimal("0.1"), Decimal("0.2")], Decimal("0.3"), 3),
        ([Decimal("0.1"), Decimal("0.2")], Decimal("0.2" + "9" * 50), 2),
        ([Decimal("0.1"), Decimal("0.2")], 0.3, 2),  # the float is 0.29999…
        ([0.1, 0.2], 0.3, 2),
        ([0.1, 0.2, 0.3], 0.6, 7),  # the sum is reported as 0.6
        ([2**70, 1], 2**70, 2),
        ([2**53, 1], float(2**53), 2),
        ([1e308, 1e308], 10**400, 2),  # the last sum is reported as infinity
        ([-1e308, -1e308], -(10**400), 1),
        ([3, 7], np.float32(7.5), 2),
        ([Fraction(1, 2**3000 + i) for i in range(3)], Fraction(1, 2**3000 + 1), 2),
    ],
)
def test_sums_are_compared_exactly(values, budget, count):
    assert len(top_k(values, budget=budget)) == len(list(ranked(values, budget=budget))) == count


@pytest.mark.parametrize("distribution", DISTRIBUTIONS)
@pytest.mark.parametrize("size", [None, 3])
def test_longer_runs_end_at_the_right_sum(distribution, size):
    values = generate(distribution, 100, 1)
    sums = top_k(values, 161_700, size=size).sums
    with patch.object(runner, "STRETCH", 700):
        best = top_k(values, budget=sums[5000], size=size)
    assert np.array_equal(best.sums, sums[sums <= sums[5000]])


@pytest.mark.parametrize("budget", [10, 5000])
def test_a_huge_k_takes_no_more_memory_than_the_budget_needs(budget):
    runner.load_kernel()
    tracemalloc.start()
    best = top_k([2**i for i in range(60)], 10**30, budget=budget)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (len(best), best.more_within_budget) == (budget, False)
    assert peak < 20_000_000


def test_more_subsets_than_a_ranking_holds_are_refused(monkeypatch):
    with pytest.raises(ValueError, match="Lower the budget"):
        top_k(range(100), budget=10**6, progress=lambda done, total: pytest.fail("it ran"))
    monkeypatch.setattr(ranking, "MAX_K", 1000)
    powers = [2**i for i in range(20)]
    assert len(top_k(powers, budget=1000)) == 1000
    with pytest.raises(ValueError, match="Lower the budget"):
        top_k(powers, budget=1001)


def test_numbers_too_long_to_compile_are_limited_only_by_what_the_budget_needs(monkeypatch):
    monkeypatch.setattr(ranking, "SMALL_JOB", 1000)
    plan = make_plan([10**40 * 2**i + 1 for i in range(40)])
    with always_compiled():
        assert len(ranking.rank_plan(plan, 10**7, None, 0, budget=901 * 10**40)) == 900
        with pytest.raises(ValueError, match="Lower the budget, set k to 998"):
            ranking.rank_plan(plan, 10**7, None, 0, budget=1001 * 10**40)
        assert ranking.rank_plan(plan, 998, None, 0, budget=1001 * 10**40).more_within_budget


@pytest.mark.parametrize("function", [top_k, ranked])
@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({"budget": 5, "largest": True}, ValueError, "dearest subset within a budget.*NP-hard"),
        ({"budget": "5"}, TypeError, "budget must be a number"),
        ({"budget": True}, TypeError, "budget must be a number"),
        ({"budget": math.nan}, ValueError, "budget must be a finite number"),
        ({"budget": math.inf}, ValueError, "budget must be a finite number"),
        ({"budget": Decimal("1e999999999")}, ValueError, "budget has more than"),
    ],
)
def test_a_bad_budget_is_named(function, arguments, error, words):
    with pytest.raises(error, match=words):
        function([1, 2], **arguments)


def test_k_is_needed_without_a_budget():
    with pytest.raises(TypeError, match="only if there is a budget"):
        top_k([1, 2])
