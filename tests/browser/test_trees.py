import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import topk
from tests.driving import settle

PHONE = {"width": 390, "height": 844}


def drawn_edges(page):
    edges = page.locator(".trees").evaluate(
        "e => [...e.getRootNode().trees.graph.view.edges.keys()]"
    )
    return {tuple(edge.split(">")) for edge in edges}


def parameters(page):
    return dict(parse_qsl(urlsplit(page.url).query))


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_it_opens_on_the_papers_tree_and_fits_a_projector(visit):
    page = visit("/trees")
    expect(page.get_by_role("img", name="31 nodes, 30 edges")).to_be_visible()
    assert drawn_edges(page) == set(topk.build_dag(5, "final").edges)
    for part in (".rule", ".answers", ".race", ".challenges"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(page.get_by_text("Leave the numbers unsorted")).to_be_in_viewport()


def test_leaves_are_marked_on_the_picture(visit):
    is_underlined = """(page, id) => {
      const { view } = page.getRootNode().trees.graph;
      const { x, y } = view.nodes.get(id);
      const at = view.network.canvasToDOM({ x, y: y + view.graph.metrics.boxHeight / 2 });
      return view.overlay.getContext("2d").getImageData(at.x, at.y, 1, 1).data[3] > 0;
    }"""
    trees = visit("/trees?n=3").locator(".trees")
    marked = {bits for bits in ("001", "101", "011", "111") if trees.evaluate(is_underlined, bits)}
    assert marked == {"001", "111"}


def test_a_rule_is_built_as_a_sentence_and_back_undoes_it(visit):
    page = visit("/trees?n=4")
    page.get_by_label("Move 2").select_option(label="give it no parent")
    expect(page.get_by_text("11 of 15 subsets cut off")).to_be_visible()
    expect(page.get_by_text("left out of the race")).to_be_visible()
    expect(page.get_by_label("Move 3")).to_be_hidden()
    page.get_by_label("Move 1").focus()
    page.get_by_label("Move 1").select_option("last-left")
    page.get_by_label("Move 2").select_option("drop-first")  # without waiting for the first
    expect(page.get_by_text("That grows with n")).to_be_visible()
    settle(page)
    expect(page.get_by_label("Move 1")).to_be_focused()
    assert parameters(page)["rule"] == "last-left,drop-first"
    assert drawn_edges(page) == set(topk.build_tree(4, "last-left,drop-first").edges)
    press(page, "Nearest")
    expect(page.get_by_text("No tree of shifts has a smaller heap")).to_be_visible()
    settle(page)
    page.go_back()
    expect(page.get_by_label("Move 1")).to_have_value("last-left")


def test_a_large_tree_is_drawn_and_fewer_numbers_shrink_it(visit):
    page = visit("/trees?n=8&rule=first-left")
    expect(page.get_by_role("img", name="255 nodes")).to_be_visible()
    page.get_by_role("textbox", name="Numbers").fill("5, 1, 2")
    page.keyboard.press("Enter")
    expect(page.get_by_role("img", name=": 7 nodes")).to_be_visible()


def test_an_unknown_move_gets_a_notice(visit):
    page = visit("/trees?rule=hop,drop-first")
    expect(page.get_by_text(re.compile("The link sets rule to .hop,drop-first"))).to_be_visible()
    expect(page.get_by_role("button", name="The paper’s", pressed=True)).to_be_visible()


def test_unsorted_numbers_break_the_order(visit):
    page = visit("/trees?values=7,3")
    expect(page.get_by_text("No edge lowers the sum")).to_be_visible()
    page.get_by_text("Leave the numbers unsorted").click()
    expect(page.get_by_text("1 edge lowers the sum")).to_be_visible()


def test_challenges_mark_themselves_and_survive_a_reload(visit):
    page = visit("/trees")
    press(page, "Challenge 3")
    press(page, "Show its race")
    expect(page.get_by_text("Paper: 5")).to_be_visible()
    page.get_by_label("Move 1").select_option("first-left")
    expect(page.get_by_text("with 4 against 5")).to_be_visible()
    expect(page.get_by_role("button", name="Challenge 3, solved", pressed=True)).to_be_visible()
    expect(page.get_by_role("button", name="Challenge 4", exact=True)).to_be_visible()
    press(page, "Nearly equal")
    expect(page.get_by_text("The paper wins")).to_be_visible()
    press(page, "Another list")
    expect(page.get_by_text(re.compile("list, no. 2", re.I))).to_be_visible()
    press(page, "Eppstein’s")
    expect(page).to_have_url(re.compile("rule=last-left"))
    page.reload()
    expect(page.get_by_role("button", name="Challenge 4, solved")).to_be_visible()


@pytest.mark.parametrize(("link", "lanes"), [("Walk this tree", 1), ("Beside the paper’s", 2)])
def test_the_tree_can_be_walked(visit, link, lanes):
    page = visit("/trees?rule=last-after-zero,drop-first&n=4")
    page.get_by_role("link", name=link).click()
    expect(page.get_by_role("list", name="Reported subsets")).to_have_count(lanes)
    assert parameters(page)["rule"] == "last-after-zero,drop-first"
    page.go_back()
    expect(page.get_by_label("Move 1")).to_have_value("last-after-zero")


def test_nothing_is_wider_than_a_phone(visit):
    trees = visit("/trees?rule=drop-last,first-left", viewport=PHONE).locator(".trees")
    expect(trees).to_be_visible()
    assert trees.evaluate("e => e.scrollWidth <= e.clientWidth")
