"""The header's link opens a page as the visitor left it, in the app and on the site."""

import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.steps import add_link, go_to, type_into, upload
from tests.driving import settle
from tests.hosting import python_ready, shown
from topk.hosts.site.build import file_of
from topk.lesson.contents import PAGES

VIEWS = {
    "start": "k=3",
    "guide": "chapter=4",
    "shifts": "n=5&stage=final&node=01100",
    "walk": "k=7&algorithm=pointers&step=4",
    "trees": "rule=last-left,drop-last&race=equal",
    "practice": "kind=why&seed=7&question=3",
    "code": "task=menu",
    "figures": "figure=3&panel=paste&edges=1000-0100",
    "sparsity": "view=degrees&n=7",
    "claims": "claim=ties&bound=4",
    "large_n": "source=random&n=50&k=300&view=path",
    "experiments": "figure=8&seeds=2",
}


def by_header(page, name, wait):
    header = page.get_by_role("navigation", name="Pages")
    if PAGES[name].in_menu:
        header.get_by_text("More").click()
    link = header.locator(f'[data-returns-to="{name}"]')
    link.click()
    expect(link).to_have_attribute("aria-current", "page")
    wait(page)


@pytest.mark.parametrize("host", ["app", "site"])
def test_every_page_is_as_it_was_left(request, host):
    if host == "app":
        page, wait = request.getfixturevalue("visit")("/"), settle
    else:
        page, wait = request.getfixturevalue("tab"), shown
        page.goto(request.getfixturevalue("site"))
        python_ready(page)
    names = [name for name in VIEWS if host == "app" or PAGES[name].on_site]
    assert list(VIEWS) == list(PAGES)
    for name in names:
        link = f"{name if host == 'app' else file_of(name)}?{VIEWS[name]}"
        add_link(page, link).click()
        expect(page.locator(f'[aria-current][data-returns-to="{name}"]')).to_be_attached()
        wait(page)
        page.get_by_role("link", name=link).evaluate("link => link.remove()")
    for name in names:
        by_header(page, name, wait)
        for key, value in parse_qsl(VIEWS[name]):
            expect(page).to_have_url(re.compile(f"[?&]{key}="))
            assert dict(parse_qsl(urlsplit(page.url).query))[key] == value, name


def test_large_n_keeps_its_file_and_its_budget(visit):
    page = visit("/large_n?source=own&k=5000")
    upload(page, "Item,Price\n" + "".join(f"Thing {i},{i * i}\n" for i in range(1, 13)))
    type_into(page, "Budget", "200")
    figures = page.get_by_test_id("stMetricValue").first
    listed = figures.inner_text()
    assert listed != "4,095"
    go_to(page, "Walk")
    go_to(page, "Large n")
    expect(page.get_by_label("Budget", exact=True)).to_have_value("200")
    expect(figures).to_have_text(listed)


def test_a_file_outlasts_reloads_and_no_other_visitor_gets_it(visit):
    page = visit("/large_n?source=own&k=5")
    upload(page, "Item,Price\n" + "".join(f"Thing {i},{i * i}\n" for i in range(1, 2001)))
    for _ in range(2):
        page.reload()
        expect(page.locator(".st-key-numbers-file")).to_contain_text("prices.csv")
        expect(page.get_by_test_id("stTable")).to_contain_text("Thing 1 + Thing 2")
        settle(page)
    expect(visit(page.url).get_by_test_id("stAlert")).to_contain_text("made with 2,000 numbers")


def test_a_list_too_long_for_the_browser_to_store_outlasts_a_reload(visit):
    page = visit("/large_n?source=own&k=5")
    type_into(page, "Numbers", " ".join(str(10**9 + i) for i in range(20_000)))
    expect(page).to_have_url(re.compile("omitted=20000"))
    settle(page)
    page.reload()
    expect(page.get_by_label("Numbers", exact=True)).to_have_value(re.compile(" 1000019999$"))


def test_a_list_typed_without_enter_is_there_after_back_and_in_a_new_tab(visit):
    page = visit("/")
    numbers = page.get_by_role("textbox", name="Numbers", exact=True)
    numbers.fill("5, 8, 2")
    page.get_by_role("link", name="Learn why it works").click()
    page.locator('.chapters a[data-chapter="5"]').wait_for()
    settle(page)
    page.go_back()
    expect(numbers).to_have_value("5, 8, 2")
    settle(page)
    with page.context.expect_page() as opened:
        add_link(page, "walk?values=1,2").click(modifiers=["Control"])
    with opened.value as other:
        other.bring_to_front()
        expect(other.get_by_role("textbox", name="Numbers", exact=True)).to_have_value("1, 2")
        settle(other)
        go_to(other, "Top-k subset sums")
        expect(other.get_by_role("textbox", name="Numbers", exact=True)).to_have_value("5, 8, 2")
