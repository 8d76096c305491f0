import re

import pytest
from playwright.sync_api import expect

from tests.driving import click_node, free_port, serving, settle
from tests.protocol import visitor
from topk.lesson.practice.exercises import PLANS, question_set
from topk.lesson.practice.saved import write_answers

PHONE = {"width": 390, "height": 844}


def check(page):
    settle(page)
    page.get_by_role("button", name="Check").click()
    return page.get_by_test_id("stAlert")


def choose_pointers(page, *positions):
    for pointer, position in enumerate(positions, 1):
        group = page.get_by_role("radiogroup", name=f"p{pointer}:")
        group.get_by_role("radio", name=str(position)).press("Space")
        settle(page)


def reload(page):
    page.reload()
    settle(page)


@pytest.mark.parametrize(
    ("link", "kind", "seed", "number"),
    [
        ("", "mixed", 1, 1),
        ("seed=7", "all", 7, 1),
        ("question=4", "all", 1, 4),
        ("kind=parent&question=2", "parent", 1, 2),
    ],
)
def test_only_a_bare_link_gets_the_mixed_set(server, link, kind, seed, number):
    with visitor(server) as load:
        elements = load(f"/practice?{link}")
    prompt = f"**{number}.** {question_set(seed, kind)[number - 1].prompt}"
    assert prompt in [element.markdown.body for element in elements]
    (menu,) = (element.selectbox for element in elements if element.HasField("selectbox"))
    assert menu.raw_value == PLANS[kind].title


def test_answers_by_picture_and_by_keyboard_are_marked_and_scored(visit):
    # Of 2, 5, 10 and 11, ten subsets are out; 2 + 5 + 11 is next.
    page = visit("/practice?seed=1")
    click_node(page, "1101")
    expect(check(page)).to_contain_text("Right.")

    page.get_by_role("radio", name="4", exact=True).click()
    expect(page.get_by_text("What are the four pointers of 000101?")).to_be_visible()
    choose_pointers(page, 4, 0, 6, 5)
    expect(page.locator(".bit-strip em")).to_have_text(["", "", "", "p1", "p4", "p3"])
    expect(check(page)).to_contain_text("p4 is the next 1 after p1: position 6, not 5.")
    expect(page.get_by_text("Score: 1 of 2 right")).to_be_visible()

    page.get_by_role("link", name="See it happen").click()
    pointers = page.locator("table.fields tr.parent td:nth-of-type(-n + 4)")
    expect(pointers).to_have_text(["4", "0", "6", "6"])
    settle(page)
    page.get_by_role("link", name="test yourself").click()
    expect(page.get_by_text("Score: 1 of 2 right")).to_be_visible()


def test_children_are_chosen_by_clicking_each(visit):
    page = visit("/practice?seed=1&kind=children&question=2")
    expect(page.get_by_text("incremental stage, which are the children of 0100")).to_be_visible()
    for bits in ("0010", "1111", "1100", "1111", "0110", "0101"):  # a second click takes one back
        click_node(page, bits)
        settle(page)
    expect(check(page)).to_contain_text("Right.")


def test_bits_sums_and_options_are_marked(visit):
    page = visit("/practice?kind=mixed&question=4")
    expect(page.get_by_text("What is the parent of 110100101001?")).to_be_visible()
    expect(check(page)).to_contain_text("Click the bits of your answer first.")
    for position in (3, 9, 4, 9):  # with no pause, as a quick student would
        page.get_by_role("button", name=f"position {position}", exact=True).click()
    page.get_by_role("button", name="Check").click()
    expect(page.get_by_test_id("stAlert")).to_contain_text("Right.")

    # The parent is 01100000 with sum 20, and the smallest number is 2.
    page.get_by_role("radio", name="9", exact=True).click()
    expect(page.get_by_text("turning the 0 at position 1 into a 1")).to_be_visible()
    choose_pointers(page, 0, 3, 3, 0)
    page.get_by_role("spinbutton", name="sum").fill("22")
    page.get_by_role("button", name="Check").click()
    expect(page.get_by_test_id("stAlert")).to_contain_text("Right.")

    page.get_by_role("radio", name="2", exact=True).click()
    page.get_by_text("It adds one more number to the subset.").click()
    expect(check(page)).to_contain_text("That is an incremental shift.")
    expect(page.get_by_text("Score: 2 of 3 right")).to_be_visible()


def test_answers_survive_a_reload_but_do_not_travel_with_the_address(visit):
    page = visit("/practice?kind=children&seed=5&question=3")
    address = page.url
    expect(check(page)).to_contain_text(re.compile("Right|Not quite"))
    score = page.get_by_text(re.compile("Score: . of 1 right"))
    expect(score).to_be_visible()
    assert page.url == address
    expect(visit(address).get_by_role("button", name="Check")).to_be_visible()

    reload(page)
    expect(score).to_be_visible()
    settle(page)
    expect(page.get_by_role("spinbutton", name="Set number")).to_have_value("5")
    page.get_by_role("button", name="Clear my answers").click()
    expect(page).to_have_url(address.replace("question=3", "question=1"))
    settle(page)
    assert page.evaluate("sessionStorage.getItem('topk.practice.children.5')") is None


def test_an_open_tab_keeps_its_answers_when_the_server_restarts(context):
    port, page = free_port(), context.new_page()  # `visit` would report the lost connection
    with serving(port) as first:
        page.goto(f"{first.url}/practice?kind=children&question=2")
        expect(check(page)).to_contain_text("Not quite.")
        settle(page)
    app = page.get_by_test_id("stApp")
    expect(app).not_to_have_attribute("data-test-connection-state", "CONNECTED")
    with serving(port):
        expect(app).to_have_attribute("data-test-connection-state", "CONNECTED", timeout=90_000)
        settle(page)
        page.get_by_role("radio", name="5", exact=True).click()
        settle(page)
        expect(page.get_by_text("Score: 0 of 1 right")).to_be_visible()
        page.close()


def test_a_set_ends_with_the_score_and_the_chapters_to_reread(visit):
    page = visit("/practice?kind=mixed&question=2")
    answers = {number: each.right for number, each in enumerate(question_set(1, "mixed"), 1)}
    answers |= {2: ("damaged",), 6: ("1", "1", "1", "1")}
    page.evaluate("text => sessionStorage['topk.practice.mixed.1'] = text", write_answers(answers))
    reload(page)
    expect(page.get_by_text("Score: 10 of 11 right")).to_be_visible()
    result = page.locator(".st-key-result")
    expect(result).to_have_count(0)
    page.get_by_text("It adds one more number to the subset.").click()
    check(page)
    expect(result).to_contain_text("10 of 12 right")
    expect(result.get_by_role("link")).to_have_text(
        [re.compile(r"chapter 3.*\(question 2\)"), re.compile(r"chapter 5.*\(question 6\)")]
    )
    result.get_by_role("link", name="chapter 5").click()
    expect(page).to_have_url(re.compile(r"/guide.*chapter=5"))


def test_the_worksheet_and_its_key_open_offline(visit, tmp_path):
    page = visit("/practice?kind=mixed&seed=2")
    page.get_by_role("button", name="Print").click()
    for name in ("Worksheet", "Answer key"):
        with page.expect_download() as download:
            page.get_by_role("button", name=name).click()
        download.value.save_as(tmp_path / download.value.suggested_filename)
    page.goto("about:blank")
    for file, ticks in {"practice-mixed-2.html": 0, "practice-mixed-2-key.html": 3}.items():
        sheet = visit((tmp_path / file).as_uri(), offline=True, media="print")
        expect(sheet.locator("section:has(svg, .exercise)")).to_have_count(12)
        expect(sheet.get_by_text("✓")).to_have_count(ticks)


def test_on_a_phone_the_picture_comes_first_and_the_choices_fold_away(visit):
    page = visit("/practice?kind=children&question=2", viewport=PHONE)
    picture = page.locator(".graph").bounding_box()
    assert picture["y"] + picture["height"] < PHONE["height"]
    assert page.get_by_role("radiogroup", name="Questions").bounding_box()["y"] > picture["y"]
    expect(page.get_by_text("Ask about")).to_be_hidden()

    page.get_by_text("Choose or print a set").click()
    page.get_by_role("combobox", name="Ask about").scroll_into_view_if_needed()
    settle(page)  # a menu closes when the page scrolls or moves under it
    page.get_by_role("combobox", name="Ask about").click()
    page.get_by_role("option", name="Bits from pointers").click()
    expect(page).to_have_url(re.compile("kind=recover&seed=1&question=1"))
    expect(page.get_by_text("which subset is this node?")).to_be_in_viewport()
    assert page.get_by_test_id("stMain").evaluate("e => e.scrollWidth <= e.clientWidth")
