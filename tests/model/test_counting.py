import numpy as np
import pytest

from topk.model.dag import build_dag
from topk.model.explicit import algorithm_1
from topk.model.measuring.counting import CountingSet, partial_dag
from topk.model.measuring.random_numbers import random_numbers


@pytest.mark.parametrize("seed", [0, 1, 2, 10, 999_999, 2**32 - 1])
@pytest.mark.parametrize("bounds", [(1, 10**6), (10**6, 11 * 10**5), (-5, 5), (0, 3 * 2**30)])
def test_random_numbers_are_numpys(seed, bounds):
    expected = np.random.default_rng(seed).integers(*bounds, 501, endpoint=True)
    assert random_numbers(501, seed, *bounds) == expected.tolist()


def test_a_seed_that_would_differ_from_numpys_is_refused():
    with pytest.raises(ValueError, match="seed"):
        random_numbers(3, 2**32)


def test_the_set_counts_its_uses_and_tells_of_duplicates():
    duplicates = []
    seen = CountingSet(duplicates.append)
    seen.add((1,))
    assert [(1,) in seen, (2,) in seen] == [True, False]
    seen.remove((1,))
    assert (seen.lookups, seen.operations, duplicates) == (2, 4, [(1,)])


def test_algorithm_1_needs_only_the_partial_graph():
    numbers, k = random_numbers(8), 20
    whole, part = build_dag(8, "incremental"), partial_dag(numbers, k)
    assert list(algorithm_1(numbers, part, k)) == list(algorithm_1(numbers, whole, k))
    assert set(part.edges) < set(whole.edges)
