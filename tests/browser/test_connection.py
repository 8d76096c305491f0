"""A laptop that slept, a restarted server and a short drop, each through a relay."""

import re
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.steps import add_link, go_to
from tests.driving import PROJECTOR, click_node, free_port, serving, settle
from tests.relay import relaying

SHIFTS = "/shifts?n=4&stage=static"
LONG_LIST = ", ".join(str(100_000 + i) for i in range(900))  # too long for a link


@pytest.fixture
def open_tab(context):
    """Unlike `visit`, this allows the console errors that a lost connection causes."""
    pages, faults = [], []

    def open_link(url):
        context.set_offline(False)
        page = context.new_page()
        pages.append(page)
        page.set_viewport_size(PROJECTOR)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(url)
        settle(page)
        return page

    yield open_link
    for page in pages:
        faults += page.get_by_test_id("stException").all_inner_texts()
        page.close()
    assert not faults


@contextmanager
def downloading(page):
    """Yields a list, which afterwards holds the text of the file that the block asked for."""
    text = []
    with page.expect_download(timeout=60_000) as download:
        yield text
    text.append(Path(download.value.path()).read_text("utf-8-sig"))


def press(page, name):
    page.get_by_role("button", name=name).first.click(timeout=60_000)


def download(page, name):
    with downloading(page) as text:
        press(page, name)
    return text[0]


def drop_and_reconnect(relay, *pages):
    """Returns as soon as the last page has a new socket, before the server has run that page."""
    for page in pages:
        page.evaluate("""() => {
          const app = document.querySelector('[data-testid="stApp"]');
          window.reconnected = new Promise((resolve) => new MutationObserver(() => {
            if (app.dataset.testConnectionState === "CONNECTED") resolve();
          }).observe(app, { attributeFilter: ["data-test-connection-state"] }));
        }""")
    relay.drop()
    for page in pages:
        page.evaluate("window.reconnected")


def expect_address(page, part):
    expect(page).to_have_url(re.compile(part), timeout=60_000)


def test_a_short_drop_keeps_a_built_file_and_its_ranking(open_tab, server):
    with relaying(server) as relay:
        page = open_tab(f"{relay.url}/large_n?n=1000&k=60000&view=download&content=subsets")
        press(page, "Build the file")
        built = download(page, "Download CSV")
        figures = page.get_by_test_id("stMetric").all_inner_texts()  # one is the time taken
        drop_and_reconnect(relay, page)
        assert download(page, "Download CSV") == built
        settle(page)
        assert page.get_by_test_id("stMetric").all_inner_texts() == figures != []


def test_clicks_on_a_dead_connection_count_once_it_is_back(open_tab, server):
    with relaying(server) as relay:
        page = open_tab(relay.url + SHIFTS)
        relay.fall_silent()
        press(page, "Next stage")
        relay.drop()
        expect_address(page, "stage=mandatory-static")
        settle(page)

        press(page, "Export")
        relay.fall_silent()
        with downloading(page) as text:
            press(page, "SVG")
            relay.drop()
        assert "<svg" in text[0]
        expect_address(page, "stage=mandatory-static")  # the first click was not repeated


def test_nothing_is_lost_when_the_server_restarts(open_tab):
    port = free_port()
    with relaying(f"http://127.0.0.1:{port}") as relay:
        with serving(port):
            links = [
                SHIFTS,
                "/walk?values=3,7,12,14&step=2",
                "/large_n?source=own&k=5",
                "/sparsity?n=20",
            ]
            shifts, walk, large_n, sparsity = (open_tab(relay.url + link) for link in links)
            go_to(shifts, "Walk")  # now the tab has another page to restore, too
            go_to(shifts, "Shifts")
            press(walk, "Next step")
            narration = walk.get_by_role("status").first.inner_text()
            large_n.get_by_label("Numbers", exact=True).fill(LONG_LIST)
            large_n.get_by_label("Numbers", exact=True).blur()
            expect(large_n.get_by_role("table")).to_contain_text("100004")
            relay.fall_silent()
        with serving(port):
            choice = shifts.get_by_role("radio", name="Final").first
            choice.click()
            drop_and_reconnect(relay, shifts, large_n, sparsity, walk)
            assert "<html" in download(walk, "Download as HTML")
            expect_address(walk, "step=3")
            assert walk.get_by_role("status").first.inner_text() == narration
            expect_address(shifts, "stage=final")
            expect(choice).to_be_checked()
            assert download(sparsity, "Chart data").startswith("series,")
            large_n.get_by_label("How many subsets, k").fill("7")
            large_n.get_by_label("How many subsets, k").blur()
            expect(large_n.get_by_role("table")).to_contain_text("100006")
            for page in walk, large_n, sparsity:
                page.goto("about:blank")

        expect(choice).to_be_disabled()
        # On a slow machine, Streamlit's "Connection error" dialog is already in the way.
        shifts.add_locator_handler(
            shifts.get_by_role("dialog"), lambda: shifts.keyboard.press("Escape")
        )
        click_node(shifts, "0110")
        with serving(port):
            expect_address(shifts, "node=0110")


@pytest.mark.parametrize("name", ["stApp`", "data-test-connection-state"])
def test_a_patch_steps_aside_if_streamlit_renames_what_it_needs(context, server, name):
    renamed, faults = [], []

    def rename(route):
        script = route.fetch().text()
        renamed.append(name in script)
        route.fulfill(body=script.replace(name, f"new-{name}"), content_type="text/javascript")

    context.set_offline(False)
    with context.new_page() as page:
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.route(re.compile(r"/static/js/index\."), rename)
        page.goto(f"{server}/walk?k=2")
        expect(page.get_by_role("button", name="Last step")).to_be_visible(timeout=60_000)
        add_link(page, "claims?claim=any-reals&bound=4").click()
        page.get_by_role("link", name="Watch a sum come out of order").click(timeout=60_000)
        expect(page.get_by_role("button", name="Last step")).to_be_visible()
    assert any(renamed)
    assert not faults
