import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from topk.lesson.practice.exercises import question_set
from topk.lesson.practice.saved import read_answers, storage_key, write_answers

QUESTIONS = question_set(1, "mixed")
# As version 1 wrote it, with every form of answer. Every later release must read this text.
VERSION_1 = (
    '{"version":1,"answers":{"1":["1101"],"2":["adds"],"4":["111000101001"],"5":[],'
    '"8":["7","4","7","0","-66"]}}'
)
ANSWERS = {1: ("1101",), 2: ("adds",), 4: ("111000101001",), 5: (), 8: ("7", "4", "7", "0", "-66")}


def test_version_1_is_read_and_written():
    assert storage_key("mixed", 1) == "topk.practice.mixed.1"
    assert read_answers(VERSION_1, QUESTIONS) == ANSWERS
    assert write_answers(ANSWERS) == VERSION_1


@pytest.mark.parametrize(
    "text",
    ["", "null", "[]", VERSION_1[:-9], "[" * 100_000, "9" * 5000, '{"version":1,"answers":[1]}'],
    ids=lambda text: text[:12],
)
def test_damaged_text_gives_no_answers(text):
    assert read_answers(text, QUESTIONS) == {}


def test_an_unknown_version_is_not_guessed_at():
    assert read_answers(VERSION_1.replace('"version":1', '"version":2'), QUESTIONS) == {}


@pytest.mark.parametrize(
    ("number", "damaged"),
    [
        (1, "1101"),
        (1, []),
        (1, ["11010"]),
        (1, [["1101"]]),
        (2, ["no such option"]),
        (4, ["<b>000101001"]),
        (4, ["111"]),
        (5, ["10111", "10111"]),
        (8, ["7", "4", "7", "0"]),
        (8, ["7", "4", "7", "0", "**6**"]),
        (8, [7, 4, 7, 0, 66]),
        (13, ["1101"]),
    ],
)
def test_a_damaged_answer_costs_only_itself(number, damaged):
    saved = json.loads(VERSION_1)
    saved["answers"][str(number)] = damaged
    others = {other: answer for other, answer in ANSWERS.items() if other != number}
    assert read_answers(json.dumps(saved), QUESTIONS) == others


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.text("01-9", max_size=12) | st.sampled_from(["1101", "0" * 12]), max_size=5))
def test_whatever_is_read_can_be_marked(parts):
    text = write_answers(dict.fromkeys(range(1, 13), tuple(parts)))
    for number, answer in read_answers(text, QUESTIONS).items():
        question = QUESTIONS[number - 1]
        assert question.mistakes(answer) or set(answer) <= set(question.right)
