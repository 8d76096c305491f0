from hypothesis import given
from hypothesis import strategies as st

from tests.brute_force import sorted_sums
from topk.model.repair import Repair, repaired
from topk.model.subsets import all_subsets

signed = st.lists(st.integers(-6, 6), max_size=6)


@given(signed)
def test_every_subset_comes_once_and_in_order(values):
    subsets = list(repaired(values))
    assert len(set(subsets)) == len(subsets)
    assert [sum(values[index] for index in subset) for subset in subsets] == sorted_sums(values)


@given(signed)
def test_a_node_costs_what_it_adds_to_the_least_sum(values):
    repair, least = Repair(values), sorted_sums(values, include_empty=True)[0]
    assert repair.sum_of(()) == least
    for flips in all_subsets(len(values)):
        assert repair.sum_of(flips) == least + sum(repair.costs[p - 1] for p in flips)
