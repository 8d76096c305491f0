import json
from itertools import combinations, product

import pytest

from topk.engine.plan import make_plan
from topk.lesson.large_n.replay import record_replay
from topk.lesson.walk.show import make_show

LISTS = [
    [5],
    [0],
    [-1],
    [0, 0, 0],
    [-2, -1],
    [-1, 0, 1],
    [3, 7, 12, 14, 25, 31],  # drawn whole, though a short run reaches only some of it
    list(range(-2, 9)),  # too many to draw whole
]


@pytest.mark.parametrize("values", LISTS, ids=str)
def test_a_replay_of_any_query_can_be_drawn_and_is_right(values):
    both = (False, True)
    for k, largest, empty, size in product((1, 2, 5), both, both, (None, 1, len(values))):
        plan = make_plan(values, largest=largest, include_empty=empty, size=size)
        (lane,) = json.loads(make_show([record_replay(plan, k, values, None)]).json)["lanes"]
        reports = [step["report"]["sum"] for step in lane["steps"] if "report" in step]
        sizes = [size] if size else range(0 if empty else 1, len(values) + 1)
        sums = [sum(subset) for each in sizes for subset in combinations(values, each)]
        assert [int(x.replace("−", "-")) for x in reports] == sorted(sums, reverse=largest)[:k]
