import pytest

import topk
from topk.model.reasons import judge, judge_children
from topk.model.stages import STAGES
from topk.model.subsets import all_subsets, from_bits, to_bits


@pytest.mark.parametrize("stage", STAGES)
def test_every_pair_of_nodes_is_judged_as_the_graph_has_it(stage):
    graph = topk.build_dag(5, stage)
    for parent in graph:
        for child in graph:
            verdict = judge(STAGES[stage], from_bits(parent), from_bits(child), 5)
            assert verdict.kept == graph.has_edge(parent, child)


@pytest.mark.parametrize(
    ("stage", "parent", "child", "ending"),
    [
        ("mandatory-static", "101100", "101010", "For 101010 that gives 110010, not 101100."),
        ("mandatory-incremental", "1100", "1101", "Only the edge from 0101 passes this test."),
        ("modified-mandatory", "0001", "0101", "Only the edge to 1001 passes this test."),
        ("final", "0001", "1001", "But 1001 is not a root."),
    ],
)
def test_a_dropped_edge_names_the_one_that_the_paper_keeps(stage, parent, child, ending):
    verdict = judge(STAGES[stage], from_bits(parent), from_bits(child), len(parent))
    assert not verdict.kept
    assert verdict.reason.endswith(ending)


def passes_by_eye(stage, parent, child):
    """Each stage's sentence, applied to the bits as text."""
    if parent.count("1") == child.count("1"):
        return stage == "static" or parent == child.replace("01", "10", 1)
    new = next(index for index, bit in enumerate(child) if bit != parent[index])
    return {
        "incremental": True,
        "mandatory-incremental": new == child.index("1"),
        "modified-mandatory": new == 0,
        "final": new == 0 and "01" not in child,
    }[stage]


@pytest.mark.parametrize("stage", STAGES)
def test_the_rules_by_eye_keep_the_papers_edges(stage):
    for node in all_subsets(6):
        for verdict in judge_children(STAGES[stage], node, 6):
            parent, child = to_bits(node, 6), to_bits(verdict.child, 6)
            assert verdict.kept == passes_by_eye(stage, parent, child)


@pytest.mark.parametrize("stage", STAGES.values(), ids=STAGES)
def test_every_reason_starts_from_the_stages_own_rule(stage):
    for node in all_subsets(5):
        for verdict in judge_children(stage, node, 5):
            assert verdict.reason.startswith(tuple(rule.by_eye for rule in stage.rules))
