"""The site reads a link as the app does, and keeps what was entered."""

import json
from urllib.parse import parse_qsl

import pytest

from tests.protocol import complaints, visitor
from topk.hosts.app.text import plain
from topk.hosts.site.answer import answer, page_named, site_pages
from topk.pagekit.form import Form
from topk.pagekit.parameters import TextArea
from topk.pagekit.request import PageRequest

NONSENSE = "n=-3&k=many&stage=<b>x&values=a,b&seed=0.5&step=1e9&size=big&rule=up&task=0&what=1"
LINKS = [
    *site_pages(),
    *(f"{name}?{NONSENSE}" for name in site_pages()),
    "start?values=-3,500,+5&k=10",
    "shifts?n=3&stage=final&labels=numbers&values=5,1,2.50,7&node=0110",
    "shifts?n=6&size=3&changes=0&stage=mandatory-static",
    "walk?values=Tea: 2.50, Jam: 3&k=3&algorithm=pointers&step=4&compare=eppstein",
    "walk?values=-4,3,7&algorithm=algorithm-2&repair=1&prune=true&extraction=2&rest=hidden",
    "walk?algorithm=local&stage=final&size=9",
    "walk?omitted=700",
    "trees?rule=last-after-zero,drop-first&n=4",
    "practice?seed=2105",
]


def ask(name, link=(), **more):
    return answer(page_named(name), PageRequest(name, dict(link), **more))


def without_runtime(data):
    """Each serves Pyodide from an address of its own."""
    return {key: value for key, value in json.loads(json.dumps(data)).items() if key != "runtime"}


@pytest.mark.parametrize("link", LINKS)
def test_a_link_gives_the_same_pictures_and_notices_as_in_the_app(server, link):
    name, _, query = link.partition("?")
    on_the_site = ask(name, parse_qsl(query))
    with visitor(server) as load:
        elements = load(link)
    blocks = [block for each in on_the_site["blocks"].values() for block in each]
    components = [block for block in blocks if block["kind"] == "component"]
    names = {f"topk_{block['folder']}" for block in components}
    in_the_app = [e.bidi_component for e in elements if e.bidi_component.component_name in names]
    assert components
    assert sorted(str(without_runtime(json.loads(each.json))) for each in in_the_app) == sorted(
        str(without_runtime(block["data"])) for block in components
    )
    assert "".join(complaints(elements)) == "  \n".join(map(plain, on_the_site["notices"]))


@pytest.mark.parametrize(
    ("entered", "words"),
    [
        ({"values": "3, seven"}, '"seven"'),
        ({"values": ", ".join("1" * 11)}, "That is 11 numbers, and this view takes at most 10"),
        ({"k": "0"}, "from 1 to 10,000, not 0. Try 1."),
        ({"k": "2.5"}, 'from 1 to 10,000, not "2.5"'),
    ],
)
def test_bad_input_is_refused_and_kept_with_every_control(entered, words):
    first = ask("walk", {"k": "5"})
    refused = ask("walk", {"k": "5"}, state=first["state"], entered=entered)
    assert words in refused["refusal"]
    texts = {name: text for name, text in first["state"].items() if isinstance(text, str)}
    assert {name: refused["state"][name] for name in texts} == texts | entered
    assert refused["controls"] == first["controls"]


def test_the_readers_question_becomes_a_menu():
    asking = ask("start", state={}, entered={"values": "1,200"})
    (menu,) = (each for each in asking["controls"] if each["widget"] == "menu")
    assert "Choose an answer" in asking["refusal"]
    answers = [
        ask("start", state=asking["state"], entered={menu["name"]: option})["address"]["values"]
        for option, _ in menu["options"][1:]
    ]
    assert "1200" in answers
    assert len(set(answers)) == len(answers)


def test_own_numbers_are_used_unless_the_link_has_others():
    assert ask("walk", own="5,800")["address"]["values"] == "5,800"
    assert ask("walk", {"values": "1,2"}, own="5,800")["address"]["values"] == "1,2"
    assert ask("shifts", own="5,800")["address"]["n"] == "2"


def test_emptying_the_box_removes_the_visitors_list():
    emptied = ask("walk", own="5,800", state={}, entered={"values": " "})
    assert (emptied["own"], emptied["state"]["values"]) == ("", "3, 7, 12, 14")


@pytest.mark.parametrize(("text", "address"), [("a\nb", {"edges": "a\nb"}), ("a\nbc", {})])
def test_a_text_area_is_in_the_link_up_to_its_length(text, address):
    form = Form(PageRequest("figures", state={}, entered={"edges": text}), ())
    form.fill([TextArea("edges", "Edges", longest_link=3)])
    assert (form.values["edges"], form.state["edges"], form.address) == (text, text, address)
