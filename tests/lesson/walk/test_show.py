import json

import pytest

import topk
from topk.draw.labels import Items
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.page import PAGE
from topk.lesson.walk.problems import Problem
from topk.lesson.walk.show import make_show
from topk.lesson.walk.trace import record
from topk.pagekit.form import Form
from topk.pagekit.request import PageRequest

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


def walk_view(**link):
    form = Form(PageRequest("walk", link), ())
    form.fill(PAGE.parameters)
    return PAGE.view(form.values)


def steps_of(view):
    return json.loads(view.blocks["player"][0].data["show"])["lanes"][0]["steps"]


@pytest.mark.parametrize(
    "link",
    [
        {"values": "5,5,5"},
        {"values": "Tea: 2, Tea: 2, Jam: 2"},
        {"values": "-2,2,-2", "repair": "1"},
    ],
)
def test_subsets_of_equal_numbers_have_different_names(link):
    names = [step["report"]["members"] for step in steps_of(walk_view(**link)) if "report" in step]
    assert len(set(names)) == len(names) == 7


def test_a_visitors_own_negative_number_leads_to_repair():
    assert "Repair" in walk_view(values="9,-2,5").lead
    assert walk_view(values="9,-2,5", algorithm="local").lead is None
