import re
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import topk
from topk.draw.labels import Items
from topk.engine.plan import make_plan
from topk.lesson.large_n.replay import PlannedProblem
from topk.lesson.walk.algorithms import Walk, pseudocode
from topk.lesson.walk.examples import EXAMPLES
from topk.lesson.walk.problems import Problem, RepairedProblem
from topk.lesson.walk.trace import record
from topk.model.trees.rules import parse_rule

WALKS = [
    Walk("algorithm-1", 1, "incremental"),
    Walk("algorithm-1", 1, "modified-mandatory"),
    Walk("algorithm-2", 1),
    Walk("algorithm-2", 1, prune=True),
    Walk("pointers", 1),
    Walk("eppstein", 1),
    Walk("tree", 1),
    Walk("rule", 1, parent_rule=parse_rule("last-after-zero,drop-first")),
    Walk("rule", 1, parent_rule=parse_rule("nearest")),
    Walk("local", 1, "static", size=2),
    Walk("local", 1, "mandatory-static", size=2),
]
walks = st.builds(replace, st.sampled_from(WALKS), k=st.integers(1, 40))


def as_printed(walk, numbers):
    return record(walk, Problem(Items.in_order(numbers)))


def number(text):
    return Decimal(text.replace("−", "-"))


def sums(trace):
    return [number(step["report"]["sum"]) for step in trace.steps if "report" in step]


def best(numbers, walk):
    sizes = [walk.size] if walk.size else range(1, len(numbers) + 1)
    return sorted(sum(c) for size in sizes for c in combinations(numbers, size))[: walk.k]


@given(walks, st.lists(st.integers(0, 6), min_size=2, max_size=5))
def test_a_trace_reports_what_sorting_every_subset_does(walk, numbers):
    trace = as_printed(walk, numbers)
    assert sums(trace) == best(numbers, walk)
    assert not any("fault" in step for step in trace.steps)
    assert {step["line"] for step in trace.steps} <= {line.tag for line in pseudocode(walk)}


@given(walks, st.lists(st.integers(0, 30), min_size=2, max_size=6))
def test_the_moves_alone_keep_a_heap_in_order(walk, numbers):
    def weight(bits):
        return sum(x for x, bit in zip(sorted(numbers), bits, strict=True) if bit == "1")

    heap = []
    for step in as_printed(walk, numbers).steps:
        if step["op"] in ("extract", "prune"):
            pick = min if step["op"] == "extract" else max
            assert weight(step["node"]) == pick(map(weight, heap))
        if step["op"] == "duplicate":
            assert step["node"] in heap
        for action, *slots in step.get("moves", []):
            if action == "add":
                heap.append(step["node"])
            elif action == "drop":
                assert heap.pop() == step["node"]
            else:
                heap[slots[0]], heap[slots[1]] = heap[slots[1]], heap[slots[0]]
        assert all(weight(heap[(i - 1) // 2]) <= weight(heap[i]) for i in range(1, len(heap)))


@given(walks, st.lists(st.integers(-9, 9), min_size=2, max_size=5))
def test_every_sum_update_shown_is_true(walk, numbers):
    for step in as_printed(walk, numbers).steps:
        if "rule" in step and "node" in step:
            left, right = step["detail"].split(" = ")
            terms = re.findall(r"(?:([+−]) )?\(?(−?\d+)", left)
            assert sum(number(x) * (-1 if sign == "−" else 1) for sign, x in terms) == number(right)


@given(walks.filter(lambda w: not w.size), st.lists(st.integers(-6, 6), min_size=1, max_size=5))
def test_the_repaired_run_is_right(walk, numbers):
    trace = record(walk, RepairedProblem(numbers))
    assert sums(trace) == best(numbers, walk)
    assert not any("fault" in step for step in trace.steps)


def test_the_first_report_out_of_order_is_explained():
    trace = as_printed(Walk("algorithm-2", 3), [-1, 1])
    assert sums(trace) == [-1, 1, 0]
    fault = next(step for step in trace.steps if "fault" in step)
    assert (fault["node"], fault["fault"]) == ("11", "out of order")
    assert "adds the negative number −1" in fault["say"]


def test_careless_ties_make_algorithm_1_report_twice():
    trace = as_printed(Walk("algorithm-1", 6, "incremental", ties="newest-first"), [1, 1, 1])
    fault = next(step for step in trace.steps if "fault" in step)
    assert (fault["node"], fault["fault"]) == ("011", "reported twice")


@pytest.mark.parametrize(
    "options",
    [{}, {"largest": True}, {"size": 40}, {"size": 3, "largest": True}, {"include_empty": True}],
)
def test_a_replay_follows_the_engine_at_large_n(options):
    values = [(i * 7919) % 1009 - 20 for i in range(1000)]
    names = [f"item{i}" for i in range(1000)]
    walk = Walk("pointers", 200, size=options.get("size"), ties="oldest-first")
    problem = PlannedProblem(make_plan(values, **options), values, names, (walk.size or 1) + 203)
    trace, ranking = record(walk, problem), topk.top_k(values, 200, **options)
    assert sums(trace) == ranking.sums.tolist()
    reports = [step["report"]["members"] for step in trace.steps if "report" in step]
    for members, subset in zip(reports, ranking, strict=True):
        assert set(map(int, re.findall(r"item(\d+)", members))) == set(subset.indices[:10])


def test_decimals_stay_exact_however_long():
    numbers = [Decimal("0.1"), Decimal("1" + "0" * 28)]
    last = as_printed(Walk("pointers", 3), numbers).rounds[-1][0]
    assert last["report"]["sum"] == "1" + "0" * 28 + ".1"


def test_a_long_trace_is_cut_at_a_whole_extraction():
    walk, problem = Walk("pointers", 31), Problem(Items((1, 2, 4, 8, 16)))
    cut, whole = record(walk, problem, most_steps=50), record(walk, problem)
    assert (cut.cut, whole.cut) == (True, False)
    assert 46 < len(cut.steps) <= 50
    assert cut.rounds == whole.rounds[: len(cut.rounds)]


def example(title):
    chosen = EXAMPLES[title]
    walk = Walk(chosen.algorithm, chosen.k, chosen.stage, prune=bool(chosen.prune))
    return as_printed(walk, list(map(int, chosen.values.split(","))))


def test_each_example_shows_what_it_promises():
    assert [step["op"] for step in example("The paper’s numbers").steps].count("duplicate") == 25
    assert len(set(sums(example("Ties")))) < len(sums(example("Ties")))
    counting = [steps[0]["node"][::-1] for steps in example("Powers of two").rounds[1:]]
    assert counting == [f"{i:04b}" for i in range(1, 16)]
    assert any(step["op"] == "prune" for step in example("Pruning at work").steps)
    assert any(step.get("fault") == "out of order" for step in example("A negative number").steps)
    assert not any(step["op"] == "duplicate" for step in example("The final tree").steps)
    tails = [step["stored"]["tail"] for step in example("Shared tails").steps if "stored" in step]
    assert {tail["sharedFrom"] for tail in tails} == {None, 0, 1}
