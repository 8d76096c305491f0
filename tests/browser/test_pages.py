"""What every page owes: links that work, accessibility, and fitting the screen."""

import json
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.driving import PROJECTOR, free_port, serving, settle
from tests.protocol import complaints, visitor
from topk.draw.palette import DARK, LIGHT
from topk.lesson.contents import PAGES

PHONE = {"width": 390, "height": 844}
NONSENSE = "n=-3&k=many&stage=<b>x&values=a,b&figure=9&seed=0.5&step=1e9&size=big&what=1"


@pytest.mark.parametrize("name", PAGES)
def test_a_nonsense_link_gets_one_notice_and_nothing_worse(server, name):
    with visitor(server) as load:
        (notice,) = complaints(load(f"/{name}?{NONSENSE}"))
    assert "The usual value is shown instead" in notice or "has no use for" in notice


def test_a_link_is_read_as_the_reference_says(server):
    with visitor(server) as load:
        assert "sets stage to" in complaints(load("/walk?algorithm=local&stage=final"))[0]
        assert complaints(load("/start?values=−3,500,+5")) == []


def test_each_page_leads_to_the_next_and_fits_a_phone(visit):
    page = visit(f"/?{NONSENSE}", viewport=PHONE)
    expect(page.get_by_test_id("stAlertContentWarning")).to_contain_text('sets k to "many"')
    for name in [*PAGES][1:] + [*PAGES][:1]:
        page.get_by_role("link", name="Next:").click()
        expect(page).to_have_title(re.compile(f"^{PAGES[name].title} "))
        settle(page)
        expect(page).to_have_url(re.compile(rf"/{name}\?"))
        expect(page.get_by_test_id("stException")).to_have_count(0)
        assert page.get_by_test_id("stMain").evaluate("e => e.scrollWidth <= e.clientWidth"), name


@pytest.mark.parametrize("viewport", [PROJECTOR, PHONE])
def test_the_header_names_the_app_links_every_page_and_marks_this_one(visit, viewport):
    page = visit("/", viewport=viewport)
    header = page.locator(".st-key-header")
    expect(header).to_contain_text("Top-k subset sums")
    for entry in PAGES.values():
        expect(header.get_by_role("link", name=entry.title)).to_be_in_viewport(ratio=1)
    expect(page.locator(".st-key-current-page")).to_have_text("Start")
    header.get_by_role("link", name="Sparsity").click()
    expect(page.locator(".st-key-current-page")).to_have_text("Sparsity")


def test_a_link_works_on_a_cold_server_and_after_a_restart(visit):
    port = free_port()
    with serving(port) as first:
        page = visit(f"{first.url}/shifts?n=6&stage=mandatory-static&size=3")
        expect(page.get_by_role("img", name="20 nodes, 19 edges")).to_be_visible()
        expect(page.get_by_test_id("stSidebarNav")).to_have_count(0)
        page.get_by_role("radio", name="Static").first.click()
        expect(page).to_have_url(re.compile("stage=static"))
        link = page.url
        page.goto("about:blank")
    with serving(port):
        page.goto(link)
        expect(page.get_by_role("img", name="20 nodes, 30 edges")).to_be_visible()
        page.goto("about:blank")


def test_back_returns_to_the_view_before(visit):
    page = visit("/start")
    page.get_by_role("link", name="Shifts").last.click()
    expect(page.get_by_role("img", name="12 edges")).to_be_visible()
    settle(page)
    page.get_by_role("button", name="Next stage").click()
    expect(page).to_have_url(re.compile("stage=mandatory-static"))
    page.go_back()
    expect(page.get_by_role("img", name="12 edges")).to_be_visible()
    settle(page)
    page.go_back()
    expect(page.get_by_text("The problem.")).to_be_visible()


@pytest.mark.parametrize(
    "link",
    [
        "/start",
        "/guide?chapter=2",
        "/guide?chapter=5",
        "/guide?chapter=6",
        "/shifts?stage=final",
        "/walk?values=-4,3,7&algorithm=pointers&step=15",
        "/walk?compare=final&step=8",
        "/practice?question=4",
    ],
)
def test_axe_finds_nothing_serious_in_our_components(visit, link):
    page = visit(link)
    ours = '[data-testid^="stBidiComponent"], .bit-strip'
    for theme, palette in {"light": LIGHT, "dark": DARK}.items():
        page.emulate_media(color_scheme=theme)
        expect(page.get_by_test_id("stApp")).to_have_css("color", rgb(palette["ink"]))
        for component in page.locator(".topk").all():
            expect(component).to_have_css("color", rgb(palette["ink"]))
        report = Axe().run(page, context=ours, options={"resultTypes": ["violations"]}).response
        assert report["passes"]
        serious = [v for v in report["violations"] if v["impact"] in ("serious", "critical")]
        assert not [(theme, v["id"], [node["html"] for node in v["nodes"]]) for v in serious]


def rgb(colour):
    return f"rgb{tuple(bytes.fromhex(colour[1:]))}"


def test_graphs_tell_the_truth_about_negative_numbers(server):
    with visitor(server) as load:
        (warning,) = complaints(load("/shifts?stage=final&labels=numbers&values=-4,3,7"))
        assert "falls along 2 edges" in warning  # 3 to −4 + 3, and 3 + 7 to −4 + 3 + 7
        drawn = "".join(each.bidi_component.json for each in load("/start?values=-4,3,7"))
    (figure,) = json.loads(json.loads(drawn)["figures"]).values()
    labels = {node["id"]: node["label"] for node in figure["shared"]["tree"]["nodes"]}
    by_rank = {rank: labels[bits] for bits, rank in figure["parts"][0]["tags"].items()}
    assert (by_rank["2"], by_rank["4"]) == ("−4+3\n= −1", "3\n= 3")


@pytest.mark.parametrize("name", ["start", "shifts?labels=numbers", "walk"])
def test_a_refusal_is_in_sight_and_what_was_typed_is_kept(visit, name):
    page = visit(f"/{name}")
    box = page.get_by_role("textbox", name="Numbers", exact=True)
    box.fill("3, seven, 12")
    box.press("Enter")
    expect(page.get_by_test_id("stAlertContentError")).to_be_in_viewport(ratio=1)
    expect(box).to_have_value("3, seven, 12")
