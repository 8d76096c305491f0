"""`top_k` and `ranked` against sorting every subset, and against answers that others published."""

import json
from fractions import Fraction
from itertools import islice
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.brute_force import pointers_of, sorted_sums
from tests.engine.strategies import (
    any_floats,
    any_values,
    exact_values,
    options,
    small_integers,
    tame_floats,
)
from topk import ranked, top_k
from topk.engine.plan import make_plan
from topk.engine.ranking import MAX_K
from topk.model.heap import Heap, oldest_first
from topk.model.pointers import RULES, PointerNode, pointers
from topk.model.subsets import one_based, to_bits

# Each case names the source that published its answer.
PUBLISHED = json.loads((Path(__file__).parent / "published_cases.json").read_text())


@pytest.mark.parametrize("case", PUBLISHED, ids=lambda case: case["source"])
def test_published_answers(case):
    query = {name: case[name] for name in ("largest", "size", "include_empty")}
    sums = top_k(case["values"], case["k"], **query).sums.tolist()
    if "expect_kth" in case:
        assert sums[case["k"] - 1] == case["expect_kth"]
    else:
        assert sums == case["expect_sums"]


@settings(max_examples=300)
@given(exact_values, st.integers(0, 300), options)
def test_exact_numbers_match_sorting_every_subset(values, k, query):
    best = top_k(values, k, **query)
    assert best.sums.tolist() == sorted_sums(values, **query)[:k]
    assert [sum(values[i] for i in subset.indices) for subset in best] == best.sums.tolist()
    assert len({subset.indices for subset in best}) == len(best)
    for subset in best:
        assert list(subset.indices) == sorted(set(subset.indices))
        if query["size"] is not None:
            assert len(subset.indices) == query["size"]
        else:
            assert subset.indices or query["include_empty"]


@settings(max_examples=150)
@given(tame_floats | any_floats, options)
def test_float_sums_are_the_exact_sums_rounded_once(values, query):
    exact = [Fraction(value) for value in values]
    best = top_k(values, 300, **query)
    assert best.sums.tolist() == [float(total) for total in sorted_sums(exact, **query)]
    assert all(subset.sum == float(sum(exact[i] for i in subset.indices)) for subset in best)


@settings(max_examples=150)
@given(any_values, st.integers(0, 300), options)
def test_ranked_lists_the_same_subsets(values, k, query):
    assert list(islice(ranked(values, **query), k)) == list(top_k(values, k, **query))


@given(small_integers, options)
def test_the_model_run_on_a_plan_lists_the_same_subsets(values, query):
    plan = make_plan(values, **query)
    nodes = [(), *(node.subset for node in pointers(plan.cost_units(0, plan.n), size=plan.size))]
    replayed = [(plan.sum_of(node), plan.indices_of(node)) for node in nodes if plan.reports(node)]
    assert replayed == [(subset.sum, subset.indices) for subset in top_k(values, 300, **query)]


@given(st.lists(st.integers(0, 9), min_size=1, max_size=9), st.integers(1, 100))
def test_heap_figures_are_those_of_the_model(values, k):
    heap = Heap(oldest_first)
    before_children = [len(heap) for _ in pointers(values, k, heap=heap)]
    best = top_k(values, k)
    assert (best.insertions, best.peak) == (heap.insertions, heap.peak)
    assert best.profile().heap.tolist() == [size + 1 for size in before_children[1:]] + [len(heap)]


@given(small_integers, options)
def test_paths_follow_the_rules_of_the_model(values, query):
    best = top_k(values, 70, **query)
    plan = best.plan
    r = one_based(plan.cost_units(0, plan.n))
    rules = dict(zip(["static, by p₁", "static, by p₂", "incremental"], RULES, strict=True))
    first = plan.size or 1
    for i in range(len(best)):
        edges, nodes = best.path(i)
        if not best.positions(i):
            assert (edges, nodes, best.pointers(i)) == (0, [], (0, 0, 0, 0))
            continue
        assert (len(nodes), nodes[0].rule) == (edges + 1, "root")
        node = PointerNode(0, first, 0, first, first, 0, None)
        for step in nodes:
            node = node if step.rule == "root" else rules[step.rule](node, r)
            assert (step.positions, step.sum) == (node.subset, plan.sum_of(node.subset))
            assert (step.p1, step.p2, step.p3, step.p4) == node[2:6]
        assert plan.indices_of(node.subset) == best[i].indices
        assert best.pointers(i) == pointers_of(to_bits(node.subset, plan.n))
        assert best.path(i, most=2) == (edges, nodes[-2:])


@given(small_integers, options, st.integers(0, 12))
def test_profile_samples_the_ranking(values, query, points):
    best = top_k(values, 300, **query)
    profile = best.profile(points)
    assert len(set(profile.rank)) == len(profile.heap) == min(points, len(best))
    assert profile.sum.tolist() == [best.sum_at(rank - 1) for rank in profile.rank]
    assert profile.size.tolist() == [len(best[rank - 1].indices) for rank in profile.rank]
    if len(profile.rank) > 1:
        assert (profile.rank[0], profile.rank[-1]) == (1, len(best))


def test_a_ranking_is_a_sequence():
    best = top_k([2, -1, 4], 99)
    subsets = list(best)
    assert [best[i] for i in range(-7, 7)] == subsets * 2
    assert best[5:1:-2] == subsets[5:1:-2]
    assert best[np.int64(2)] == subsets[2]
    assert best.index(subsets[3]) == 3
    with pytest.raises(IndexError):
        best[7]
    with pytest.raises(TypeError):
        best[1.0]
    with pytest.raises(ValueError, match="read-only"):
        best.sums[0] = 0


def test_a_huge_k_returns_every_subset_unless_they_are_too_many():
    assert len(top_k([1, 2, 3], 10**5000)) == 7
    assert len(top_k(range(1000), 10**30, size=999)) == 1000
    with pytest.raises(ValueError, match="ranked"):
        top_k(range(100), MAX_K + 1)


def test_a_long_tail_needs_no_deep_stack():
    best = top_k(range(30_000), 30_000, size=29_999)
    assert best[-1].indices == tuple(range(1, 30_000))
    assert best.path(-1).edges == 29_999


def test_ranked_does_not_enumerate():
    assert [subset.sum for subset in islice(ranked(range(1, 5001), size=2500), 2)] == [
        3_126_250,
        3_126_251,
    ]


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({"k": -1}, ValueError, "k is negative"),
        ({"k": 2.0}, TypeError, "k must be a whole number"),
        ({"k": True}, TypeError, "k must be a whole number"),
        ({"size": -1}, ValueError, "size is negative"),
        ({"size": "2"}, TypeError, "size must be a whole number"),
        ({"largest": "no"}, TypeError, "largest must be True or False"),
        ({"progress": 3}, TypeError, "progress must be a function"),
    ],
)
def test_bad_arguments_are_named(arguments, error, words):
    with pytest.raises(error, match=words):
        top_k([1, 2], **{"k": 1, **arguments})


def test_ranked_refuses_before_the_first_subset_is_asked_for():
    with pytest.raises(ValueError, match="NaN"):
        ranked([float("nan")])
