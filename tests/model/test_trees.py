"""Parent rules, against their definitions on bit strings and against brute force."""

import re
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import permutations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.brute_force import sorted_subsets
from topk.model.dag import build_dag
from topk.model.heap import Heap
from topk.model.shifts import incremental_parents, static_parents
from topk.model.subsets import all_subsets, from_bits, one_based, to_bits, total
from topk.model.trees import TREES
from topk.model.trees.graph import build_tree
from topk.model.trees.moves import MOVES
from topk.model.trees.rules import (
    CHAINED_ROOTS,
    EPPSTEIN,
    NEAREST,
    PAPER,
    ParentRule,
    parse_rule,
    walk_rule,
)

ON_BITS = {
    "first-after-zero": (r"^(.*?)01", r"\g<1>10"),
    "last-after-zero": (r"^(.*)01", r"\g<1>10"),
    "first-left": (r"^(0*)01", r"\g<1>10"),
    "last-left": (r"01(0*)$", r"10\g<1>"),
    "drop-first": (r"^(0*)1(.*1)", r"\g<1>0\g<2>"),
    "drop-last": (r"(1.*)1(0*)$", r"\g<1>0\g<2>"),
}
SHORT_RULES = [ParentRule(moves) for count in (1, 2) for moves in permutations(MOVES, count)]
SIX = one_based(range(1, 7))
TREE_RULES = [rule for rule in SHORT_RULES if not rule.cut_off(SIX)]
with_ties = st.lists(st.integers(0, 9), min_size=1, max_size=6)
any_rule = st.lists(st.sampled_from(list(MOVES)), min_size=1, max_size=3).map(",".join)


def heap_sizes(values, rule):
    heap = Heap()
    return [len(heap) for _ in walk_rule(values, rule, heap=heap)]


@pytest.mark.parametrize("move", MOVES)
def test_a_move_does_to_the_bits_what_it_says(move):
    for subset in all_subsets(7):
        bits, applied = re.subn(*ON_BITS[move], to_bits(subset, 7), count=1)
        assert MOVES[move].parent(subset) == (from_bits(bits) if applied else None)


@pytest.mark.parametrize(
    ("tree", "rule"), [("final", PAPER), ("chained", CHAINED_ROOTS), ("eppstein", EPPSTEIN)]
)
def test_the_three_trees_are_rules(tree, rule):
    for n in range(1, 9):
        r = one_based(range(n))
        for subset in all_subsets(n):
            assert sorted(rule.children(subset, r)) == sorted(TREES[tree](subset, n))


def test_sixteen_short_rules_make_ten_trees():
    assert (len(SHORT_RULES), len(TREE_RULES)) == (36, 16)
    assert len({frozenset(rule.edges(SIX)) for rule in TREE_RULES}) == 10


@pytest.mark.parametrize(
    ("text", "most_children", "peak"),
    [
        ("first-after-zero,drop-first", [2, 2, 2], 5),
        ("first-after-zero,drop-last", [2, 2, 2], 6),
        ("last-after-zero,drop-first", [2, 2, 2], 6),
        ("last-after-zero,drop-last", [2, 2, 2], 7),
        ("first-left,drop-first", [2, 2, 2], 4),
        ("last-left,drop-last", [2, 2, 2], 12),
        ("first-left,drop-last", [4, 6, 8], 10),
        ("last-left,drop-first", [2, 4, 6], 7),
        ("drop-first,last-left", [3, 5, 7], 6),
        ("drop-last,first-left", [4, 6, 8], 16),
    ],
)
def test_the_ten_trees(text, most_children, peak):
    rule, heap = parse_rule(text), Heap()
    parents = [Counter(p for p, _ in rule.edges(one_based(range(n)))) for n in (4, 6, 8)]
    assert [max(counts.values()) for counts in parents] == most_children
    list(walk_rule([3, 7, 12, 14, 25], rule, heap=heap))
    assert heap.peak == peak


@given(with_ties, any_rule | st.just("nearest"))
def test_a_walk_reports_in_order_all_that_the_root_reaches(values, text):
    n, rule = len(values), parse_rule(text)
    start = to_bits((1,), n)
    reached = set(map(from_bits, {start, *nx.descendants(build_tree(n, text, values), start)}))
    expected = [row for row in sorted_subsets(values) if row[1] in reached]
    assert list(walk_rule(values, rule)) == expected
    assert set(rule.cut_off(one_based(values))) == set(all_subsets(n)) - reached


@given(st.lists(st.integers(-4, 9), min_size=1, max_size=6))
def test_nearest_takes_the_dearest_parent_and_makes_a_tree_of_any_numbers(unsorted):
    r = (None, *unsorted)
    for subset in all_subsets(len(unsorted)):
        parents = static_parents(subset) + incremental_parents(subset)
        dearest = max(parents, key=lambda p: (total(p, r), len(p), p), default=None)
        assert NEAREST.parent(subset, r) == dearest
    assert not NEAREST.cut_off(r)


@given(with_ties)
def test_no_tree_has_a_smaller_heap_than_nearest_after_any_round(values):
    least = heap_sizes(values, NEAREST)
    for rule in TREE_RULES:
        assert all(a <= b for a, b in zip(least, heap_sizes(values, rule), strict=True))


def test_the_papers_rule_is_said_in_two_steps():
    assert PAPER.sentence == (
        "Find the first 1 that follows a 0. Move that 1 one place left. "
        "If that is not possible, remove the first 1."
    )


@pytest.mark.parametrize("n", [1, 2, 6])
def test_build_tree_gives_a_graph_as_build_dag_does(n):
    assert nx.utils.graphs_equal(build_tree(n, PAPER.text), build_dag(n, "final"))


def test_a_subset_with_no_parent_has_none():
    graph = build_tree(3, "first-after-zero")
    assert [node for node, parents in graph.in_degree if not parents] == ["100", "110", "111"]


def test_build_tree_takes_a_function():
    order = list(all_subsets(3))
    before = dict(zip(order[1:], map(list, order), strict=False))
    graph = build_tree(3, before.get)
    assert nx.is_arborescence(graph)
    assert graph.edges["100", "010"]["kind"] == "static"
    assert graph.edges["001", "110"]["kind"] == "other"


def test_values_come_in_any_order_and_of_any_kind():
    expected = set(build_tree(4, "nearest", [3, 7, 12, 14]).edges)
    for values in (np.array([14, 3, 12, 7]), iter([Decimal(7), 3.0, Fraction(14), np.float32(12)])):
        assert set(build_tree(4, "nearest", values).edges) == expected


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ((3, "drop-first,hop"), ValueError, 'unknown move "hop"; a rule is nearest, or up to 3'),
        ((3, ""), ValueError, "unknown move"),
        ((3, "nearest,drop-first"), ValueError, "no other moves"),
        ((3, ",".join(MOVES)), ValueError, "at most 3 moves"),
        ((3, "nearest"), ValueError, "give 3 of them as values"),
        ((3, "nearest", [1, 2]), ValueError, "3 numbers, not 2"),
        ((1, "nearest", [float("nan")]), ValueError, "finite"),
        ((1, "nearest", ["1"]), TypeError, "real numbers"),
        ((3, None), TypeError, "string or a function"),
        ((15, "drop-first"), ValueError, "n must be from 1 to 14"),
        ((2, lambda subset: subset), ValueError, "circle through 10;"),
        ((2, {(2,): (1, 2), (1, 2): (2,)}.get), ValueError, "circle through 01 and 11"),
        ((2, lambda subset: subset[1:]), ValueError, r"gives \(\) as the parent of \(1,\)"),
        ((2, lambda subset: (0,)), ValueError, "from 1 to 2"),
        ((2, lambda subset: (2, 1)), ValueError, "ascending"),
        ((2, lambda subset: "10"), ValueError, "tuple"),
    ],
)
def test_bad_arguments_get_a_clear_error(arguments, error, words):
    with pytest.raises(error, match=words):
        build_tree(*arguments)
