import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from topk.lesson.practice.exercises import MIXTURES, question_set
from topk.lesson.practice.page import PAGE
from topk.lesson.practice.question import FillIn, PickNodes, PickOption
from topk.lesson.practice.request import as_sent
from topk.pagekit.parameters import Values

TRIES = {"1": [["1101"]], "4": [["111000101001"]], "5": [[]], "8": [["7", "4", "7", "0", "-66"]]}


def shown(work="", kind="mixed", seed=1):
    if not isinstance(work, str):
        work = json.dumps({"id": "7", "kind": kind, "seed": seed, "tries": work})
    view = PAGE.view(Values(chosen={"kind": kind, "seed": seed, "question": 1, "work": work}))
    return json.loads(json.dumps(view.blocks["choices"][0].data))


def wrong_answer(question):
    form = question.form
    if isinstance(form, PickNodes):
        answers = list(zip(form.choices))
    elif isinstance(form, PickOption):
        answers = [(option.name,) for option in form.options]
    elif isinstance(form, FillIn):
        answers = [("99",) * len(form.blanks)]
    else:
        answers = [("1" * len(form.start),)]
    return as_sent(next(filter(question.mistakes, answers)), form)


@pytest.mark.parametrize(
    ("link", "kind"), [({}, "reasoning"), ({"seed": "7"}, "all"), ({"question": "4"}, "all")]
)
def test_only_a_bare_link_gets_the_default_set(link, kind):
    assert PAGE.parameters[0](Values(link=link)).usual == kind


@pytest.mark.parametrize("kind", MIXTURES)
def test_nothing_of_an_answer_is_sent_before_the_second_try(kind):
    for seed in (1, 2, 3):
        questions = dict(enumerate(question_set(seed, kind), 1))
        data = shown({n: [wrong_answer(each)] for n, each in questions.items()}, kind, seed)
        assert data["questions"] == shown("", kind, seed)["questions"]
        assert '"right"' not in json.dumps(data["questions"])  # the name of the right option
        for number, question in questions.items():
            mark = data["marks"][str(number)]
            assert (set(mark), mark["outcome"]) == ({"outcome", "verdict"}, "missed")
            hint = re.sub("<.*?>", "", " ".join(mark["verdict"]))
            assert len(hint) > len("Not quite. Try once more.") + 20
            assert not set(re.findall(r"\b[01]{4,}\b", hint)) & set(question.right)
            assert not re.search(r"(p\d|sum) (is|=) \d", hint) or question.kind == "why"


def test_a_sum_must_be_whole_but_may_have_a_leading_zero():
    *pointers, total = question_set(1, "mixed")[7].right
    for typed in (f"{total}.7", f"{total}e0", f"{total},0"):
        data = shown({"8": [[*pointers, typed]]})
        assert (data["marks"], data["refused"]) == ({}, {"8": FillIn.reminder})
    assert shown({"8": [[*pointers, f"0{total}"]]})["marks"]["8"]["outcome"] == "right"


def test_an_option_is_known_by_its_letter_and_by_the_name_that_version_1_saved():
    names = [option.name for option in question_set(1, "mixed")[1].form.options]
    letter = "ABCD"[names.index("right")]
    for given_as in (letter, "right"):
        data = shown({"2": [[given_as]]})
        assert (data["tries"], data["marks"]["2"]["outcome"]) == ({"2": [[letter]]}, "right")


def test_tries_at_another_set_are_not_marked():
    work = json.dumps({"id": "7", "kind": "mixed", "seed": 2, "tries": TRIES})
    assert shown(work)["tries"] == {}


@pytest.mark.parametrize(
    "text",
    ["null", "[]", "{", "[" * 100_000, "9" * 5000, '{"kind":"mixed","seed":1,"tries":[1]}'],
    ids=lambda text: text[:12],
)
def test_a_damaged_request_has_no_tries(text):
    assert shown(text)["tries"] == {}


@pytest.mark.parametrize(
    ("number", "damaged"),
    [
        ("1", "1101"),
        ("1", []),
        ("1", ["11010"]),
        ("1", [["1101"]]),
        ("2", ["no such option"]),
        ("4", ["<b>000101001"]),
        ("4", ["111"]),
        ("5", ["10111", "10111"]),
        ("8", ["7", "4", "7", "0"]),
        ("8", ["7", "4", "7", "0", "**6**"]),
        ("8", [7, 4, 7, 0, 66]),
        ("13", ["1101"]),
    ],
)
def test_a_damaged_try_costs_only_itself(number, damaged):
    others = {other: tries for other, tries in TRIES.items() if other != number}
    assert shown(TRIES | {number: [damaged]})["tries"] == others


PARTS = st.lists(st.text("01-9A", max_size=12) | st.sampled_from(["1101", "0" * 12]), max_size=5)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(PARTS, max_size=3))
def test_the_tries_that_count_come_back_unchanged_when_they_are_sent_again(tries):
    """Otherwise the component would ask for ever."""
    first = shown(dict.fromkeys(range(1, 13), tries))
    again = shown(first["tries"])
    assert (again["tries"], again["marks"], again["refused"]) == (
        first["tries"],
        first["marks"],
        {},
    )
