"""`members()` and loops, against subsets that are built one at a time in plain Python."""

import re
from itertools import pairwise
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.engine.paths import always_compiled, never_compiled
from tests.engine.strategies import any_values, options
from topk import top_k
from topk.engine import members
from topk.engine.distributions import generate

bounds = st.integers(-300, 300)


def as_tuples(found):
    offsets, indices = found
    assert (offsets.dtype, indices.dtype) == (np.int64, np.int32)
    assert (offsets[0], offsets[-1]) == (0, len(indices))
    return [tuple(indices[start:stop].tolist()) for start, stop in pairwise(offsets)]


@pytest.mark.parametrize("path", [always_compiled, never_compiled])
@settings(max_examples=100)
@given(any_values, options, bounds, st.none() | bounds, st.sampled_from([1, 50, 10**6]))
def test_any_range_of_any_ranking(path, values, query, start, stop, batch):
    with path(), patch.object(members, "BATCH", batch):
        best = top_k(values, 300, **query)
        assert as_tuples(best.members(start, stop)) == [s.indices for s in best[start:stop]]
        assert list(map(repr, best)) == list(map(repr, best[:]))
        used = {index for subset in best[:7] for index in subset.indices}
        assert used <= set(best.indices_in_reach(min(7, len(best))).tolist())


@pytest.mark.parametrize("distribution", ["uniform", "ties", "mixed-signs"])
@pytest.mark.parametrize("size", [None, 1, 15, 16, 17, 100, 199])
@pytest.mark.parametrize("largest", [False, True])
def test_small_and_large_subsets_in_many_batches(distribution, size, largest):
    with always_compiled(), patch.object(members, "BATCH", 5000):
        best = top_k(generate(distribution, 200, 2), 1500, size=size, largest=largest)
        assert as_tuples(best.members()) == [subset.indices for subset in best[:]]


def test_every_subset_of_18_numbers_is_listed_once():
    values = np.random.default_rng(1).permutation(2 ** np.arange(18))
    offsets, indices = top_k(values, 2**18).members()
    assert np.array_equal(np.add.reduceat(values[indices], offsets[:-1]), np.arange(1, 2**18))
    falls = np.flatnonzero(np.diff(indices) <= 0) + 1
    assert np.isin(falls, offsets).all()


def test_too_many_members_are_refused_with_a_range_that_fits(monkeypatch):
    best = top_k(generate("mixed-signs", 1000, 0), 200_000)
    monkeypatch.setattr(members, "MAX_BYTES", 3_000_000)
    with pytest.raises(ValueError, match=r"members\(10, \d+\) fits") as refusal:
        best.members(10)
    stop = int(re.findall(r"(\d+)\) fits", str(refusal.value))[0])
    assert sum(array.nbytes for array in best.members(10, stop)) <= 3_000_000
    with pytest.raises(ValueError, match="fits"):
        best.members(10, stop + 1)


def test_subsets_of_half_a_million_members():
    values = generate("mixed-signs", 10**6, 0)
    best = top_k(values, 5000)
    with pytest.raises(ValueError, match=r"more than 2 GB.*members\(0, \d+\) fits"):
        best.members()
    with pytest.raises(ValueError, match="do not fit in a table"):
        best.to_pandas()
    assert as_tuples(best.members(-2)) == [best[-2].indices, best[-1].indices]
    with patch.object(type(best.plan), "indices_of", side_effect=AssertionError):
        assert [subset.sum for subset in best] == best.sums.tolist()


@pytest.mark.parametrize("name", ["start", "stop"])
def test_a_bound_that_is_no_whole_number_is_named(name):
    with pytest.raises(TypeError, match=f"{name} must be a whole number"):
        top_k([1, 2], 3).members(**{name: 1.5})
