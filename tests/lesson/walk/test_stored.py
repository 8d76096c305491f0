import re

from topk.draw.labels import Items
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import Problem
from topk.lesson.walk.trace import record

N = 7
TRACE = record(Walk("pointers", 2**N), Problem(Items(tuple(range(1, N + 1)))))


def read_from(bits):
    """The fields and the tail, by their definitions."""
    ones = [position for position, bit in enumerate(bits, 1) if bit == "1"]
    p2 = len(re.match("1*", bits)[0])
    p1, p4, *_ = [*ones[p2:], 0, 0]
    return {"p1": p1, "p2": p2, "p3": ones[-1], "p4": p4, "size": len(ones)}, ones[p2 + 1 :]


def test_what_is_shown_as_stored_can_be_read_from_the_bits():
    steps = [step for step in TRACE.steps if "node" in step]
    assert len(steps) == 2 * (2**N - 1)
    for step in steps:
        fields, tail = read_from(step["node"])
        assert step["stored"]["fields"] == fields
        assert step["stored"]["tail"]["first"] == tail[:3]
        assert step["stored"]["tail"]["length"] == len(tail)


def test_a_static_child_shares_its_parents_tail_and_adds_one_cell_at_most():
    new_cells = {"static_type_1": 0, "static_type_2": 1, "incremental": None}
    for parent, *children in TRACE.rounds[1:]:
        _, parents_tail = read_from(parent["node"])
        for child in (step for step in children if step["op"] == "insert"):
            expected = new_cells[child["line"]] if parents_tail else None
            assert child["stored"]["tail"]["sharedFrom"] == expected


def test_the_pseudocodes_conditions_and_the_reasons_given_are_true():
    for parent, *children in TRACE.rounds[1:]:
        p1, p2, p3, p4, size = read_from(parent["node"])[0].values()
        conditions = [1 < p1 < N and p4 != p1 + 1, 0 < p2 < N, p1 == 2 and p3 == size + 1]
        assert [child["op"] == "insert" for child in children] == conditions
        for child in children:
            for name, value in re.findall(r"(p\d) = (\d+)", child["detail"]):
                assert parent["pointers"][name] == int(value)
