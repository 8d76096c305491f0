import pytest

import topk
from topk.lesson.shifts.facts import facts_of, problems
from topk.model.stages import STAGES


def walk(graph, *, catching):
    """Insertions and caught duplicates when every node is listed, in any order."""
    waiting = [node for node, parents in graph.in_degree if not parents]
    seen, insertions, caught = set(waiting), len(waiting), 0
    while waiting:
        for child in graph[waiting.pop()]:
            if catching and child in seen:
                caught += 1
            else:
                seen.add(child)
                waiting.append(child)
                insertions += 1
    return insertions, caught


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize("size", [None, 3])
def test_the_numbers_are_those_of_a_walk(stage, size):
    graph, facts = topk.build_dag(5, stage, size), facts_of(5, STAGES[stage], size)
    assert facts.insertions == walk(graph, catching=False)[0]
    assert facts.duplicates == walk(graph, catching=True)[1]


def test_every_stage_but_the_last_has_a_problem():
    found = [
        [problem.split("**")[1] for problem in problems(facts_of(4, stage))]
        for stage in STAGES.values()
    ]
    assert found == [
        ["1 duplicate", "4 separate bands"],
        ["4 separate bands"],
        ["25 duplicates", "4 children"],
        ["8 duplicates", "3 children"],
        ["4 duplicates"],
        [],
    ]
