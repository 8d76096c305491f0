from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.brute_force import pointers_of, sorted_subsets, sorted_sums
from topk.model.dag import build_dag
from topk.model.eppstein import eppstein
from topk.model.explicit import algorithm_1, local
from topk.model.heap import Heap, newest_first
from topk.model.on_demand import algorithm_2
from topk.model.pointers import RULES, pointers
from topk.model.stages import STAGES
from topk.model.subsets import one_based, to_bits

non_negative = st.lists(st.integers(0, 9), min_size=1, max_size=7)
any_sign = st.lists(st.integers(-9, 9), min_size=1, max_size=7)
ks = st.integers(0, 140)


def listed(nodes):
    return [(node.sum, node.subset) for node in nodes]


@given(non_negative, ks)
def test_every_algorithm_reports_the_sorted_subsets(values, k):
    expected = sorted_subsets(values)[:k]
    for stage in STAGES.values():
        if stage.connected:
            assert listed(algorithm_1(values, build_dag(len(values), stage.name), k)) == expected
    assert listed(algorithm_2(values, k)) == expected
    assert listed(algorithm_2(values, k, prune=True)) == expected
    assert listed(pointers(values, k, heap=Heap())) == expected
    assert listed(eppstein(values, k)) == expected
    assert [node.sum for node in pointers(values, k)] == sorted_sums(values)[:k]


@given(any_sign, st.integers(1, 8), ks)
def test_one_size_needs_no_repair_for_negatives(values, size, k):
    expected = sorted_subsets(values, size)[:k]
    assert listed(local(values, size, k)) == expected
    assert listed(pointers(values, k, size=size, heap=Heap())) == expected


@pytest.mark.parametrize("n", range(1, 10))
def test_pointer_rules_give_the_final_edges_and_the_right_pointers(n):
    r = one_based(range(1, n + 1))
    edges = set()
    for node in pointers(r[1:]):
        bits = to_bits(node.subset, n)
        assert (node.p1, node.p2, node.p3, node.p4) == pointers_of(bits)
        edges |= {(bits, to_bits(child.subset, n)) for rule in RULES if (child := rule(node, r))}
    assert edges == set(build_dag(n, "final").edges)
    for node in algorithm_2(r[1:]):
        assert (node.p1, node.p2, node.p3) == pointers_of(node.bits)[:3]


@given(non_negative, ks)
def test_pruning_keeps_the_heap_within_what_is_left_to_report(values, k):
    heap = Heap()
    for reported, _ in enumerate(algorithm_2(values, k, prune=True, heap=heap), 1):
        assert len(heap) <= k - reported


@pytest.mark.parametrize("algorithm", [algorithm_2, pointers, eppstein])
def test_on_demand_algorithms_are_lazy(algorithm):
    heap = Heap()
    assert [node.sum for node in islice(algorithm(range(1, 500), heap=heap), 4)] == [1, 2, 3, 3]
    assert heap.insertions <= 7


def test_careless_ties_make_algorithm_1_repeat_itself():
    run = algorithm_1([1, 1, 1], build_dag(3, "incremental"), 7, heap=Heap(newest_first))
    subsets = [node.subset for node in run]
    assert len(set(subsets)) < len(subsets)


def test_algorithm_1_refuses_separate_bands():
    with pytest.raises(ValueError, match="connected stage"):
        list(algorithm_1([1, 2, 3], build_dag(3, "static")))
