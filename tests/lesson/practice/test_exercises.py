import re
from itertools import combinations

import pytest

import topk
from tests.brute_force import pointers_of
from topk.lesson.practice.exercises import KINDS, question_set

SEEDS = range(1, 16)


def questions(kind):
    return [question for seed in SEEDS for question in question_set(seed, kind)]


def accepted(question):
    return {choice for choice in question.choices if not question.mistakes((choice,))}


def test_a_seed_gives_the_same_set_in_every_release():
    first = question_set(1)
    assert first[0].parameters["values"] == "2,5,10,11"
    assert first[3].subject == "000101"
    assert [question.kind for question in first] == [*KINDS] * 3
    assert first != question_set(2)


def test_any_cheapest_unreported_subset_is_accepted_as_next():
    ties = 0
    for question in questions("next"):
        numbers = list(map(int, question.parameters["values"].split(",")))
        left = {
            bits: sum(x for x, bit in zip(numbers, bits, strict=True) if bit == "1")
            for bits in question.choices
            if bits not in question.reported
        }
        assert accepted(question) == {bits for bits in left if left[bits] == min(left.values())}
        ties += len(accepted(question)) > 1
    assert ties > 10


def test_exactly_the_children_are_accepted():
    for question in questions("children"):
        graph = topk.build_dag(question.n, question.parameters["stage"])
        children = tuple(graph.successors(question.subject))
        assert not question.mistakes(children)
        for other in question.choices:
            (mistake,) = question.mistakes(tuple(set(children) ^ {other}))
            assert mistake.startswith(f"You missed {other}" if other in children else other)


def test_only_the_parent_with_the_edge_is_accepted():
    for question in questions("parent"):
        graph = topk.build_dag(question.n, question.parameters["stage"])
        kept = set(graph.predecessors(question.subject)) & set(question.choices)
        assert accepted(question) == kept
        assert len(kept) == 1 < len(question.choices)


def test_pointers_are_marked_by_their_definitions():
    for question in questions("pointers"):
        right = tuple(map(str, pointers_of(question.subject)))
        assert not question.mistakes(right)
        for pair in combinations(range(4), 2):
            answer = tuple("9" if i in pair else value for i, value in enumerate(right))
            named = [re.match(r"p(\d)", mistake)[1] for mistake in question.mistakes(answer)]
            assert named == [str(i + 1) for i in pair]


@pytest.mark.parametrize("kind", KINDS)
def test_a_set_repeats_no_question(kind):
    for seed in SEEDS:
        assert len({question.prompt for question in question_set(seed, kind)}) == 12


def test_the_nodes_marked_as_right_are_accepted():
    for question in question_set(2105):
        answers = [question.right] if question.kind == "children" else zip(question.right)
        assert question.right or question.kind in ("children", "pointers")
        assert not any(map(question.mistakes, answers))
