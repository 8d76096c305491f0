"""`Address` against a stand-in for the browser tab."""

from contextlib import nullcontext
from types import SimpleNamespace

import pytest

from topk.hosts.app import address as module
from topk.hosts.app.address import Address


class Tab:
    """`link` holds the parameters as Streamlit knows them, and `writes` what a run did."""

    def __init__(self):
        self.link, self.writes, self.reconnected = {}, [], False

    def to_dict(self):
        return dict(self.link)

    def from_dict(self, link):
        self.link = dict(link)
        self.writes.append(("streamlit", link))

    def replace(self, key, data):
        self.writes.append(("in place", data["view"]))

    def run(self, view, *, link=None, page="walk", touched=False):
        self.link, self.writes = self.link if link is None else link, []
        address = Address(page, ["step"], touched)
        address.show(view)
        return address


@pytest.fixture
def tab(monkeypatch):
    tab, context = Tab(), SimpleNamespace(url="http://127.0.0.1/walk")
    streamlit = SimpleNamespace(
        session_state={}, query_params=tab, empty=nullcontext, context=context
    )
    monkeypatch.setattr(module, "st", streamlit)
    monkeypatch.setattr(module, "address_component", lambda: tab.replace)
    monkeypatch.setattr(module, "just_reconnected", lambda: tab.reconnected)
    return tab


def test_the_first_view_takes_the_place_of_its_link(tab):
    first = tab.run({"k": "3", "n": "4"}, link={"k": "3", "step": "7"})
    assert (first.begins_visit, first.link, first.for_browser) == (True, {"k": "3"}, {"step": "7"})
    assert tab.writes == [("in place", "k=3&n=4")]


def test_a_complete_first_link_is_left_alone(tab):
    tab.run({"k": "3"}, link={"k": "3"})
    assert tab.writes == []


@pytest.mark.parametrize("link", [{}, {"k": "3"}, {"k": "3", "step": "9"}])
def test_a_rerun_under_either_form_of_the_address_is_no_arrival(tab, link):
    tab.run({"k": "3"}, link={})
    again = tab.run({"k": "3"}, link=link)
    assert (again.arriving, again.for_browser) == (False, {})


def test_a_click_makes_an_entry_only_if_it_changes_the_view(tab):
    tab.run({"k": "3"}, link={"k": "3"})
    assert not tab.run({"k": "4"}, touched=True).arriving
    assert tab.writes == [("streamlit", {"k": "4"})]
    tab.run({"k": "4"}, touched=True)
    assert tab.writes == []


def test_back_is_an_arrival_that_begins_no_visit(tab):
    tab.run({"k": "3"}, link={"k": "3"})
    tab.run({"k": "4"}, touched=True)
    back = tab.run({"k": "3"}, link={"k": "3", "step": "2"})
    assert (back.arriving, back.begins_visit, back.visits) == (True, False, 2)
    # Written although unchanged: a late answer to the click may have overwritten it.
    assert tab.writes == [("streamlit", {"k": "3", "step": "2"})]


def test_another_page_is_an_arrival_even_with_the_same_parameters_and_a_click(tab):
    tab.run({"k": "3"}, link={"k": "3"})
    other = tab.run({"k": "3"}, page="start", touched=True)
    assert (other.arriving, other.begins_visit, other.visits) == (True, False, 1)


def test_a_reconnection_is_no_arrival_and_lasts_until_the_next_click_is_answered(tab):
    tab.run({"k": "3"}, link={"k": "x"})
    tab.reconnected = True
    again = tab.run({"k": "3"})
    assert (again.arriving, again.after_reconnection) == (False, True)
    tab.reconnected = False
    assert not tab.run({"k": "5"}, touched=True).after_reconnection
