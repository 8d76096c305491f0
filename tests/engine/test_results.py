"""A ranking among Python's other tools: unpacking, pandas, printing and pickling."""

import copy
import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

from tests.engine.paths import always_compiled
from topk import ranked, top_k

VALUES = [12, 3, 14, 7]
BEST_FOUR = [(3, (1,)), (7, (3,)), (10, (1, 3)), (12, (0,))]


def test_a_subset_unpacks():
    assert [(total, indices) for total, indices in top_k(VALUES, 4)] == BEST_FOUR
    assert [(total, indices) for total, indices in ranked(VALUES, budget=12)] == BEST_FOUR


@pytest.mark.parametrize("values", [VALUES, [Decimal("0.10"), -2], [0.5, 2.0], [10**400, 1]])
def test_a_table_for_pandas(values):
    best = top_k(values, 4)
    expected = {"sum": best.sums.tolist(), "indices": [subset.indices for subset in best]}
    assert best.to_pandas().to_dict("list") == expected
    assert best.to_pandas()["sum"].dtype == best.sums.dtype
    if values[0] < 10**400:  # pandas itself cannot infer a type for an integer past the floats
        assert pd.DataFrame(best).to_dict("list") == expected
        assert pd.DataFrame(best[:]).to_dict("list") == expected


def test_the_table_is_the_callers_own_and_may_be_empty():
    best = top_k(VALUES, 6, size=2)
    table = best.to_pandas()
    table.loc[0, "sum"] = -1
    assert (table.shape, best.sums[0]) == ((6, 2), 10)
    assert list(top_k(VALUES, 0).to_pandas().columns) == ["sum", "indices"]


def test_a_ranking_shows_its_first_rows():
    best = top_k(VALUES, 15)
    lines = repr(best).splitlines()
    assert lines[:5] == [
        "<Ranking of 15 subsets of 4 numbers>",
        "   sum  indices",
        "0    3  (1,)",
        "1    7  (3,)",
        "2   10  (1, 3)",
    ]
    assert (len(lines), lines[-1]) == (13, "... and 5 more")
    assert "<tr><th>2</th><td>10</td><td>(1, 3)</td></tr>" in best._repr_html_()
    assert repr(top_k(VALUES, 0)) == "<Ranking of 0 subsets of 4 numbers>"
    assert "more are within the budget" in repr(top_k(VALUES, 2, budget=10))


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ([Decimal("10.50")], "10.50  (0,)"),
        ([Fraction(1, 3)], "1/3"),
        ([10**5000], "about 1.000000000000000e+5000"),
        (range(-5000, 0), "11, ... 4,988 more)"),
    ],
    ids=["money", "fraction", "long sum", "large subset"],
)
def test_the_rows_shown_stay_short(values, words):
    assert words in repr(top_k(values, 1))


def test_a_dict_of_prices_is_told_to_pass_its_values():
    with pytest.raises(TypeError, match=r"\.values\(\)"):
        top_k({"Tea": 3, "Cake": 7}, 2)
    assert top_k({3: "Tea", 7: "Cake"}, 2).sums.tolist() == [3, 7]


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_rankings_and_subsets_can_be_copied(clone):
    with always_compiled():
        best = top_k([*VALUES, -5], 20)
        assert list(clone(best)) == clone(list(best)) == clone(best[:]) == best[:]


def test_a_subset_is_one_value_however_it_was_made():
    best = top_k(VALUES, 4)
    assert len({*best, *best[:]}) == 4
    assert best[0] != BEST_FOUR[0]
    assert np.array(best, dtype=object).shape == (4,)


def test_a_pickled_subset_leaves_out_the_other_numbers():
    subset = top_k(range(1, 100_000), 5)[3]
    pickled = pickle.dumps(subset)
    assert len(pickled) < 200
    assert pickle.loads(pickled) == subset
