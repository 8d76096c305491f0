import re

import networkx as nx
from playwright.sync_api import expect

from tests.driving import settle


def label_size(page):
    return page.locator(".topk").evaluate(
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
    expect(page).to_have_url(re.compile("figure=1&n=6.*statement=one-parent"))
    assert label_size(page) >= 13

    with page.expect_download() as download:
        page.get_by_role("button", name="GraphML").click()
    assert nx.read_graphml(download.value.path()).number_of_edges() == 19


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
    page.get_by_text("Compare with your copy").click()
    expect(page.get_by_role("textbox")).to_have_value(text)


def test_on_a_phone_the_figure_comes_first_and_a_statement_leads_back_to_it(visit):
    page = visit("/figures?figure=3", viewport={"width": 390, "height": 844})
    figure = page.get_by_role("img", name="G for n = 4")
    expect(figure).to_be_in_viewport(ratio=0.9)
    assert figure.bounding_box()["y"] < page.get_by_text("Figure 1", exact=True).bounding_box()["y"]
    page.get_by_text("The bottom node of").click()
    expect(page).to_have_url(re.compile("statement=bottom-nodes"))
    expect(figure).to_be_in_viewport(ratio=0.9)


def test_a_list_that_a_reload_would_lose_says_so(visit):
    page = visit("/figures?figure=5&panel=paste&edges=1000-0010")
    expect(page.locator(".legend")).to_contain_text("not an edge")
    warning = page.get_by_text("a reload or a link will not keep it")
    expect(warning).to_have_count(0)
    page.get_by_role("textbox").fill("1000 -> 0100\n" * 200)
    page.get_by_role("button", name="Compare", exact=True).click()
    expect(warning).to_be_visible()
