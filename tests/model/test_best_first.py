from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import topk
from topk.model.best_first import best_first
from topk.model.measuring.paths import paths_from_root
from topk.model.trees import TREES


@pytest.mark.parametrize("tree", TREES.values())
@given(numbers=st.lists(st.integers(0, 9), min_size=1, max_size=7).map(sorted))
def test_each_tree_yields_every_subset_once_and_in_order(tree, numbers):
    n = len(numbers)

    def total(subset):
        return sum(numbers[position - 1] for position in subset)

    walked = list(best_first((1,), lambda subset: tree(subset, n), total))
    subsets = [c for size in range(1, n + 1) for c in combinations(range(1, n + 1), size)]
    assert sorted(walked) == sorted(subsets)
    assert list(map(total, walked)) == sorted(map(total, subsets))
    assert max(len(tree(subset, n)) for subset in subsets) <= 2


def test_an_endless_tree_of_nodes_that_cannot_be_compared_is_walked_lazily():
    walk = best_first({"depth": 0}, lambda node: [{"depth": node["depth"] + 1}] * 2, lambda _: 0)
    assert [next(walk)["depth"] for _ in range(4)] == [0, 1, 1, 2]


def test_paths_are_counted_as_networkx_lists_them():
    graph = topk.build_dag(4, "incremental")
    listed = {node: len(list(nx.all_simple_paths(graph, "1000", node))) for node in graph}
    assert paths_from_root(graph) == listed | {"1000": 1}
