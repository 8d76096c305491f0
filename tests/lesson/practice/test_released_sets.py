"""A link that has been sent to a class keeps its questions.

Each line of released_sets.txt is a kind, a seed, and the twelve questions that the first release
asked: what each shows, its right answer and, after an @, its stage. Never change a line.
"""

from pathlib import Path

import pytest

from topk.lesson.practice.exercises import question_set

RECORD = Path(__file__).parent / "released_sets.txt"
LINES = [line.split() for line in RECORD.read_text(encoding="ascii").splitlines()]


def spelled(question):
    right, stage = ",".join(sorted(question.right)), question.parameters.get("stage")
    if question.kind == "next":
        return f"next/{question.parameters['values']}/{len(question.reported)}/{right}"
    if question.kind == "children":
        return f"children/{question.subject}/{right}@{stage}"
    if question.kind == "parent":
        return f"parent/{question.subject}/{','.join(question.choices)}/{right}@{stage}"
    return f"pointers/{question.subject}"


@pytest.mark.parametrize("kind", ["all", "next", "children", "parent", "pointers"])
def test_a_released_set_keeps_its_questions(kind):
    released = {int(seed): questions for name, seed, *questions in LINES if name == kind}
    assert len(released) == 42
    for seed, questions in released.items():
        assert [*map(spelled, question_set(seed, None if kind == "all" else kind))] == questions
