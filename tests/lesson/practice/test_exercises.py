import re
from itertools import combinations
from random import Random

import pytest

import topk
from tests.brute_force import pointers_of
from topk.lesson.chapters import CHAPTERS
from topk.lesson.practice import exercises
from topk.lesson.practice.exercises import KINDS, MIXTURES, Kind, Mixture, Slot, question_set
from topk.lesson.practice.question import PickNodes

SEEDS = range(1, 16)


def questions(kind):
    return [question for seed in SEEDS for question in question_set(seed, kind)]


def accepted(question):
    return {choice for choice in question.form.choices if not question.mistakes((choice,))}


def switched(bits, *positions):
    return "".join(str(int(bit) ^ (at in positions)) for at, bit in enumerate(bits, 1))


def stored_values(panel):
    """What a student sees of a stored node: its fields by name, and the cells of its tail."""
    return panel.data()["fields"], panel.data()["tail"]


def stored_bits(panel, n):
    fields, tail = stored_values(panel)
    bits = switched("0" * n, *range(1, fields["p2"] + 1), fields["p1"], *tail)
    assert pointers_of(bits) == (fields["p1"], fields["p2"], fields["p3"], fields["p4"])
    return bits


def test_any_cheapest_unreported_subset_is_accepted_as_next():
    ties = 0
    for question in questions("next"):
        numbers = list(map(int, question.link.parameters["values"].split(",")))
        left = {
            bits: sum(x for x, bit in zip(numbers, bits, strict=True) if bit == "1")
            for bits in question.form.choices
            if bits not in question.picture.reported
        }
        assert accepted(question) == {bits for bits in left if left[bits] == min(left.values())}
        ties += len(accepted(question)) > 1
    assert ties > 10


def test_exactly_the_children_are_accepted():
    for question in questions("children"):
        graph = topk.build_dag(question.picture.n, question.link.parameters["stage"])
        children = tuple(graph.successors(question.picture.subject))
        assert not question.mistakes(children)
        for other in question.form.choices:
            (mistake,) = question.mistakes(tuple(set(children) ^ {other}))
            assert mistake.startswith(f"You missed {other}" if other in children else other)


def test_only_the_parent_with_the_edge_is_accepted():
    for question in questions("parent"):
        graph = topk.build_dag(question.picture.n, question.link.parameters["stage"])
        kept = set(graph.predecessors(question.picture.subject)) & set(question.form.choices)
        assert accepted(question) == kept
        assert len(kept) == 1 < len(question.form.choices)


def test_pointers_are_marked_by_their_definitions():
    for question in questions("pointers"):
        right = tuple(map(str, pointers_of(question.picture[0].bits)))
        assert not question.mistakes(right)
        for pair in combinations(range(4), 2):
            answer = tuple("9" if i in pair else value for i, value in enumerate(right))
            named = [re.match(r"p(\d)", mistake)[1] for mistake in question.mistakes(answer)]
            assert named == [str(i + 1) for i in pair]


def test_by_eye_accepts_only_the_parent_that_the_papers_definitions_give():
    tree = topk.build_dag(12, "final")
    for question in questions("by-eye")[:48]:
        bits = question.picture[0].bits
        near = {switched(bits, a, b) for a in range(13) for b in range(13)}
        right = [answer for answer in near if not question.mistakes((answer,))]
        assert right == list(tree.predecessors(bits))


def by_eye_question(bits):
    drawn = (KINDS["by-eye"].make(Random(seed)) for seed in range(10_000))
    return next(question for question in drawn if re.fullmatch(bits, question.picture[0].bits))


@pytest.mark.parametrize(
    ("node", "changes", "reply"),
    [
        ("101010.*", (4, 5), "The 1 at position 5 can move left, but it is not the first"),
        ("101010.*", (3, 4), "You moved a 1 to the right"),
        ("101010.*", (1,), "This node is no band’s root"),
        ("101010.*", (2, 5), "only a single 1 moves"),
        ("11110+", (4,), "not the one at position 4"),
        ("11110+", (1, 2), "exactly one 1 fewer"),
    ],
)
def test_by_eye_names_the_mistake(node, changes, reply):
    question = by_eye_question(node)
    (mistake,) = question.mistakes((switched(question.picture[0].bits, *changes),))
    assert reply in mistake


def test_recover_accepts_only_the_subset_that_the_picture_spells():
    for question in questions("recover"):
        bits = stored_bits(question.picture[0], 10)
        assert not question.mistakes((bits,))
        for position, bit in enumerate(bits, 1):
            (mistake,) = question.mistakes((switched(bits, position),))
            verb = "You missed" if bit == "1" else "Leave out"
            assert mistake.startswith(f"{verb} position {position}:")


def test_update_is_marked_as_moving_the_bit_would():
    tree, p3_moved = topk.build_dag(8, "final"), set()
    for question in questions("update"):
        numbers, stored = question.picture[0].numbers, question.picture[1]
        fields, parent = stored_values(stored)[0], stored_bits(stored, 8)
        moving = re.search(r"the 1 at (p\d)", question.prompt)
        changes = (fields[moving[1]], fields[moving[1]] + 1) if moving else (1,)
        child = switched(parent, *changes)
        assert tree.has_edge(parent, child)

        before, after = (
            sum(x for x, bit in zip(numbers, bits, strict=True) if bit == "1")
            for bits in (parent, child)
        )
        assert fields["sum"] == before
        right = tuple(map(str, (*pointers_of(child), after)))
        assert not question.mistakes(right)
        for index, name in enumerate(["p1", "p2", "p3", "p4", "sum"]):
            (mistake,) = question.mistakes((*right[:index], "-1", *right[index + 1 :]))
            assert mistake.startswith(f"{name} is {right[index]}, not -1")

        assert eval(re.search(r"`(.+?)`", question.solution)[1], {}, fields) == pointers_of(child)
        if moving and fields["p3"] == fields[moving[1]]:
            p3_moved.add(moving[1])
    assert p3_moved == {"p1", "p2"}


@pytest.mark.parametrize("kind", MIXTURES)
def test_a_set_has_twelve_different_questions_whose_right_answers_are_accepted(kind):
    for seed in SEEDS:
        asked = question_set(seed, kind)
        assert len({(question.prompt, question.picture) for question in asked}) == 12
        for question in asked:
            assert question.chapter in CHAPTERS
            takes_one = isinstance(question.form, PickNodes) and not question.form.several
            answers = list(zip(question.right)) if takes_one else [question.right]
            assert answers
            assert all(map(question.form.is_complete, answers))
            assert not any(map(question.mistakes, answers))


def test_the_mixed_set_has_every_kind_and_follows_the_guide():
    kinds = {"next", "children", "parent", "pointers", "by-eye", "update", "recover", "why"}
    for seed in SEEDS:
        asked = question_set(seed, "mixed")
        assert {question.kind for question in asked} == kinds
        chapters = [question.chapter for question in asked[2:]]
        assert chapters == sorted(chapters)
        assert asked[0].level == asked[1].level == 1


def test_the_default_set_is_mostly_reasoning_and_its_extraction_needs_the_heap():
    for seed in SEEDS:
        asked = question_set(seed, "reasoning")
        assert [question.kind for question in asked].count("why") == 9
        last = asked[1].picture.reported[-1]
        assert not set(asked[1].right) & set(topk.build_dag(5, "final").successors(last))


def test_a_kind_with_too_few_questions_is_refused(monkeypatch):
    only = question_set(1, "why")[0]
    monkeypatch.setitem(KINDS, "one", Kind("One", lambda random: only))
    monkeypatch.setitem(MIXTURES, "one", Mixture("One", (Slot("one"),) * 2))
    monkeypatch.setattr(exercises, "_MOST_DRAWS", 10)
    with pytest.raises(ValueError, match="too few different questions"):
        question_set(1, "one")
