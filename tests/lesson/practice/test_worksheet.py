import re
from html import unescape
from xml.etree import ElementTree

import pytest

from topk.lesson.chapters import chapter_label
from topk.lesson.practice.exercises import PLANS, question_set
from topk.lesson.practice.worksheet import answer_key, worksheet


def sections(document):
    return re.findall(r"<section>(.*?)</section>", document, re.DOTALL)


def words(html):
    return unescape(re.sub(r"<[^>]+>", "", html))


@pytest.mark.parametrize("kind", PLANS)
def test_both_files_have_every_question_and_picture_and_only_the_key_has_solutions(kind):
    sheet, key = worksheet(3, kind), answer_key(3, kind)
    assert not re.search(r"<script|<link|<img|@import|url\((?!#)", sheet + key)
    pages = zip(question_set(3, kind), sections(sheet), sections(key), strict=True)
    for question, asked, answered in pages:
        for section in (asked, answered):
            assert question.prompt.replace("`", "") in words(section)
            assert "<svg" in section or "<figure" in section
        assert question.solution.replace("`", "") in words(answered)
        assert chapter_label(question.chapter) in words(answered)
        assert question.solution.replace("`", "") not in words(asked)
        assert not re.search("✓|is-marked", asked)


def test_the_keys_letter_is_that_of_the_right_option_on_the_worksheet():
    files = sections(worksheet(1, "why")), sections(answer_key(1, "why"))
    for question, asked, answered in zip(question_set(1, "why"), *files, strict=True):
        options = re.findall(r"<li>(.*?)</li>", asked.partition('class="options"')[2])
        letter = re.search(r"Answer: ([A-D])\.", answered)[1]
        (right,) = (option for option in question.form.options if option.name == "right")
        assert words(options["ABCD".index(letter)]) == right.text.replace("`", "")


def test_the_printed_graph_numbers_the_reported_nodes_and_the_key_ticks_the_next():
    # Of 1, 6, 10 and 11, the sums 1, 6 and 7 are reported, and 10 is next.
    svg = re.search(r"<svg.*</svg>", sections(answer_key(1, "all"))[4], re.DOTALL)[0]
    texts = ElementTree.fromstring(svg).findall(".//{*}text")
    places = {text.text: complex(float(text.get("x")), float(text.get("y"))) for text in texts}
    nodes = [name for name in places if re.fullmatch("[01]{4}", name)]
    nearest = [min(nodes, key=lambda node: abs(places[node] - places[tag])) for tag in "123✓"]
    assert nearest == ["1000", "0100", "1100", "0010"]
