"""The player before a class: a remote, small screens, hidden panels and the downloaded file."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_walk import PAPER, narration, output, press, sums
from tests.browser.test_walk_lesson import FIVE, LABELS_ON_SCREEN
from tests.driving import settle

OLD_PROJECTOR = {"width": 1024, "height": 768}
FRAME = {"width": 800, "height": 600}

# The share of the graph's panel that its picture spans, across and down.
FILLED = """player => player.getRootNode().player.lanes.map(({ graph: { view } }) => [
  view.graph.metrics.width * view.network.getScale() / view.element.clientWidth,
  view.graph.metrics.height * view.network.getScale() / view.element.clientHeight,
])"""
WRAP_TEXT_IN_FONTS = """player => {
  const walker = document.createTreeWalker(player, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts.filter((each) => each.parentElement.translate)) {
    const font = document.createElement("font");
    font.textContent = text.data;
    text.replaceWith(font);
  }
}"""
LINES_OF_EACH_NUMBER = """list => [...list.querySelectorAll("li > span")].flatMap((members) =>
  [...members.textContent.matchAll(/\\d+/g)].map((number) => {
    const range = new Range();
    range.setStart(members.firstChild, number.index);
    range.setEnd(members.firstChild, number.index + number[0].length);
    return range.getClientRects().length;
  }))"""


def position(page):
    return page.locator(".position")


def downloaded(page, path):
    with page.expect_download() as download:
        press(page, "Download as HTML")
    download.value.save_as(path)
    return path.as_uri()


def test_a_link_that_names_no_algorithm_is_a_plain_walk(visit):
    page = visit("/walk?k=15&step=1")
    for _ in range(2):
        press(page, "Last step")
        expect(output(page)).to_have_count(15)
        expect(page.locator(".lane .panel:visible")).to_have_count(3)
        words = page.locator("body").inner_text() + page.locator(".player").inner_text()
        assert not re.search(r"\bT\b|[Ss]tage|Algorithm 1|uplicate", words)
        page.reload()
        settle(page)


def test_a_rule_plays_beside_another_walk_and_says_what_it_missed(visit):
    page = visit("/walk?values=3,7,12&k=7&algorithm=rule&rule=first-left&compare=tree")
    press(page, "Last step")
    expect(narration(page)).to_contain_text(["it misses 4 subsets", "Done: 7 subsets reported"])
    page = visit("/walk?algorithm=rule&rule=sideways")
    expect(page.get_by_test_id("stAlert")).to_contain_text('sets rule to "sideways"')


@pytest.mark.parametrize("control", ["Repair", "Prune", "Step size", "Panels"])
def test_the_keys_and_a_remote_work_after_a_click(visit, control):
    page = visit("/walk?values=-4,3,7&k=7&algorithm=algorithm-2")
    if control == "Step size":
        page.get_by_label(control).click()
        page.keyboard.press("Escape")
    else:
        page.get_by_text(control, exact=True).click()
    settle(page)
    switches = [box.is_checked() for box in page.locator("[type=checkbox]").all()]
    for key, step in [("ArrowRight", 1), ("PageDown", 2), ("PageUp", 1)]:
        page.keyboard.press(key)
        expect(position(page)).to_have_text(re.compile(f"^{step} /"))
    page.keyboard.press("Space")
    settle(page)
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    assert [box.is_checked() for box in page.locator("[type=checkbox]").all()] == switches


def test_a_control_reached_by_tab_keeps_its_keys(visit):
    page = visit(PAPER)
    page.get_by_label("Step size").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    expect(page.get_by_label("Speed")).to_have_value("2")
    expect(position(page)).to_have_text("0 / 56")


def test_hidden_panels_give_up_their_room_and_stay_in_the_link(visit):
    page = visit(PAPER)
    before = page.locator(".graph").bounding_box()
    press(page, "Panels")
    for name in ("Pseudocode", "Current node", "Output"):
        page.get_by_role("checkbox", name=name).uncheck()
    page.keyboard.press("Escape")
    expect(page.get_by_role("group", name="Panels to show")).to_be_hidden()
    after = page.locator(".graph").bounding_box()
    assert after["height"] > before["height"] + 100
    assert after["width"] > before["width"] + 100
    expect(page).to_have_url(re.compile("hide=code,node,output"))
    page.reload()
    settle(page)
    expect(page.locator(".lane .panel:visible")).to_have_count(3)
    expect(page.locator(".output-panel")).to_be_hidden()


@pytest.mark.parametrize("link", [PAPER, f"{PAPER}&compare=final", f"{FIVE}&algorithm=pointers"])
def test_an_old_projector_shows_readable_labels_and_the_heaps_root(visit, link):
    page = visit(f"{link}&extraction=5", viewport=OLD_PROJECTOR)
    player = page.locator(".player")
    assert all(lane["pixels"] >= 11 for lane in player.evaluate(LABELS_ON_SCREEN))
    assert all(across * down > 0.6 for across, down in player.evaluate(FILLED))
    for tree in page.locator(".tree").all():
        expect(tree).to_be_in_viewport(ratio=1)
        assert tree.locator(".entry").first.bounding_box()["y"] >= tree.bounding_box()["y"]


def test_a_small_frame_shows_the_heap_and_the_output_without_scrolling(visit):
    page = visit(PAPER, viewport=FRAME)
    for panel in ("graph", "heap", "output"):
        expect(page.locator(f".{panel}-panel")).to_be_in_viewport(ratio=1)


def test_the_output_never_breaks_a_number(visit):
    page = visit("/walk?values=1234567.25,2234567.5,3234567.75,4234567&algorithm=pointers")
    press(page, "Last step")
    assert set(page.locator(".rows").evaluate(LINES_OF_EACH_NUMBER)) == {1}


def test_the_download_opens_as_the_screen_was(visit, tmp_path):
    page = visit(f"{FIVE}&algorithm=pointers&hide=code")
    page.get_by_label("Step size").select_option("extraction")
    page.get_by_label("Speed").select_option("4")
    page.get_by_label("The rest of G").select_option("hidden")
    for _ in range(3):
        press(page, "Next step")
    for name in ("first.html", "again.html"):
        address = downloaded(page, tmp_path / name)
    expect(output(page)).to_have_count(3)

    file = visit(address, viewport=FRAME, offline=True)
    expect(file.get_by_role("heading", level=1)).to_have_text(
        "Four pointers k = 15 on 3, 7, 12, 14, 25"
    )
    expect(narration(file)).to_have_text(narration(page).inner_text())
    for name, value in [("Step size", "extraction"), ("Speed", "4"), ("The rest of G", "hidden")]:
        expect(file.get_by_label(name)).to_have_value(value)
    expect(file.locator(".code-panel")).to_be_hidden()
    for panel in ("graph", "heap", "output"):
        expect(file.locator(f".{panel}-panel")).to_be_in_viewport(ratio=1)
    press(file, "First step")
    expect(file).to_have_url(re.compile("step=0"))
    file.reload()
    expect(output(file)).to_have_count(0)


def test_a_replays_download_opens_at_its_step(visit, tmp_path):
    page = visit("/large_n?values=10,13,8&k=7&view=replay")
    press(page, "Last step")
    file = visit(downloaded(page, tmp_path / "replay.html"), offline=True)
    assert sums(file) == sums(page) == [8, 10, 13, 18, 21, 23, 31]


@pytest.mark.parametrize("link", [PAPER, f"{FIVE}&algorithm=pointers"])
def test_translated_text_follows_the_step_and_bits_are_left_alone(visit, link):
    pages = [visit(f"{link}&extraction=3", reduced_motion="reduce") for _ in range(2)]
    plain, translated = (page.locator(".player") for page in pages)
    for _ in range(6):
        translated.evaluate(WRAP_TEXT_IN_FONTS)
        assert not re.search(
            r"\b[01]{4,5}\b", " ".join(translated.locator("font").all_inner_texts())
        )
        for page in pages:
            press(page, "Next step")
        assert translated.text_content() == plain.text_content()


CUT_NUMBERS = """(table) => [...table.querySelectorAll("tbody td:not(.words), .change > *")]
  .filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent)"""


@pytest.mark.parametrize("values", ["12.99,32.99,45.5,120.25", "250000.5,180000,320000,95000"])
def test_the_stored_table_never_cuts_a_number(visit, values):
    page = visit(f"/walk?values={values}&algorithm=algorithm-2&stride=extraction&extraction=1")
    for width in (1366, 1024, 800, 390):
        page.set_viewport_size({"width": width, "height": 768})
        press(page, "Next step")
        assert page.locator(".fields").evaluate(CUT_NUMBERS) == []


def test_start_shows_sums_where_the_members_are_too_long_to_read(visit):
    page = visit("/start?values=250000,180000,320000,95000", {"width": 1024, "height": 768})
    page.get_by_role("button", name="Show the graph as text").click()
    expect(page.get_by_role("list", name="Graph as text")).to_contain_text("leads to 180000")
    expect(page.get_by_role("list", name="Graph as text")).not_to_contain_text("+")
