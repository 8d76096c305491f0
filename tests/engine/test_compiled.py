"""The compiled path against the readable one, which is its oracle."""

import random
from decimal import Decimal
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.brute_force import sorted_sums
from tests.engine.paths import always_compiled, never_compiled
from tests.engine.strategies import any_values, edges_of_words, options
from topk import top_k
from topk.engine.compiled import runner
from topk.engine.distributions import DISTRIBUTIONS, generate
from topk.engine.gaps import find_gaps
from topk.engine.plan import make_plan


def assert_paths_agree(values, k, **query):
    with always_compiled():
        fast = top_k(values, k, **query)
    with never_compiled():
        readable = top_k(values, k, **query)
    assert fast.sums.dtype == readable.sums.dtype
    assert list(map(repr, fast.sums.tolist())) == list(map(repr, readable.sums.tolist()))
    assert (fast.insertions, fast.peak) == (readable.insertions, readable.peak)
    for i in range(len(readable) - 1, -1, -1 - len(readable) // 300):
        assert repr(fast[i]) == repr(readable[i])
    return fast


def ran_compiled(best):
    return best._run.high.dtype == np.int64


@settings(max_examples=400)
@given(any_values, st.integers(0, 300), options)
def test_every_kind_of_number_and_option(values, k, query):
    assert_paths_agree(values, k, **query)


@settings(max_examples=300)
@given(edges_of_words, st.integers(1, 130), options)
def test_sums_at_the_edges_of_64_bits_are_exact(values, k, query):
    best = assert_paths_agree(values, k, **query)
    assert best.sums.tolist() == sorted_sums(values, **query)[:k]


@pytest.mark.parametrize("bits", [*range(48, 66), *range(86, 97)])
def test_keys_of_every_width(bits):
    draw = random.Random(bits)
    values = [draw.randrange(2 ** (bits - 1), 2**bits) * draw.choice([1, 1, -1]) for _ in range(9)]
    for size in (None, 4):
        best = assert_paths_agree(values, 511, size=size)
        assert best.sums.tolist() == sorted_sums(values, size=size)
        assert ran_compiled(best) or bits > 89


@pytest.mark.parametrize("distribution", DISTRIBUTIONS)
@pytest.mark.parametrize("query", [{}, {"largest": True}, {"size": 3}, {"size": 290}], ids=str)
def test_longer_runs_on_each_distribution(distribution, query):
    with patch.object(runner, "STRETCH", 700):
        assert ran_compiled(assert_paths_agree(generate(distribution, 300, 1), 4000, **query))


def test_the_pool_grows_when_the_heap_is_large():
    grow = patch.object(runner, "_with_larger_pool", wraps=runner._with_larger_pool)
    with grow as grown:
        assert_paths_agree(generate("uniform", 40, 0), 20_000, size=20)
    assert grown.called


def test_a_few_huge_numbers_do_not_cost_the_compiled_path():
    values = [*range(1, 40), 10**40, Decimal("1e60")]
    assert ran_compiled(assert_paths_agree(values, 2000))


def test_numbers_past_the_widest_key_take_the_readable_path():
    values = [10**40 + 3**i for i in range(12)]
    assert find_gaps(make_plan(values), 4000) is None
    with always_compiled():
        assert top_k(values, 4000).sums.tolist() == sorted_sums(values)[:4000]


def test_too_many_digits_for_memory_are_refused_at_once():
    with pytest.raises(ValueError, match="Lower k to"):
        top_k([10**3000 + i for i in range(40)], 10**7)


def test_a_million_sums_against_counting_by_dynamic_programming():
    values = generate("ties", 20, 3).tolist()
    counts = np.ones(1, dtype=np.int64)
    for value in values:
        counts = np.pad(counts, (0, value)) + np.pad(counts, (value, 0))
    best = top_k(values, 2**20, include_empty=True)
    assert np.array_equal(best.sums, np.repeat(np.arange(len(counts)), counts))
    assert all(sum(values[i] for i in s.indices) == s.sum for s in best[::9973])


def test_progress_rises_to_the_total_and_can_stop_the_run():
    seen = []
    top_k(range(1, 60), 1_500_000, progress=lambda done, total: seen.append((done, total)))
    assert seen == sorted(seen)
    assert len(set(seen)) > 3
    assert seen[-1] == (1_500_000, 1_500_000)

    def stop(done, total):
        if 0 < done < total:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        top_k(range(1, 60), 1_500_000, progress=stop)
