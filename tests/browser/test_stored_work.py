"""What the browser keeps: through other pages and reloads, and beside a second tab."""

import re

import pytest
from playwright.sync_api import expect

from tests.driving import settle
from tests.hosting import shown
from topk.lesson.chapters import chapter_title
from topk.support.resources import ASSETS


@pytest.fixture(params=["app", "site"])
def guide(request):
    """A tab with chapter 2 open, and the way to wait for its host."""
    if request.param == "app":
        return request.getfixturevalue("visit")("/guide?chapter=2"), settle
    tab = request.getfixturevalue("tab")
    tab.goto(request.getfixturevalue("site") + "guide.html?chapter=2")
    return tab, shown


def test_the_guides_figures_and_answers_are_as_the_reader_left_them(guide):
    page, wait = guide
    climb, header = page.locator('figure[data-figure="climb"]'), page.locator("nav.header")
    climb.get_by_role("button", name="Round: next").click()
    page.locator('li[data-right="true"] button').click()
    page.locator('li[data-right="false"] button').last.click()

    def state():
        climb.get_by_role("slider").wait_for()
        tried = page.locator(".question .tried button").all_inner_texts()
        said = page.locator(".guide [role=status]").all_inner_texts()
        return climb.get_by_role("slider").get_attribute("aria-valuetext"), tried, said

    left = state()
    assert (left[0], len(left[1])) == ("5", 2)
    for come_back in (page.go_back, header.get_by_role("link", name="Guide").click):
        header.get_by_role("link", name="Walk").click()
        expect(page.get_by_role("button", name="Next step")).to_be_visible()
        wait(page)
        come_back()
        assert state() == left
        wait(page)
    page.reload()
    assert state() == left


def test_each_tab_has_its_own_place_in_the_guide_and_a_new_one_takes_the_last(tab, site):
    tab.goto(f"{site}guide.html?chapter=3")
    shown(tab)
    second = tab.context.new_page()
    second.goto(f"{site}guide.html?chapter=5")
    shown(second)
    tab.locator("nav.header").get_by_role("link", name="Guide").click()
    shown(tab)
    expect(tab.locator(".chapter h1")).to_have_text(chapter_title(3))
    tab.get_by_role("link", name="Next: Chapter 4").click()
    expect(tab.locator(".chapter h1")).to_have_text(chapter_title(4))
    second.goto("about:blank")
    third = tab.context.new_page()
    third.goto(f"{site}guide.html")
    expect(third.locator(".chapter h1")).to_have_text(chapter_title(4))


def test_tabs_keep_each_others_challenges_and_ask_the_browser_to_keep_them(visit):
    first, second = visit("/trees"), visit("/trees")
    first.evaluate("() => { navigator.storage.persist = async () => { window.asked = true; }; }")
    second.goto(second.url.partition("?")[0] + "?rule=drop-last,first-left")
    expect(first.get_by_role("button", name="Challenge 2, solved")).to_be_visible()
    first.get_by_role("button", name="Challenge 3", exact=True).click()
    first.get_by_role("button", name="Show its race").click()
    expect(first.get_by_text("Paper: 5")).to_be_visible()
    first.get_by_label("Move 1").select_option("first-left")
    expect(first.get_by_role("button", name="Challenge 3, solved")).to_be_visible()
    second.reload()
    for number in (2, 3):
        expect(second.get_by_role("button", name=f"Challenge {number}, solved")).to_be_visible()
    assert first.evaluate("window.asked")


def test_only_one_module_touches_the_browsers_storage():
    use = re.compile(r"""(local|session)Storage(\.\w|\[)|window\[|indexedDB|cookie|"storage\"""")
    scripts = (ASSETS / "js").rglob("*.js")
    users = [path.name for path in scripts if use.search(path.read_text(encoding="utf-8"))]
    assert users == ["stored.js"]
