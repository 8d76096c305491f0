import pytest

from topk.draw.labels import Items
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.drawing import draw_lane
from topk.lesson.walk.problems import Problem
from topk.lesson.walk.trace import record

NUMBERS = (1, 2, 3, 5, 8, 13)
LINEUPS = {
    "a graph": [("algorithm-1", "incremental")],
    "a tree": [("pointers", "final")],
    "two trees": [("pointers", "final"), ("eppstein", "final")],
    "a graph and a tree": [("algorithm-1", "incremental"), ("algorithm-1", "final")],
}


@pytest.mark.parametrize("lineup", LINEUPS)
@pytest.mark.parametrize("k", [1, 8, 20, 63])
@pytest.mark.parametrize("n", [5, 6])
def test_the_graph_shown_has_sums_and_all_that_the_walk_reaches(n, k, lineup):
    problem = Problem(Items(NUMBERS[:n]))
    traces = [record(Walk(name, k, stage), problem) for name, stage in LINEUPS[lineup]]
    drawn = []
    for trace in traces:
        whole, close_up = draw_lane(trace, traces)
        graph = close_up or whole
        assert len(whole["nodes"]) == 2**n - 1
        for node in graph["nodes"]:
            total = sum(x for x, bit in zip(NUMBERS, node["id"], strict=False) if bit == "1")
            assert node["label"].split()[-1] == str(total)
        edges = {(edge["from"], edge["to"]) for edge in graph["edges"]}
        assert {(problem.name(a), problem.name(b)) for a, b in trace.edges} <= edges
        without_parent = {node["id"] for node in graph["nodes"]} - {child for _, child in edges}
        assert without_parent == {"1".ljust(n, "0")}
        drawn.append(graph["nodes"])
    assert drawn[0] == drawn[-1]
