"""A link that has been sent to a class keeps its questions.

Each line of released_sets.txt is a kind, a seed, and the twelve questions that the kind's first
release asked: what each shows, its right answer and, after an @, its stage. Never change a line.
"""

from pathlib import Path

import pytest

from topk.lesson.practice.exercises import MIXTURES, question_set

RECORD = Path(__file__).parent / "released_sets.txt"
LINES = [line.split() for line in RECORD.read_text(encoding="ascii").splitlines()]


def spelled(question):
    picture, right = question.picture, ",".join(sorted(question.right))
    link = question.link.parameters if question.link else {}
    if question.kind == "next":
        return f"next/{link['values']}/{len(picture.reported)}/{right}"
    if question.kind == "children":
        return f"children/{picture.subject}/{right}@{link['stage']}"
    if question.kind == "parent":
        return f"parent/{picture.subject}/{','.join(question.form.choices)}/{right}@{link['stage']}"
    if question.kind == "pointers":
        return f"pointers/{picture[0].bits}"
    if question.kind == "why":
        return f"why/{question.gist}/{','.join(option.name for option in question.form.options)}"
    return f"{question.kind}/{','.join(question.right)}"


def without_stages(questions):
    return [question.partition("@")[0] for question in questions]


@pytest.mark.parametrize("kind", MIXTURES)
def test_a_released_set_keeps_every_question_but_its_repeats(kind):
    released = {int(seed): questions for name, seed, *questions in LINES if name == kind}
    assert released, f"add a few sets of {kind} to {RECORD.name}"
    for seed, before in released.items():
        now = [spelled(question) for question in question_set(seed, kind)]
        asked = without_stages(before)
        repeats = [index for index in range(12) if asked[index] in asked[:index]]
        assert [index for index in range(12) if now[index] != before[index]] == repeats, seed
        assert len(set(without_stages(now))) == 12, seed


def test_no_released_kind_is_gone():
    assert {kind for kind, *_ in LINES} <= set(MIXTURES)


def test_the_question_in_place_of_a_repeat_stays_too():
    assert (
        spelled(question_set(1, "all")[6])
        == "parent/11101/11100,11001,10101,01101/01101@mandatory-incremental"
    )
