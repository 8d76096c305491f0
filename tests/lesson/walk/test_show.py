import json

import pytest

import topk
from topk.draw.labels import Items
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import Problem
from topk.lesson.walk.show import make_show
from topk.lesson.walk.trace import record

PAPER = Problem(Items((3, 7, 12, 14)))


def reported(lane, step):
    return sum("report" in each for each in lane["steps"][: step + 1])


def test_compared_walks_are_at_the_same_extraction_in_every_frame():
    traces = [
        record(Walk("algorithm-1", 15, "incremental"), PAPER),
        record(Walk("pointers", 15), PAPER),
    ]
    show = json.loads(make_show(traces).json)
    left, right = show["lanes"]
    assert all(reported(left, a) == reported(right, b) for a, b in show["frames"])
    assert [reported(left, show["frames"][stop][0]) for stop in show["stops"]] == [*range(16), 15]
    for side, lane in enumerate(show["lanes"]):
        assert {frame[side] for frame in show["frames"]} == set(range(len(lane["steps"])))


def test_a_comparison_ends_where_the_first_trace_is_cut():
    traces = [record(Walk("pointers", 15), PAPER, most) for most in (22, 30)]
    show = make_show(traces)
    data = json.loads(show.json)
    counts = [
        reported(lane, at) for lane, at in zip(data["lanes"], data["frames"][-1], strict=True)
    ]
    assert counts == [show.cut_after] * 2 == [5, 5]


def test_a_steps_size_does_not_grow_with_the_graph_or_the_walk():
    def bytes_per_step(n, k):
        steps = record(
            Walk("algorithm-1", k, "incremental"), Problem(Items(tuple(range(1, n + 1))))
        ).steps
        return len(json.dumps(steps)) / len(steps)

    assert bytes_per_step(10, 600) < 1.25 * bytes_per_step(4, 15)


@pytest.mark.parametrize(
    ("keywords", "title"),
    [
        ({"step": 1}, "Plain walk"),
        ({"stage": "final"}, "Algorithm 1, final stage"),
        ({"rule": "first-left"}, "Parent rule first-left"),
    ],
)
def test_only_a_stage_or_a_rule_implies_an_algorithm(keywords, title):
    assert repr(topk.show_walk([3, 7], 3, **keywords)) == f"<{title}>"
