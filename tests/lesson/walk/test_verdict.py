"""A walk's ending, against brute force."""

from dataclasses import replace
from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.brute_force import sorted_sums
from topk.draw.labels import Items
from topk.lesson.walk.algorithms import ALGORITHMS, Walk
from topk.lesson.walk.problems import Problem, RepairedProblem
from topk.lesson.walk.trace import record
from topk.model.heap import TIE_BREAKS
from topk.model.trees.moves import MOVES
from topk.model.trees.rules import NEAREST, ParentRule, parse_rule

RULES = st.just(NEAREST) | st.builds(
    ParentRule, st.lists(st.sampled_from(list(MOVES)), min_size=1, max_size=3).map(tuple)
)


@st.composite
def walks(draw, n):
    name = draw(st.sampled_from(list(ALGORITHMS)))
    method = ALGORITHMS[name]
    return Walk(
        name,
        k=draw(st.integers(1, 2**n + 3)),
        stage=draw(st.sampled_from(method.stages or ["final"])),
        size=draw(st.integers(1, n)) if method.one_band else None,
        prune=method.can_prune and draw(st.booleans()),
        ties=draw(st.sampled_from(list(TIE_BREAKS))),
        parent_rule=draw(RULES),
    )


def recorded(walk, values, *, repair=False, most_steps=5000):
    names = "abcde"[: len(values)]
    problem = RepairedProblem(values, names) if repair else Problem(Items.in_order(values, names))
    return record(walk, problem, most_steps)


@settings(max_examples=500)
@given(st.data(), st.lists(st.integers(-3, 4), min_size=1, max_size=5), st.booleans())
def test_every_ending_is_true(data, values, repair):
    walk = data.draw(walks(len(values)))
    most_steps = data.draw(st.sampled_from([12, 5000, 5000]))
    trace = recorded(walk, values, repair=repair and not walk.size, most_steps=most_steps)
    rows = [step["report"]["members"] for step in trace.steps if "report" in step]
    subsets = [frozenset("abcde".index(name) for name in row.split(" + ")) for row in rows]
    sums = [sum(values[index] for index in subset) for subset in subsets]
    everything = sorted_sums(values, size=walk.size)
    best = everything[: len(sums) if trace.cut else walk.k]
    repeats = len(set(subsets)) < len(subsets)
    right = sums == best and not repeats
    say = trace.ending["say"]

    assert ("fault" not in trace.ending) == ("wrong" not in say) == right
    assert say.startswith("Done") != trace.cut
    assert ("all there are" in say) == (right and not trace.cut and len(everything) < walk.k)
    assert ("repeats" in say) == repeats
    assert ("should have" in say) == any(a != b for a, b in zip(sums, best, strict=False))
    distinct = [sum(values[index] for index in subset) for subset in set(subsets)]
    assert ("misses" in say) == any(distinct.count(total) < best.count(total) for total in best)
    if right:
        assert f" {len(sums)} subset" in say


def test_a_repeat_after_the_last_subset_is_wrong():
    trace = record(Walk("algorithm-1", 15, "incremental"), Problem(Items((-3, 5))))
    assert trace.ending["say"] == "Done, but the list is wrong: it repeats {−3, 5} = 2."


def test_the_repair_does_not_mend_careless_ties():
    walk = Walk("algorithm-1", 15, "incremental")
    assert "fault" not in recorded(walk, [5, -3, 0, 5], repair=True).ending
    careless = recorded(replace(walk, ties="newest-first"), [5, -3, 0, 5], repair=True)
    assert "it repeats 3 subsets" in careless.ending["say"]


def test_a_rule_that_cuts_subsets_off_says_what_was_missed():
    def ending(k):
        walk = Walk("rule", k, parent_rule=parse_rule("first-left"))
        return record(walk, Problem(Items((3, 7, 12)))).ending["say"]

    assert ending(7) == (
        "Done, but the list is wrong: rank 3 has sum 12 and should have 10; it misses 4 subsets, "
        "starting with {3, 7} = 10. The rule cuts 4 of the 7 nodes off from the root."
    )
    assert ending(2).endswith("is right, but the rule cuts 4 of the 7 nodes off from the root.")


def test_rounding_in_floats_is_not_called_a_fault():
    for values in combinations([0.1, 0.2, 0.3, 0.4, 0.6, 0.7], 5):
        assert "fault" not in recorded(Walk("pointers", 31), values).ending
