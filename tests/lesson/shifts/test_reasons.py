import pytest

import topk
from topk.lesson.shifts.reasons import judge
from topk.model.stages import STAGES
from topk.model.subsets import from_bits


@pytest.mark.parametrize("stage", STAGES)
def test_every_pair_of_nodes_is_judged_as_the_graph_has_it(stage):
    graph = topk.build_dag(5, stage)
    for parent in graph:
        for child in graph:
            verdict = judge(STAGES[stage], from_bits(parent), from_bits(child), 5)
            assert verdict.kept == graph.has_edge(parent, child)


@pytest.mark.parametrize(
    ("stage", "parent", "child", "winner"),
    [
        ("mandatory-static", "101100", "101010", "110010, at {1,2,5} against {1,3,4}"),
        ("mandatory-incremental", "1100", "1101", "0101, at {2,4} against {1,2}"),
        ("modified-mandatory", "0001", "0101", "1001"),
    ],
)
def test_a_dropped_edge_names_the_one_that_the_paper_keeps(stage, parent, child, winner):
    verdict = judge(STAGES[stage], from_bits(parent), from_bits(child), len(parent))
    assert not verdict.kept
    assert verdict.reason.endswith(f": {winner}.")
