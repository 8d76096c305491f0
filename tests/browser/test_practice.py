"""These find everything inside the component, so they suit the app and the course site alike."""

import json
import re

import pytest
from playwright.sync_api import expect

from topk.lesson.practice.exercises import question_set

PHONE = {"width": 390, "height": 844}
KEY = "topk.practice.mixed.1"
# As the release with version 1 wrote it, with every form of answer. Only 1 and 4 are right.
VERSION_1 = (
    '{"version":1,"answers":{"1":["1101"],"2":["adds"],"4":["111000101001"],"5":[],'
    '"8":["7","4","7","0","-66"]}}'
)
# Keeps the component's requests back until `release` sends the ones at the given indices.
HOLD_REQUESTS = """(root) => {
  const { session } = root.getRootNode().practice;
  const [held, send] = [[], session.send];
  const hold = { get: () => (...call) => held.push(call), set() {}, configurable: true };
  Object.defineProperty(session, "send", hold);
  window.release = (indices) => {
    Object.defineProperty(session, "send", { value: send, writable: true });
    for (const index of indices) send(...held.at(index));
  };
}"""


@pytest.fixture
def practice(visit):
    """`practice("seed=2")` opens the page."""

    def open_page(query="kind=mixed", **options):
        page = visit(f"/practice?{query}".rstrip("?"), **options)
        expect(page.locator(".prompt")).to_be_visible()
        return page

    return open_page


def button(page, name):
    return page.locator(".practice").get_by_role("button", name=name, exact=isinstance(name, str))


def question(page, number):
    return button(page, re.compile(rf"^Question {number}\b"))


def click_node(page, bits):
    place = """(graph, id) => {
      const { view } = graph.getRootNode().practice.asking.picture;
      return view.network.canvasToDOM(view.nodes.get(id));
    }"""
    graph = page.locator(".graph")
    graph.click(position=graph.evaluate(place, bits))


def verdict(page):
    return page.locator(".practice form").get_by_role("status")


def check(page):
    button(page, "Check").click()
    return verdict(page)


def choose_pointers(page, *positions):
    for pointer, position in enumerate(positions, 1):
        group = page.get_by_role("group", name=f"p{pointer}:")
        group.get_by_role("radio", name=str(position)).press("Space")


def expect_score(page, score):
    expect(page.get_by_text(f"Score: {score} right")).to_be_visible()


def store(page, storage, text, key=KEY):
    page.evaluate(f"([key, text]) => {storage}.setItem(key, text)", [key, text])


def stored(page):
    return json.loads(page.evaluate("key => localStorage.getItem(key)", KEY))


def test_a_miss_gets_a_hint_and_a_second_try_and_the_score_counts_first_tries(practice):
    # Of 2, 5, 10 and 11, ten subsets are out; 2 + 5 + 11 is next.
    page = practice("seed=1")
    click_node(page, "1101")
    expect(check(page)).to_contain_text("Right.")

    question(page, 4).click()
    expect(page.get_by_text("What are the four pointers of 000101?")).to_be_visible()
    choose_pointers(page, 4, 0, 6, 5)
    expect(page.locator(".bit-strip small")).to_have_text(["", "", "", "p1", "p4", "p3"])
    expect(check(page)).to_contain_text("Try once more. Look again at p4.")
    expect(check(page)).to_contain_text("That was your first try.")
    choose_pointers(page, 4, 0, 6, 6)
    expect(check(page)).to_contain_text("Right, at the second try.")
    expect_score(page, "1 of 2")
    expect(page).to_have_url(re.compile(r"\?kind=all&seed=1&question=4$"))

    page.get_by_role("link", name="See it happen").click()
    pointers = page.locator("table.fields tr.parent td:nth-of-type(-n + 4)")
    expect(pointers).to_have_text(["4", "0", "6", "6"])
    page.get_by_role("link", name="Practice", exact=True).click()
    expect(page.get_by_text("What are the four pointers of 000101?")).to_be_visible()
    expect_score(page, "1 of 2")
    expect(page).to_have_url(re.compile(r"\?kind=all&seed=1&question=4$"))


def test_double_clicks_act_once(practice):
    page = practice("seed=1&kind=children&question=2")
    expect(page.get_by_text("incremental stage, which are the children of 0100")).to_be_visible()
    for bits in ("0010", "1111", "1100", "1111", "0110", "0101"):  # a second click takes one back
        click_node(page, bits)
    button(page, "Check").dblclick(delay=150)
    expect(verdict(page)).to_contain_text("Right.")
    button(page, "Next question").dblclick()
    expect(question(page, 3)).to_have_attribute("aria-current", "true")
    expect(page.locator(".practice input:checked")).to_have_count(0)
    expect(check(page)).to_have_text("Choose the nodes first, or “none”.")
    expect_score(page, "1 of 1")

    button(page, "Clear my answers to this set").dblclick()
    expect(question(page, 2)).to_have_accessible_name("Question 2")
    button(page, "Undo").click()
    expect_score(page, "1 of 1")


def test_bits_sums_and_options_are_marked(practice):
    page = practice("kind=mixed&question=4")
    expect(page.get_by_text("What is the parent of 110100101001?")).to_be_visible()
    expect(check(page)).to_contain_text("Click the bits of your answer first.")
    for position in (3, 9, 4, 9):
        button(page, re.compile(f"Position {position}:")).click()
    expect(check(page)).to_contain_text("Right.")

    # The parent is 01100000 with sum 20, and the smallest number is 2.
    question(page, 9).click()
    choose_pointers(page, 0, 3, 3, 0)
    total = page.get_by_role("textbox", name="sum")
    total.press_sequentially("22.7")
    expect(check(page)).to_contain_text("as a whole number")
    expect(total).to_have_value("22.7")
    total.fill("22")
    total.press("Enter")
    expect(verdict(page)).to_contain_text("Right.")

    question(page, 2).click()
    page.get_by_text("It adds one more number to the subset.").click()
    expect(check(page)).to_contain_text("That is an incremental shift.")
    expect(verdict(page)).not_to_contain_text("The numbers are sorted")
    page.get_by_text("The bits, read as a binary number").click()
    expect(check(page)).to_contain_text("The answer. The numbers are sorted")
    expect_score(page, "2 of 3")


@pytest.mark.parametrize("sent", [[-1], [0], []], ids=["overtaken", "late", "lost"])
def test_no_answer_is_lost_on_the_way_to_python(practice, sent):
    page = practice()
    page.locator(".practice").evaluate(HOLD_REQUESTS)
    page.get_by_role("radio", name="1101").check()
    check(page)
    button(page, "Checking…").click(force=True)
    question(page, 2).click()
    page.get_by_text("The numbers are sorted, so").click()
    check(page)
    page.evaluate("indices => release(indices)", sent)
    expect_score(page, "2 of 2")
    expect(question(page, 2)).to_have_attribute("aria-current", "true")
    assert [len(tries) for tries in stored(page)["tries"].values()] == [1, 1]


def test_tabs_keep_each_others_answers_and_a_new_one_goes_on_from_the_last(practice):
    first, second = practice(), practice("kind=mixed&question=2")
    second.get_by_text("It adds one more number to the subset.").click()
    first.get_by_role("radio", name="1101").check()
    expect(check(first)).to_contain_text("Right.")
    expect(check(second)).to_contain_text("Try once more.")
    expect_score(first, "1 of 2")
    question(second, 9).click()
    second.get_by_role("textbox", name="sum").fill("2")

    third = practice("")
    expect(third.get_by_role("textbox", name="sum")).to_have_value("2")
    expect_score(third, "1 of 2")
    expect(third).to_have_url(re.compile(r"\?kind=mixed&seed=1&question=9$"))


def test_version_1_is_read_whole_and_only_once(practice):
    page = practice()
    store(page, "sessionStorage", VERSION_1)
    page.reload()
    expect_score(page, "2 of 5")
    adds = [option.name for option in question_set(1, "mixed")[1].form.options].index("adds")
    answers = json.loads(VERSION_1)["answers"] | {"2": ["ABCD"[adds]]}
    tries = {number: [answer] for number, answer in answers.items()}
    assert stored(page) == {"version": 2, "tries": tries, "drafts": {}}
    assert page.evaluate("key => sessionStorage.getItem(key)", KEY) is None


def test_a_set_ends_with_the_score_and_the_chapters_to_reread(practice):
    page = practice("kind=mixed&question=2")
    tries = {number: [each.right] for number, each in enumerate(question_set(1, "mixed"), 1)}
    tries |= {2: [["damaged"], 7], 6: [["1", "1", "1", "1"]], 13: None}
    drafts = {2: 5, 4: ["<b>"]}
    store(page, "localStorage", json.dumps({"version": 2, "tries": tries, "drafts": drafts}))
    page.reload()
    expect_score(page, "10 of 11")
    result = page.locator(".result")
    expect(result).to_be_hidden()
    page.get_by_text("It adds one more number to the subset.").click()
    check(page)
    expect(result).to_contain_text("10 of 12 right")
    expect(result.get_by_role("link")).to_have_text(
        [re.compile(r"chapter 3.*\(question 2\)"), re.compile(r"chapter 5.*\(question 6\)")]
    )
    result.get_by_role("link", name="chapter 5").click()
    expect(page).to_have_url(re.compile(r"/guide.*chapter=5"))


@pytest.mark.parametrize("fault", ["damaged", "full", "blocked", "newer"])
def test_faulty_storage_does_not_stop_the_marking(practice, fault):
    page = practice("")
    newer = '{"version":3,"tries":{"1":[["1111"]]}}'
    store(page, "localStorage", newer if fault == "newer" else '{"version":2,"tri')
    last = '{"version":2,"kind":"constructor","seed":0,"question":99}'
    store(page, "localStorage", last, key="topk.practice.last")
    refuse = "function (key) { if (key.startsWith('topk.practice')) throw new Error(); }"
    for method in {"full": ["setItem"], "blocked": ["setItem", "getItem"]}.get(fault, []):
        page.add_init_script(f"Storage.prototype.{method} = {refuse}")
    page.goto(page.url.partition("?")[0])
    expect(page).to_have_url(re.compile("kind=reasoning"))
    page.goto(page.url.replace("reasoning", "mixed"))
    page.get_by_role("radio", name="1101").check()
    expect(check(page)).to_contain_text("Right.")
    expect(page.get_by_text("not saving your answers")).to_have_count(int(fault != "damaged"))
    if fault == "newer":
        assert stored(page) == json.loads(newer)


def test_the_worksheet_and_its_key_open_offline_and_name_their_set(practice, visit, tmp_path):
    page = practice("kind=mixed&seed=2")
    address = page.url.partition("?")[0] + "?kind=mixed&seed=2"
    for name in ("Worksheet", "Answer key"):
        with page.expect_download() as download:
            button(page, name).click()
        download.value.save_as(tmp_path / download.value.suggested_filename)
    for file, ticks in {"practice-mixed-2.html": 0, "practice-mixed-2-key.html": 3}.items():
        sheet = visit((tmp_path / file).as_uri(), media="print")
        expect(sheet.locator("section:has(svg, .bit-strip)")).to_have_count(12)
        expect(sheet.get_by_text("✓")).to_have_count(ticks)
        expect(sheet.get_by_role("link")).to_have_text(address)
        expect(sheet.locator("script, link, img")).to_have_count(0)


def test_on_a_phone_the_picture_comes_first_and_a_new_set_comes_into_view(practice):
    page = practice("kind=children&question=2", viewport=PHONE)
    picture = page.locator(".graph").bounding_box()
    assert picture["y"] + picture["height"] < PHONE["height"]
    assert question(page, 1).bounding_box()["y"] > picture["y"]

    menu = page.get_by_role("combobox", name="Ask about")
    menu.scroll_into_view_if_needed()
    menu.select_option(label="Bits from pointers")
    expect(page).to_have_url(re.compile("kind=recover&seed=1&question=1"))
    expect(page.get_by_text("which subset is this node?")).to_be_in_viewport()
    question(page, 12).click()
    assert page.locator(".practice").evaluate("e => e.scrollWidth <= e.clientWidth")
