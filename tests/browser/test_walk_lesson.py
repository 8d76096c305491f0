"""What the Walk page teaches, and how it sits on a screen. test_walk.py covers the player."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_walk import counter, narration, press
from tests.driving import settle

FIVE = "/walk?values=3,7,12,14,25"
PHONE = {"width": 390, "height": 844}

LABELS_ON_SCREEN = """player => player.getRootNode().player.lanes.map(({ graph: { view } }) => ({
  pixels: view.graph.metrics.fontSize * view.network.getScale(),
  labels: Object.fromEntries(view.graph.nodes.map((node) => [node.id, node.label])),
  strength: view.strength,
}))"""
RECORD_NARRATION = """status => {
  window.told = [];
  const words = (change) => change.addedNodes[0].textContent;
  const note = (changes) => told.push(...changes.map(words));
  new MutationObserver(note).observe(status, { childList: true });
}"""


def test_four_pointers_shows_what_a_node_stores(visit):
    page = visit(f"{FIVE}&k=31&algorithm=pointers&step=59")
    expect(narration(page)).to_contain_text("In 10110, position 1 moves to 2, giving 01110")
    table = page.get_by_role("table", name="Children of the current node")
    expect(table.get_by_text("p4: the next 1 after p1")).to_be_visible()
    expect(table.locator(".parent td")).to_have_text(["3", "1", "4", "4", "3", "29"])
    changes = ["3 → 2", "1 → 0", "4", "4 → 3", "3", "29 → 33"]
    expect(table.locator(".outcome-insert td")).to_have_text(changes)
    expect(table.locator(".outcome-skip")).to_have_count(2)
    tails = page.get_by_role("img", name="01110 has 3, 4, sharing its parent’s cells from 4 on")
    expect(tails.locator(".tail-cell")).to_have_text(["4", "3"])
    expect(page.locator(".digit")).to_have_count(0)
    page.get_by_role("link", name="Guide, chapter 5").click()
    page.wait_for_url("**/guide?chapter=5*")


@pytest.mark.parametrize("compare", ["none", "algorithm-2"])
def test_playing_passes_over_missing_children_and_stepping_does_not(visit, compare):
    page = visit(f"/walk?values=3,7,12&k=3&algorithm=pointers&compare={compare}")
    status = narration(page).first
    status.evaluate(RECORD_NARRATION)
    page.get_by_label("Speed").select_option("16")
    press(page, "Play")
    expect(status).to_contain_text("Done")
    told = page.evaluate("told")
    assert len(told) == 3 + 4 + 1  # extractions, children, the end
    assert not any("has no" in sentence for sentence in told)
    press(page, "Previous step")
    expect(status).to_contain_text(re.compile(r"110 \(sum \d+\) has no incremental child"))


@pytest.mark.parametrize("link", ["k=15&stage=final", "k=63", "k=20&compare=eppstein"])
def test_sums_stay_on_the_nodes_of_six_numbers(visit, link):
    page = visit(f"{FIVE},31&{link}")
    lanes = page.locator(".player").evaluate(LABELS_ON_SCREEN)
    for lane in lanes:
        assert lane["pixels"] >= (11 if len(lanes) == 1 else 9)
        assert lane["labels"]["101000"].endswith("15")
    assert lanes[0] == lanes[-1]


def test_a_close_up_can_give_way_to_the_whole_graph(visit):
    page = visit(f"{FIVE},31&k=5&stage=final")
    expect(page.get_by_role("img", name="7 nodes, 6 edges")).to_be_visible()
    page.get_by_label("How much of the graph").select_option("whole")
    expect(page.get_by_role("img", name="63 nodes, 62 edges")).to_be_visible()


def test_the_final_tree_needs_a_heap_but_has_no_duplicates(visit):
    page = visit(f"{FIVE}&k=15&algorithm=algorithm-1&stage=final")
    expect(page.get_by_text("In the final tree no node is reached twice")).to_be_visible()
    expect(page.get_by_role("img", name="31 nodes, 30 edges")).to_be_visible()
    press(page, "Last step")
    expect(counter(page, "Duplicates")).to_have_text("0")
    assert int(counter(page, "Peak").inner_text()) > 2


def test_on_a_phone_the_picture_comes_first(visit):
    page = visit("/walk", viewport=PHONE)
    assert page.locator(".graph").bounding_box()["y"] < PHONE["height"] / 3
    expect(narration(page)).to_be_in_viewport()
    algorithm, speed = page.get_by_role("combobox", name="Algorithm"), page.get_by_label("Speed")
    expect(algorithm).to_be_hidden()
    expect(speed).to_be_hidden()
    press(page, "Playback settings")
    expect(speed).to_be_visible()
    press(page, "Next step")
    page.get_by_text("Settings", exact=True).click()
    settle(page)
    expect(algorithm).to_be_in_viewport()
    expect(narration(page)).to_contain_text("rank 1")


@pytest.mark.parametrize("size", [(1366, 768), (1920, 1080), (1100, 1400)], ids=str)
def test_the_text_below_is_in_its_place_without_the_player(visit, size):
    page = visit("/walk", viewport={"width": size[0], "height": size[1]})
    text = page.get_by_text("The picture.")
    with_player = text.bounding_box()["y"]
    page.locator(".player").evaluate("player => player.remove()")
    assert text.bounding_box()["y"] == pytest.approx(with_player, abs=1)
