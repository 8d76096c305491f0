"""Back leaves the app in one press, and steps through the views on the way."""

import re

from playwright.sync_api import expect

from tests.browser.steps import add_link
from tests.driving import serving, settle
from topk.lesson.contents import PAGES


def open_in_place(page, url):
    """Open a link from a blank page, and return how many history entries that made."""
    page.goto("about:blank")
    before = page.evaluate("history.length")
    page.goto(url)
    settle(page)
    return page.evaluate("history.length") - before


def test_a_link_to_any_page_makes_one_history_entry(visit):
    page = visit("/")
    with serving() as cold:
        for link in ["shifts?n=5", "", *PAGES]:
            assert open_in_place(page, f"{cold.url}/{link}") == 1, link
        page.goto("about:blank")


def test_back_steps_through_the_views_and_then_leaves(visit, server):
    page = visit("/")
    open_in_place(page, f"{server}/shifts?stage=static")
    expect(page).to_have_url(re.compile("n=4"))  # the address has the whole view
    for stage in "mandatory-static", "incremental":
        page.get_by_role("button", name="Next stage").click()
        expect(page).to_have_url(re.compile(f"stage={stage}"))
        settle(page)
    for edges in 11, 12:
        page.go_back()
        expect(page.get_by_role("img", name=f"15 nodes, {edges} edges")).to_be_visible()
        settle(page)
    page.go_back()
    assert page.url == "about:blank"


def test_completing_the_address_keeps_the_players_step(visit):
    page = visit("/walk?step=3")
    expect(page).to_have_url(re.compile(r"(?=.*\bk=\d)(?=.*\bstep=3\b)"))


def test_a_popover_opened_later_shows_the_links_values(visit):
    page = visit("/large_n?values=3,7,12,14&k=5&largest=1&size=2")
    show_view(page, "Download")
    page.get_by_role("button", name="Options").click()
    expect(page.get_by_label("Largest sums first")).to_be_checked()
    expect(page.get_by_role("spinbutton", name="Subset size")).to_have_value("2")


def show_view(page, name):
    page.get_by_test_id("stButtonGroup").get_by_text(name, exact=True).click()
    expect(page).to_have_url(re.compile(f"view={name.lower()}"))
    settle(page)


def test_back_undoes_a_change_in_a_popover_for_good(visit):
    page = visit("/large_n?values=3,7,12,14&k=5")
    page.get_by_role("button", name="Options").click()
    page.get_by_text("Count the empty subset").click()
    expect(page).to_have_url(re.compile("include_empty=1"))
    page.keyboard.press("Escape")
    settle(page)
    page.go_back()
    expect(page.get_by_text("The empty subset counts")).to_have_count(0)
    settle(page)
    show_view(page, "Download")
    assert "include_empty=0" in page.url


def test_a_components_link_opens_its_view_in_the_session_as_one_entry(visit):
    page = visit("/sparsity")
    page.evaluate("window.sameDocument = true")
    before = page.evaluate("history.length")
    k_box = page.get_by_label("How many subsets, k", exact=True)
    for k in 3, 40:  # on another page, and then on the same one
        add_link(page, f"large_n?k={k}").dblclick()
        expect(k_box).to_have_value(str(k))
        expect(page).to_have_url(re.compile(rf"/large_n\?k={k}&.*seed=1"))
        settle(page)
    assert page.evaluate("[history.length, window.sameDocument]") == [before + 2, True]
    page.go_back()
    expect(k_box).to_have_value("3")
    page.go_back()
    expect(page.get_by_role("heading", name="Sparsity")).to_be_visible()


def test_back_from_a_link_restores_the_view_on_a_slow_computer(visit):
    page = visit("/claims?claim=any-reals&bound=4")
    left = page.url
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
    entries = page.evaluate("history.length") + 1
    for attempt in range(8):
        page.get_by_role("link", name="Watch a sum come out of order").click()
        # Every other time, Back comes before the new page has answered.
        expect(page).to_have_url(re.compile(r"/walk\?.*ties=" if attempt % 2 else "/walk"))
        page.go_back()
        settle(page)
        assert (page.url, page.evaluate("history.length")) == (left, entries)
        expect(page.get_by_text("The link sets")).to_have_count(0)
    expect(page.get_by_role("link", name="Watch a sum come out of order")).to_be_visible()
