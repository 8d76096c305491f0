"""The guide's rules for bits, against the paper's definitions."""

import re

import pytest

import topk
from topk.model.by_eye import parent_in_band, parent_in_tree, path_to_root
from topk.model.subsets import from_bits


@pytest.mark.parametrize("n", range(1, 11))
def test_the_rules_give_exactly_the_papers_parents(n):
    for rule, stage in (parent_in_band, "mandatory-static"), (parent_in_tree, "final"):
        graph = topk.build_dag(n, stage)
        for bits in graph:
            parents = [from_bits(parent) for parent in graph.predecessors(bits)]
            assert [rule(from_bits(bits))] == (parents or [None])


def test_every_climb_ends_at_the_root_and_lowers_the_positions_by_one():
    for bits in topk.build_dag(8, "final"):
        path = path_to_root(from_bits(bits))
        assert path[-1] == (1,)
        assert len(path) == sum(from_bits(bits))


@pytest.mark.parametrize(
    ("stage", "keeps"),
    [
        ("mandatory-incremental", lambda parent, child: child.index("1") < parent.index("1")),
        ("modified-mandatory", lambda parent, child: parent[0] + child[0] == "01"),
        ("final", lambda parent, child: parent[0] == "0" and re.fullmatch("1+0*", child)),
    ],
)
def test_each_thinning_is_as_the_guide_words_it(stage, keeps):
    def incremental_edges(name):
        edges = topk.build_dag(8, name).edges(data="kind")
        return {(parent, child) for parent, child, kind in edges if kind == "incremental"}

    assert incremental_edges(stage) == {e for e in incremental_edges("incremental") if keeps(*e)}
