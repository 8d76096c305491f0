import re
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests.driving import PROJECTOR, settle
from topk.lesson.chapters import CHAPTERS, chapter_file, chapter_title
from topk.lesson.guide.illustrations import FIGURES, figure_data
from topk.lesson.guide.standalone import guide_html

PHONE = {"width": 390, "height": 844}
# What a figure shows: its markup, and the pixels of its canvases.
PICTURE = """figure => figure.querySelector(".parts").innerHTML
  + [...figure.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()).join()"""
PICTURES = "figure, .question, .listing, .table"
# Parts that scroll sideways, but cannot take the keyboard's focus.
UNREACHABLE = """all => all.filter((each) => getComputedStyle(each).overflowX === "auto"
  && each.scrollWidth > each.clientWidth && !each.hasAttribute("tabindex"))
  .map((each) => each.className)"""
PAINTED = """canvas => canvas.getContext("2d")
  .getImageData(0, 0, canvas.width, canvas.height).data.some((value) => value > 0)"""


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    path = tmp_path_factory.mktemp("guide") / "guide.html"
    path.write_text(guide_html(), encoding="utf-8")
    return path.as_uri()


def figure(page, name):
    return page.locator(f'figure[data-figure="{name}"]')


def work_by_keyboard(page, name):
    """Every control of a figure changes its picture."""
    this = figure(page, name)
    expect(this.locator("figcaption")).not_to_be_empty()
    expect(this.locator(".part").first).to_be_visible()
    keys = {
        '.part button[aria-disabled="false"]': "Enter",
        ".controls > button": "Enter",
        'input[type="range"]': "ArrowRight",
        "select": "ArrowUp",
        '.choice [aria-pressed="false"]': "Space",
    }
    worked = 0
    for selector, key in keys.items():
        if this.locator(selector).count():
            if name == "move-right" and "controls" in selector:
                expect(this.get_by_role("status")).not_to_contain_text("3 + 12 = 15")
            before = this.evaluate(PICTURE)
            this.locator(selector).last.press(key)
            assert this.evaluate(PICTURE) != before, (name, selector)
            worked += 1
    if name == "move-right":  # "Start again" was pressed
        expect(this.get_by_role("status")).to_contain_text("3 + 12 = 15")
    assert worked >= len(figure_data(name)["controls"]), name
    for canvas in this.locator(".graph-surface canvas").all():
        assert canvas.evaluate(PAINTED), name


def answer_the_question(chapter):
    if chapter.locator(".written").count():
        chapter.locator(".written summary").first.click()
        expect(chapter.locator(".written p").first).to_be_visible()
        return
    marking = chapter.locator(".question").get_by_role("status")
    chapter.locator('li[data-right="false"] button').first.click()
    expect(marking).to_contain_text("Not quite.")
    chapter.locator('li[data-right="true"] button').click()
    expect(marking).to_contain_text("Right.")


def test_a_reader_goes_from_start_through_every_figure_with_no_word_to_the_server(visit):
    page = visit("/", reduced_motion="reduce")
    assert not re.search("band|static|incremental", page.locator(".guide").inner_text())
    page.evaluate("localStorage.clear()")
    page.get_by_role("link", name="Learn why it works").first.click()
    page.evaluate(
        """() => { const send = WebSocket.prototype.send;
          WebSocket.prototype.send = function (data) { window.sent++; send.call(this, data); }; }"""
    )
    worked = []
    for number in CHAPTERS:
        expect(page.locator(".chapter h1")).to_have_text(chapter_title(number))
        expect(page.locator(".chapter h1")).to_be_in_viewport()
        expect(page).to_have_url(re.compile(f"/guide\\?chapter={number}$"))
        settle(page)
        page.evaluate("window.sent = 0")
        for each in page.locator("figure").all():
            worked.append(each.get_attribute("data-figure"))
            work_by_keyboard(page, worked[-1])
        answer_the_question(page.locator(".chapter"))
        assert page.evaluate("window.sent") == 0
        current = page.locator('.chapters [aria-current="page"]')
        expect(current).to_contain_text(chapter_title(number))
        expect(current).to_be_in_viewport()
        if number + 1 in CHAPTERS:
            page.locator(f'.chapters a[data-chapter="{number + 1}"]').click()
    assert worked == list(FIGURES)
    expect(page.locator(".chapters .done")).to_have_count(len(CHAPTERS))


def test_links_lead_into_the_app_and_back(visit):
    page = visit("/guide?chapter=3")
    page.locator(".chapters").get_by_role("link", name="4.").click()
    expect(page.locator(".chapter h1")).to_have_text(chapter_title(4))
    settle(page)
    page.evaluate("window.sameLoad = true")
    page.get_by_role("link", name="Next:").click()
    expect(page.get_by_role("img", name="static stage: 15 nodes")).to_be_visible()
    expect(page).to_have_url(re.compile(r"/shifts\?.*stage=static"))
    assert page.evaluate("window.sameLoad")
    settle(page)
    for number in (4, 3):
        page.go_back()
        expect(page.locator(".chapter h1")).to_have_text(chapter_title(number))
        settle(page)


def test_the_button_downloads_the_file_that_the_command_writes(visit):
    page = visit("/guide?chapter=6")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as one file").click()
    assert download.value.path().read_text(encoding="utf-8") == guide_html()
    page.get_by_role("button", name="Copy", exact=True).click()
    listing = page.evaluate("navigator.clipboard.readText()")
    assert f"```python\n{listing}```" in chapter_file(6).read_text(encoding="utf-8")


@pytest.mark.parametrize("viewport", [PROJECTOR, PHONE], ids=["projector", "phone"])
def test_every_figure_of_the_file_works_offline_and_fits(visit, exported, viewport):
    page = visit(f"{exported}?chapter=5", viewport, offline=True, reduced_motion="reduce")
    expect(page.locator('.chapters [aria-current="page"]')).to_contain_text("5")
    for name in FIGURES:
        work_by_keyboard(page, name)
        assert figure(page, name).evaluate("f => f.scrollWidth <= f.clientWidth"), name
    for chapter in page.locator(".chapter").all():
        answer_the_question(chapter)
    assert page.locator("figure *").evaluate_all(UNREACHABLE) == []
    cut_off = "all => all.filter((each) => each.scrollWidth > each.clientWidth + 1).length"
    assert page.locator("pre, .table, .sweep").evaluate_all(cut_off) == 0
    assert page.evaluate("document.documentElement.scrollWidth") == viewport["width"]


def test_no_screenful_of_the_projector_lacks_a_picture(visit, exported):
    page = visit(f"{exported}#chapter-1")
    for chapter in page.locator(".chapter:has(figure)").all():
        boxes = [each.bounding_box() for each in chapter.locator(PICTURES).all()]
        gaps = [below["y"] - above["y"] - above["height"] for above, below in pairwise(boxes)]
        assert max(boxes[0]["y"] - chapter.bounding_box()["y"], *gaps) < PROJECTOR["height"]


def test_clicking_a_node_lights_its_climb(visit, exported):
    page = visit(f"{exported}#chapter-2")
    climb, data = figure(page, "climb"), figure_data("climb")["shared"]["tree"]
    (node,) = [node for node in data["nodes"] if node["id"] == "1110"]
    box, layout = climb.locator(".graph").bounding_box(), data["metrics"]
    scale = box["height"] / layout["height"]  # roughly: the graph is centred and fills the height
    x = box["width"] / 2 + (node["x"] - layout["width"] / 2) * scale
    climb.locator(".graph").click(position={"x": x, "y": node["y"] * scale})
    expect(climb.get_by_role("table")).to_contain_text("22 ≥ 19 ≥ 15")


def test_a_graph_as_text_claims_no_more_than_its_picture(visit, exported):
    page = visit(f"{exported}#chapter-2")
    for name, line in {
        "climb": "0100: 7 [reported] leads to 0010: 12; 1100: 10",
        "scores": "1100: 5 [first late report] leads to 1010: 7.5 (static)",  # the mean of 3 and 7
    }.items():
        figure(page, name).get_by_role("button", name="Show the graph as text").click()
        expect(figure(page, name).get_by_text(line, exact=True)).to_be_attached()


def test_the_first_walk_starts_at_its_start_with_its_controls_in_sight(visit):
    slider = figure(visit("/guide?chapter=2"), "walk").get_by_role("slider")
    expect(slider).to_have_attribute("aria-valuetext", "0")
    expect(slider).to_be_in_viewport(ratio=1)


def test_the_guide_keeps_the_readers_place(visit):
    page = visit("/guide?chapter=3")
    heading, further = page.locator(".chapter h1"), page.locator(".further a")
    further.click()
    expect(page.get_by_role("img", name="mandatory static stage")).to_be_visible()
    settle(page)
    page.go_back()
    expect(further).to_be_in_viewport()
    settle(page)
    page.get_by_role("link", name="Next: Chapter 4").click()
    expect(heading).to_have_text(chapter_title(4))
    expect(heading).to_be_in_viewport()
    settle(page)
    page.go_back()
    expect(heading).to_have_text(chapter_title(3))
    expect(further).to_be_in_viewport()

    page = visit("/shifts")
    heading = page.locator(".chapter h1")
    for _ in range(2):  # from another page, and from the guide itself
        page.locator("nav.header").get_by_role("link", name="Guide").click()
        settle(page)
        expect(heading).to_have_text(chapter_title(3))
        expect(page).to_have_url(re.compile(r"/guide\?chapter=3$"))
    expect(visit("/guide?chapter=1").locator(".chapter h1")).to_have_text(chapter_title(1))


@pytest.mark.parametrize("stored", ["{", "null", '{"version":1,"chapter":99}', '{"chapter":3}'])
def test_a_stored_place_that_cannot_be_used_opens_chapter_1(visit, stored):
    page = visit("/shifts")
    page.evaluate("text => localStorage.setItem('topk-guide-place', text)", stored)
    page.locator("nav.header").get_by_role("link", name="Guide").click()
    expect(page.locator(".chapter h1")).to_have_text(chapter_title(1))


@pytest.mark.parametrize("where", ["file", "app"])
def test_a_print_has_whole_figures_their_settings_and_the_answers_last(visit, exported, where):
    page = visit(exported if where == "file" else "/guide?chapter=2", color_scheme="dark")
    figure(page, "climb").get_by_role("button", name="Round: next").click()
    page.locator('#chapter-2 li[data-right="true"] button').click()
    expect(page.locator(".answers")).to_be_hidden()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator(".guide")).to_have_css("background-color", "rgb(255, 255, 255)")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 673, "height": 935})  # the least of A4 and Letter, in margins
    for each in page.locator("figure").all():
        expect(each).to_have_css("break-inside", "avoid")
        assert 60 < each.bounding_box()["height"] < 935
        assert each.evaluate("f => f.scrollWidth <= f.clientWidth")
    for graph in page.locator(".graph-part").all():
        expect(graph.locator(".printed")).to_be_visible()
        assert graph.locator(".printed").evaluate(PAINTED)
    assert "Round: 5 · Node: 0011" in figure(page, "climb").inner_text()
    before, answers = page.locator(".guide").inner_text().split("\nAnswers\n")
    assert "It descends from" not in before
    assert "Chapter 2. (c) It costs at least 20. It descends from" in answers
