import re
from io import BytesIO

import networkx as nx
from PIL import Image
from playwright.sync_api import expect

from tests.browser.steps import exported_file, go_to
from tests.driving import click_node, settle
from tests.hosting import python_ready

PASTE = """(bytes) => {
  const clipboardData = new DataTransfer();
  clipboardData.items.add(new File([new Uint8Array(bytes)], "image.png", { type: "image/png" }));
  document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}"""


def png(width):
    file = BytesIO()
    Image.new("RGB", (width, 200), "red").save(file, "PNG")
    return file.getvalue()


def label_size(page):
    return page.locator(".topk.still").evaluate(
        "({parentNode: {view}}) => view.network.getScale() * view.graph.metrics.fontSize"
    )


def test_figures_open_as_printed_and_legible_and_light_their_statements(visit):
    page = visit("/figures?figure=3")
    expect(page.get_by_role("img", name="G for n = 4")).to_have_accessible_name(
        re.compile("22 edges")
    )
    assert label_size(page) >= 13

    page.get_by_text("Figure 1", exact=True).click()
    expect(page.get_by_role("img", name="n = 6")).to_have_accessible_name(re.compile("19 edges"))
    page.get_by_text("101010 is a static shift").click()
    expect(page.locator(".legend")).to_contain_text("not an edge")
    expect(page).to_have_url(re.compile("figure=1.*&n=6.*statement=one-parent"))
    assert label_size(page) >= 13

    assert nx.read_graphml(exported_file(page, "GraphML")).number_of_edges() == 19


def test_a_statement_stays_chosen_when_its_verdict_turns(visit):
    page = visit("/figures?figure=2&statement=incremental-test")
    page.get_by_role("slider").press("ArrowRight")
    expect(page.get_by_role("radio", name="✗ fails")).to_be_checked()
    expect(page.get_by_text("10010 and 01101 pass the test")).to_be_visible()


def test_pasted_edges_are_compared_and_stay_text(visit):
    page = visit("/figures?figure=5&panel=paste")
    text = "0100 → 1100\n0001->1001\n1000 -> 0011\n**bold** <b>x</b>"
    page.get_by_role("textbox").fill(text)
    page.get_by_role("button", name="Compare", exact=True).click()
    for words in ("Extra in your list: 1", "Not a shift at all: 1", "Missing from your list: 13"):
        expect(page.get_by_text(words)).to_be_visible()
    expect(page.get_by_text('Line 4, "**bold** <b>x</b>"')).to_be_visible()

    page.get_by_text("What the paper says").click()
    expect(page.get_by_text("statements hold")).to_be_visible()
    settle(page)
    go_to(page, "Shifts")
    go_to(page, "Figures")
    page.get_by_text("Paste its edges").click()
    expect(page.get_by_role("textbox")).to_have_value(text)


def test_on_a_phone_the_figure_comes_first_and_a_statement_leads_back_to_it(visit):
    page = visit("/figures?figure=3", viewport={"width": 390, "height": 844})
    figure = page.get_by_role("img", name="G for n = 4")
    expect(figure).to_be_in_viewport(ratio=0.9)
    page.get_by_text("The bottom node of").click()
    expect(page).to_have_url(re.compile("statement=bottom-nodes"))
    expect(figure).to_be_in_viewport(ratio=0.9)


def test_a_list_that_a_link_cannot_carry_says_so(visit):
    page = visit("/figures?figure=5&panel=paste&edges=1000-0010")
    expect(page.locator(".legend")).to_contain_text("not an edge")
    warning = page.get_by_text("a link will not carry it")
    expect(warning).to_have_count(0)
    page.get_by_role("textbox").fill("1000 -> 0100\n" * 200)
    page.get_by_role("button", name="Compare", exact=True).click()
    expect(warning).to_be_visible()


def test_a_screenshot_is_compared_node_by_node_and_kept(visit):
    page = visit("/figures?figure=2&panel=screenshot")
    picture = page.get_by_role("img", name="Your copy of Figure 2")
    page.evaluate(PASTE, list(png(300)))
    expect(picture).to_have_js_property("naturalWidth", 300)
    file = {"name": "<b>paper</b>.png", "mimeType": "image/png", "buffer": b"%PDF-1.7"}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_role("alert")).to_contain_text("“<b>paper</b>.png” is not a picture")
    expect(picture).to_be_in_viewport(ratio=1)

    page.get_by_role("button", name="Same, next node").click()
    arrows = page.locator(".arrows label")
    expect(arrows).to_have_text(["0010", "1100", "0110", "0101"])  # of 0100, as §3.3 says
    page.get_by_role("checkbox", name="0101").click()
    click_node(page, "0110")
    page.get_by_label("Add an arrow").select_option("0101")

    go_to(page, "Shifts")
    go_to(page, "Figures")
    expect(picture).to_have_js_property("naturalWidth", 300)
    expect(page.get_by_text("checked 3 of 15 nodes, and marked 2 differences")).to_be_visible()
    expect(page.get_by_text("0100 → 0101 is missing from your copy")).to_be_visible()
    expect(page.get_by_text("0110 → 0101 is only in your copy")).to_be_attached()

    page.get_by_text("Figure 5", exact=True).click()
    expect(page.get_by_text("screenshot of the printed Figure 5")).to_be_visible()
    for _ in range(15):
        expect(page.get_by_text("agrees with")).to_have_count(0)
        page.get_by_role("button", name="Same, next node").click()
    expect(page.get_by_text("agrees with Figure 5: all 15 nodes and 14 edges")).to_be_visible()


def test_the_site_has_the_figures_with_their_checks_and_downloads(tab, site):
    tab.goto(site + "figures.html?figure=5&panel=paste&edges=1000-0010")
    python_ready(tab)
    expect(tab.get_by_text("Not a shift at all: 1")).to_be_visible()
    tab.get_by_text("What the paper says").click()
    tab.get_by_text("Figure 1", exact=True).click()
    expect(tab.get_by_text("3 of 3 statements hold at n = 6")).to_be_visible()
    assert nx.read_graphml(exported_file(tab, "GraphML")).number_of_edges() == 19
    tab.get_by_text("Compare with your copy").click()
    expect(tab.get_by_text("Node 1 of 20")).to_be_visible()
    tab.evaluate(PASTE, list(png(4000)))
    expect(tab.get_by_role("img", name="Your copy")).to_have_js_property("naturalWidth", 2000)
