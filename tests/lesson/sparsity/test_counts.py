import pytest

from tests.brute_force import sorted_subsets
from topk.lesson.sparsity.counts import (
    LARGEST_COUNTED,
    MAX_N,
    TREES,
    degree_counts,
    edge_count,
    fewest_edges,
    leaves,
    nodes_touched,
    tree_edges,
    tree_run,
    work_at,
)
from topk.model.dag import build_dag
from topk.model.measuring.random_numbers import random_numbers
from topk.model.stages import STAGES
from topk.model.subsets import to_bits

OURS, THEIRS = TREES


@pytest.mark.parametrize("stage", STAGES.values(), ids=STAGES)
def test_counts_and_formulas_agree(stage):
    for n in range(1, LARGEST_COUNTED + 2):
        built = build_dag(n, stage.name).number_of_edges()
        assert edge_count(stage, n) == stage.edge_count(n) == built


def test_the_final_dag_sits_on_the_floor_at_every_n():
    for n in range(1, MAX_N + 1):
        assert edge_count(STAGES["final"], n) == fewest_edges(n) == 2**n - 2


@pytest.mark.parametrize("n", [3, 6, 9])
def test_degrees_and_leaves_of_the_two_trees(n):
    forks = 2 ** (n - 2) - n + 2
    children = degree_counts(STAGES["final"], n, parents=False)
    assert (children[2], children[0], len(leaves(OURS, n))) == (forks, forks + 1, forks + 1)
    assert degree_counts(STAGES["final"], n, parents=True) == {0: 1, 1: 2**n - 2}
    assert [len(edges) for edges in tree_edges(n).values()] == [2**n - 2] * 2
    assert [leaf[-1] for leaf in leaves(THEIRS, n)] == [n] * 2 ** (n - 1)


@pytest.mark.parametrize(
    ("stage", "duplicates"),
    [("incremental", 25), ("mandatory-incremental", 8), ("modified-mandatory", 4), ("final", 0)],
)
def test_work_follows_from_the_edges_that_leave_the_best_subsets(stage, duplicates):
    assert work_at(STAGES[stage], 4)[-1].duplicates == duplicates

    n, k = 7, 40
    graph = build_dag(n, stage)
    best = [to_bits(subset, n) for _, subset in sorted_subsets(random_numbers(n))[:k]]
    offered = [child for _, child in graph.out_edges(best)]
    last = work_at(STAGES[stage], n)[k - 1]
    assert last.lookups == (0 if stage == "final" else len(offered))
    assert last.insertions == len(set(offered)) + 1
    assert last.heap_size == len(set(offered) - set(best))


def test_leaves_explain_the_smaller_heap():
    k = 1000
    ours, theirs = (tree_run(tree, k, 1) for tree in TREES)
    assert (theirs.peak, theirs.children) == (k + 1, {2: k})
    assert ours.heap_sizes[k] == 1 + ours.children[2] - ours.children[0]
    assert ours.peak < k / 4
    assert ours.last_positions == theirs.last_positions


@pytest.mark.parametrize("k", [1, 2, 30, 255, 1000])
def test_a_query_touches_the_best_subsets_and_their_children(k):
    n = 8
    before = [to_bits(subset, n) for _, subset in sorted_subsets(random_numbers(n))[: k - 1]]
    assert nodes_touched(n, k) == 1 + len(build_dag(n, "final").out_edges(before))
