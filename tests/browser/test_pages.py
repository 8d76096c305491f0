"""What every page owes: links that work, accessibility, and fitting the screen."""

import json
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.driving import free_port, serving, settle
from tests.protocol import complaints, visitor
from topk.draw.palette import DARK, LIGHT
from topk.lesson.contents import PAGES
from topk.lesson.route import PARTS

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


def test_one_next_step_leads_along_the_route_and_on_and_each_page_fits_a_phone(visit):
    page = visit(f"/?{NONSENSE}", viewport=PHONE)
    expect(page.get_by_test_id("stAlertContentWarning")).to_contain_text('sets k to "many"')
    page.get_by_role("link", name="Continue").click()
    addresses = [step.address for part in PARTS.values() for step in part]
    for index, address in enumerate([*addresses, *[*PAGES][7:]]):
        name, _, query = address.partition("?")
        if index:
            page.get_by_role("link", name="Figures (" if name == "figures" else "Next:").click()
        expect(page).to_have_title(re.compile(f"^{PAGES[name].title} "))
        settle(page)
        expect(page).to_have_url(re.compile(rf"/{name}\?{query}"))
        expect(page.get_by_test_id("stException")).to_have_count(0)
        assert page.get_by_test_id("stMain").evaluate("e => e.scrollWidth <= e.clientWidth"), name


@pytest.mark.parametrize("viewport", [{"width": 1024, "height": 768}, PHONE])
def test_the_header_leads_to_every_page_and_marks_this_one(visit, viewport):
    page = visit("/", viewport=viewport)
    header = page.get_by_role("navigation", name="Pages")
    current = header.locator("[aria-current]")
    expect(current).to_have_text("Top-k subset sums")
    titles = [
        "Guide",
        "Shifts",
        "Walk",
        "Trees",
        "Practice",
        "Code",
        "Figures",
        "Sparsity",
        "Large n",
    ]
    links = header.get_by_role("link")
    expect(links).to_have_text(["Top-k subset sums", *titles])
    if viewport != PHONE:
        boxes = [each.bounding_box() for each in [*links.all(), header.get_by_text("More")]]
        assert max(box["y"] for box in boxes) < min(box["y"] + box["height"] for box in boxes)
    header.get_by_text("More").click()
    expect(links).to_have_count(len(PAGES))
    for link in links.all():
        expect(link).to_be_in_viewport(ratio=1)
    header.get_by_role("link", name="Experiments").click()
    expect(current).to_have_text("Experiments")
    expect(current).to_be_hidden()


# As Chrome does it: each text node gives way to <font> elements that hold its translation.
TRANSLATE = """() => {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    if (!text.data.trim() || text.parentElement.closest("style, script, [translate=no]")) continue;
    const font = document.createElement("font");
    font.appendChild(document.createElement("font")).textContent = `«${text.data}»`;
    text.before(font);
    text.remove();
  }
}"""


@pytest.mark.parametrize(
    ("link", "click"),
    [
        ("/shifts?stage=incremental&node=0110", "Next stage"),
        ("/figures?figure=2", "Figure 4"),
    ],
)
def test_translated_text_follows_the_view(visit, link, click):
    def words(page):
        text = page.get_by_test_id("stMain").inner_text()
        return re.sub(r"[«»\s]", "", text)

    page = visit(link)
    before = page.url
    page.evaluate(TRANSLATE)
    if "node" in link:
        assert not re.search(r"«[^»]*\b[01]{4}\b", page.locator(".st-key-place-side").inner_text())
    page.get_by_text(click).first.click()
    expect(page).not_to_have_url(before)
    settle(page)
    assert words(page) == words(visit(page.url))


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
    page.get_by_role("link", name="Shifts", exact=True).click()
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
        "/trees",
        "/practice?question=4",
        "/code",
    ],
)
def test_axe_finds_nothing_serious_in_our_components(visit, link):
    page = visit(link)
    ours = '[data-testid^="stBidiComponent"], .text, .header'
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
        warning = "".join(
            e.html.body for e in load("/shifts?stage=final&labels=numbers&values=-4,3,7")
        )
        assert "falls along 2 edges" in warning  # 3 to −4 + 3, and 3 + 7 to −4 + 3 + 7
        parts = [each.bidi_component for each in load("/start?values=-4,3,7")]
    (drawn,) = (part.json for part in parts if part.component_name == "topk_guide")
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


def test_the_second_half_of_a_double_click_follows_no_other_link(visit):
    page = visit("/shifts")
    header = page.get_by_role("navigation", name="Pages")
    header.get_by_role("link", name="Walk").click()
    # The page moves after the first half, so another link may be under the pointer.
    other = header.get_by_role("link", name="Practice")
    other.dispatch_event("click", {"detail": 2})
    expect(page.get_by_role("button", name="Next step")).to_be_visible()
    settle(page)
    expect(page).to_have_url(re.compile(r"/walk\?"))
