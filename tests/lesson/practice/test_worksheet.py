import json
import re
from html import unescape
from itertools import product
from xml.etree import ElementTree

import pytest

from topk.lesson.chapters import chapter_label
from topk.lesson.practice.exercises import MIXTURES, question_set
from topk.lesson.practice.question import Graph
from topk.lesson.practice.worksheet import answer_key, worksheet
from topk.model.subsets import from_bits


def sections(document):
    return re.findall(r"<section>(.*?)</section>", document, re.DOTALL)


def words(html):
    return unescape(re.sub(r"<[^>]+>", "", html))


@pytest.mark.parametrize("kind", MIXTURES)
def test_both_files_have_every_question_and_picture_and_only_the_key_has_solutions(kind):
    sheet, key = worksheet(3, kind), answer_key(3, kind)
    assert not re.search(r"<script|<link|<img|@import|url\((?!#)", sheet + key)
    pages = zip(question_set(3, kind), sections(sheet), sections(key), strict=True)
    for question, asked, answered in pages:
        for section in (asked, answered):
            assert question.prompt.replace("`", "") in words(section)
            assert "<svg" in section or "data-panels" in section
        assert question.solution.replace("`", "") in words(answered)
        assert chapter_label(question.chapter) in words(answered)
        assert question.solution.replace("`", "") not in words(asked)
        assert not re.search(r"✓|ringed\W+\d", unescape(asked))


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


def printed_parts(seed, kind):
    """For each run of pages, its questions with their sections."""
    questions = iter(question_set(seed, kind))
    for part in worksheet(seed, kind).split('<div class="part">')[1:]:
        yield [(next(questions), section) for section in sections(part)]
    assert next(questions, None) is None


def gives_away(shown, section, asked):
    """Whether one could copy the answer from the other question's picture."""
    if isinstance(shown.picture, Graph):
        edges = set(shown.picture.edges)
        if asked.kind == "children":
            subject = from_bits(asked.picture.subject)
            return any((subject, from_bits(child)) in edges for child in asked.right)
        if asked.kind in ("parent", "by-eye"):
            node = asked.picture.subject if asked.kind == "parent" else asked.picture[0].bits
            return (from_bits(asked.right[0]), from_bits(node)) in edges
        if asked.kind != "next":
            return False
        done = asked.picture.reported
        return any(shown.picture.reported[: len(done) + 1] == (*done, b) for b in asked.right)
    panels = json.loads(unescape(re.search('data-panels="(.*?)"', section)[1]))
    values = [tuple(map(str, panel.get("fields", {}).values()))[:4] for panel in panels]
    if asked.kind == "update":
        child = from_bits(asked.solved[-1].bits)
        return asked.right[:4] in values and shown.picture[-1].subset == child
    return False


@pytest.mark.parametrize("kind", ["mixed", "all", "next", "parent", "update"])
def test_no_picture_gives_away_an_answer_on_its_page(kind):
    kept_apart = 0
    for seed in range(1, 5):
        parts = list(printed_parts(seed, kind))
        for one, other in product(parts, repeat=2):
            for (shown, section), (asked, _) in product(one, other):
                if shown is not asked and gives_away(shown, section, asked):
                    assert one is not other, (seed, shown.prompt, asked.prompt)
                    kept_apart += 1
    assert kept_apart
