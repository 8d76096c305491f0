import re

import networkx as nx
import pytest
from playwright.sync_api import expect

import topk
from tests.driving import PROJECTOR, click_node, settle
from topk.draw.palette import LIGHT


def test_the_stages_in_turn_have_the_papers_edge_counts(visit):
    page = visit("/shifts")
    for edges in (12, 11, 39, 22, 18, 14):
        expect(page.get_by_role("img", name=f"15 nodes, {edges} edges")).to_be_visible()
        page.get_by_role("button", name=re.compile("(Next|First) stage")).click()


def test_clicking_a_node_explains_its_edges(visit):
    page = visit("/shifts?n=6&stage=mandatory-static&size=3")
    click_node(page, "101010")
    why = page.locator(".st-key-why")
    expect(why).to_contain_text(re.compile(r"kept\s*110010.*dropped\s*101100", re.S))
    expect(page).to_have_url(re.compile("node=101010"))


def test_back_works_with_numbers_and_a_step_sends_no_library_again(visit):
    page = visit("/shifts?labels=numbers&stage=static")
    session, received = page.context.new_cdp_session(page), []
    session.send("Network.enable")
    session.on("Network.webSocketFrameReceived", lambda e: received.append(e["response"]))
    page.get_by_role("button", name="Next stage").click()
    expect(page.get_by_role("img", name="11 edges")).to_be_visible()
    settle(page)
    assert 0 < sum(len(frame["payloadData"]) for frame in received) < 150_000
    page.go_back()
    expect(page.get_by_role("img", name="12 edges")).to_be_visible()


def test_nodes_can_carry_the_users_numbers(visit):
    page = visit("/shifts?labels=numbers&values=5,1,2.5&stage=final")
    page.get_by_role("button", name="Show the graph as text").click()
    expect(
        page.get_by_text("2.5+5, sum 7.5 leads to 1+2.5+5, sum 8.5 (incremental)")
    ).to_be_visible()
    expect(page).to_have_url(re.compile("n=3"))


def test_the_export_is_the_graph_on_screen(visit):
    page = visit("/shifts?n=5&stage=modified-mandatory")
    with page.expect_download() as download:
        page.get_by_role("button", name="GraphML").click()
    exported = nx.read_graphml(download.value.path())
    assert set(exported.edges) == set(topk.build_dag(5, "modified-mandatory").edges)


RECORD_FADES = """() => {
  window.fades = [];
  const animate = HTMLCanvasElement.prototype.animate;
  HTMLCanvasElement.prototype.animate = function (frames, timing) {
    fades.push({ picture: this.toDataURL(), opacity: frames.opacity });
    return animate.call(this, frames, timing);
  };
}"""


@pytest.mark.parametrize(("motion", "count"), [("no-preference", 1), ("reduce", 0)])
def test_a_change_of_stage_fades_unless_motion_is_reduced(visit, motion, count):
    page = visit("/shifts?stage=incremental", reduced_motion=motion)
    expect(page.get_by_role("img", name="39 edges")).to_be_visible()
    page.evaluate(RECORD_FADES)
    page.get_by_role("button", name="Next stage").click()
    expect(page.get_by_role("img", name="22 edges")).to_be_visible()
    expect(page.locator(".graph-fade")).to_have_count(0)
    fades = page.evaluate("fades")
    assert [fade["opacity"] for fade in fades] == [[1, 0]] * count
    assert all(len(fade["picture"]) > 30_000 for fade in fades)  # a blank one is far shorter


def test_a_highlight_stays_on_its_node_when_the_screens_density_changes(visit):
    page = visit("/shifts?stage=final&node=0110")
    expect(page.get_by_role("img", name="14 edges")).to_be_visible()
    screen = page.context.new_cdp_session(page)
    for density in (2, 1):
        metrics = {**PROJECTOR, "deviceScaleFactor": density, "mobile": False}
        screen.send("Emulation.setDeviceMetricsOverride", metrics)
        page.wait_for_function(f"devicePixelRatio === {density}")
        assert colour_inside(page, "0110") == LIGHT["accent"]


def colour_inside(page, bits):
    """The changing layer's colour just inside a node's left side, after a repaint."""
    pixel = page.locator(".graph").evaluate(
        """(graph, id) => {
          const { view } = graph.getRootNode();
          view.repaint();
          const { x, y } = view.nodes.get(id);
          const at = view.network.canvasToDOM({ x: x - view.graph.metrics.boxWidth / 2 + 2, y });
          const ratio = view.overlay.width / view.overlay.clientWidth;
          const ctx = view.overlay.getContext("2d");
          return [...ctx.getImageData(at.x * ratio, at.y * ratio, 1, 1).data];
        }""",
        bits,
    )
    return "#" + bytes(pixel[:3]).hex()
