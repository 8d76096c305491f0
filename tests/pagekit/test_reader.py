"""The one reader of parameters, on a small page of its own."""

import json

import pytest

from topk.io.budget import read_budget
from topk.pagekit.entry import Entry
from topk.pagekit.form import Form
from topk.pagekit.own_list import OwnLists
from topk.pagekit.page import Refusal
from topk.pagekit.parameters import Choice, Integer, Numbers, Switch, TextArea, TextLine
from topk.pagekit.request import PageRequest

TABLE = Entry(b"Stop,Adult,Child\nMuseum,12,6\nTower,9,7\n", "stops.csv")
PARAMETERS = [
    Numbers("values", "Numbers", "3, 7", 4, files=True),
    Integer("k", "How many", 1, 9, 3),
    Choice("view", "View", {"list": "List", "tree": "Tree"}),
    Integer("n", "Drawn", 1, 4, 4, widget="slider", resets_with="values"),
    lambda values: Integer(
        "depth", "", 1, 8, len(values["view"]) + values["k"] % 2, follows_usual=True, link_high=20
    ),
    lambda values: Switch("sorted", "Sorted") if values["view"] == "tree" else None,
    TextArea("edges", "Edges", longest_link=3),
    TextLine("budget", "Budget", lambda text: str(read_budget(text)), "a number"),
]


class Tab:
    """What a host does: it keeps the last answer, the pages that were left, and the own list."""

    def __init__(self, **link):
        self.own, self.left = OwnLists(), {}
        self.open("a", link, begins_visit=True)

    def open(self, page, link=(), begins_visit=False):
        is_same = page == getattr(self, "page", None)
        self.page = page
        asked = PageRequest(page, dict(link), left=self.left.get(page), begins_visit=begins_visit)
        asked.from_same_page = is_same
        return self._read(asked)

    def enter(self, entered=(), **more):
        return self._read(PageRequest(self.page, {}, self.form.state, dict(entered, **more)))

    def assign(self, **assigned):
        return self._read(PageRequest(self.page, {}, self.form.state, assigned=assigned))

    def _read(self, asked):
        self.form, self.refusal = Form(asked, ["step"], self.own), ""
        self.left[asked.page] = self.form.left
        try:
            self.form.fill(PARAMETERS)
        except Refusal as refusal:
            self.refusal = str(refusal)
        return self

    def __getitem__(self, name):
        return self.form.address.get(name)


@pytest.mark.parametrize(
    ("link", "words"),
    [
        ({"k": "10"}, "a whole number from 1 to 9"),
        ({"view": "Tree"}, "one of list, tree"),
        ({"values": "1,2,3,4,5"}, "a list of 1 to 4 numbers"),
        ({"budget": "lots"}, "a number"),
        ({"depth": "21"}, "from 1 to 8"),
        ({"omitted": "700"}, "made with 700 numbers"),
        ({"sorted": "1"}, "no use for"),
    ],
)
def test_an_unusable_parameter_gets_one_notice_and_its_usual_value(link, words):
    tab = Tab(**link)
    (notice,) = tab.form.notices
    assert words in notice
    assert tab.form.address == Tab().form.address
    assert (tab.enter(view="tree").form.notices, tab["sorted"]) == ([], "0")


def test_a_button_sets_some_values_and_a_link_sets_all():
    tab = Tab(view="tree", sorted="true").assign(k="9")
    assert (tab["k"], tab["view"], tab["sorted"]) == ("9", "tree", "1")
    assert tab.open("a", {"k": "2"})["view"] == "list"


def test_the_browsers_parameter_counts_only_on_arrival():
    tab = Tab(step="4")
    assert tab.form.values.for_browser == {"step": "4"}
    assert tab.enter(k="4").form.values.for_browser == {}


def test_a_typo_is_refused_and_kept():
    tab = Tab().enter(k="12", budget="lots")
    assert "not 12. Try 9." in tab.refusal
    assert "must be one number" in tab.refusal
    assert (tab.form.state["k"], tab.form.state["budget"]) == ("12", "lots")
    assert (tab.enter(k="8", budget="7,50 €").refusal, tab["budget"]) == ("", "7.50")


def test_a_parameter_that_a_view_leaves_out_keeps_its_value():
    tab = Tab(view="tree", sorted="1").enter(view="list")
    assert (tab["sorted"], tab.enter(view="tree")["sorted"]) == (None, "1")


def test_a_parameter_may_reset_with_another_or_follow_its_usual_value():
    tab = Tab(n="2")
    assert [tab.enter(k="5")["n"], tab.enter(values="1 2")["n"]] == ["2", "4"]
    assert tab.assign(values="5,6", n="1")["n"] == "1"
    assert [tab["depth"], tab.enter(k="2")["depth"]] == ["5", "4"]
    assert tab.enter(depth="7").enter(k="3")["depth"] == "7"
    assert (Tab(depth="20")["depth"], Tab(depth="20").form.notices) == ("8", [])


def test_a_page_opens_as_it_was_left_even_with_more_than_its_address_holds():
    tab = Tab().enter(k="5", edges="a\nb\nc").assign(values="8,9")
    address = dict(tab.form.address)
    assert "edges" not in address
    for link in {}, address:
        tab.open("b").left["a"] = json.loads(json.dumps(tab.left["a"]))
        assert tab.open("a", link).form.address == address
        assert (tab.form.values["edges"], tab.form.notices) == ("a\nb\nc", [])
    assert tab.open("a", {"k": "5"}).form.values["edges"] == ""


def test_a_new_own_list_follows_to_a_page_that_was_left_but_not_to_its_old_address():
    tab = Tab(values="1,2", k="5", n="2")
    address = dict(tab.form.address)
    tab.open("b").enter(values="4 5 6")
    assert [tab.open("a")[name] for name in ("values", "k", "n")] == ["4,5,6", "5", "4"]
    assert tab.open("b").open("a", address)["values"] == "1,2"
    assert tab.own.link == "4,5,6"


def test_only_the_first_address_and_what_the_visitor_gives_are_their_own():
    tab = Tab(values="1,2")
    tab.assign(values="3,4").open("b", {"values": "5,6"}).enter(k="2").enter(values="7 oops")
    assert (tab.own.link, tab.open("c")["values"]) == ("1,2", "1,2")
    assert (tab.enter(values=" ")["values"], tab.own.current) == ("3,7", None)


def test_back_undoes_typing_but_never_an_upload():
    tab = Tab().enter(values="1 2").enter(values="3 4").open("a", {"values": "1,2"})
    assert (tab.own.link, tab.form.state["values"]) == ("1,2", "1 2")
    tab.enter(values=TABLE).enter({"values.column": "Child"}).open("a", {"values": "1,2"})
    assert (tab["values"], tab.own.current.entry.filename) == ("1,2", "stops.csv")


def test_a_file_waits_for_an_answer_and_is_kept_by_no_page_once_it_is_removed():
    tab = Tab().enter(values=TABLE).open("b").open("a")
    assert "Choose an answer under “List or file”" in tab.refusal
    assert tab.enter({"values.column": "Child"}).open("b")["values"] == "Museum: 6, Tower: 7"
    tab.enter(values="")
    assert "stops.csv" not in repr(tab.left)
    assert tab.open("a")["values"] == "3,7"
