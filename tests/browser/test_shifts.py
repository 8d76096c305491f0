import re
from itertools import combinations
from urllib.parse import parse_qsl, urlsplit

import networkx as nx
import pytest
from playwright.sync_api import expect

import topk
from tests.browser.steps import exported_file
from tests.draw.ink import as_points, curve, faults, with_marks
from tests.driving import PROJECTOR, click_node, settle
from topk.draw.palette import LIGHT
from topk.model.stages import MANDATORY_STATIC

PHONE = {"width": 390, "height": 844}


def test_the_stages_in_turn_have_the_papers_edge_counts(visit):
    page = visit("/shifts")
    for edges in (12, 11, 39, 22, 18, 14):
        expect(page.get_by_role("img", name=f"15 nodes, {edges} edges")).to_be_visible()
        page.get_by_role("button", name=re.compile("(Next|First) stage")).click()


def test_clicking_a_node_explains_its_edges(visit):
    page = visit("/shifts?n=6&stage=mandatory-static&size=3")
    click_node(page, "101010")
    why = page.locator(".text.why")
    expect(why).to_contain_text(re.compile(r"kept\s*110010.*dropped\s*101100", re.S))
    expect(page).to_have_url(re.compile("node=101010"))
    assert why.inner_text().count(MANDATORY_STATIC.by_eye) == 1
    expect(page.get_by_text("every band becomes a tree")).to_be_in_viewport(ratio=1)
    for on_the_path in ("111000", "110100", "110010"):
        assert colour_inside(page, on_the_path) == LIGHT["accent-tint"]
    assert colour_inside(page, "101100") != LIGHT["accent-tint"]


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
    exported = nx.read_graphml(exported_file(page, "GraphML"))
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

    def set_density(density):
        metrics = {**PROJECTOR, "deviceScaleFactor": density, "mobile": False}
        screen.send("Emulation.setDeviceMetricsOverride", metrics)
        page.wait_for_function(f"devicePixelRatio === {density}")

    def expect_both_layers_at(density):
        for canvas in page.locator(".graph canvas").all():
            pixels = density * canvas.evaluate("canvas => canvas.clientWidth")
            expect(canvas).to_have_js_property("width", pixels)
        assert colour_inside(page, "0110") == LIGHT["accent"]

    set_density(2)  # Chromium's emulation tells no media query, so only a repaint can notice
    assert colour_inside(page, "0110") == LIGHT["accent"]
    expect_both_layers_at(2)
    set_density(3)
    page.emulate_media(reduced_motion="reduce")  # now it checks them all, as a real change would
    expect_both_layers_at(3)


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


RECORD_LABELS = """(graph) => {
  const { view } = graph.getRootNode();
  const ctx = view.overlay.getContext("2d");
  const labels = [];
  ctx.fillText = (text, x, y) => {
    const { a: scale, e: left, f: top } = ctx.getTransform();
    const [width, height] = [ctx.measureText(text).width, parseFloat(ctx.font.match(/[\\d.]+px/))];
    labels.push([text, left + x * scale, top + y * scale, width * scale, height * scale]);
  };
  view.repaint();
  return labels;
}"""


def test_a_selected_nodes_relatives_are_labelled_among_dots(visit):
    node = "01011001"
    page = visit(f"/shifts?n=8&stage=incremental&node={node}")
    expect(page.get_by_role("img", name="255 nodes")).to_be_visible()
    labels = page.locator(".graph").evaluate(RECORD_LABELS)
    relatives = nx.all_neighbors(topk.build_dag(8, "incremental"), node)
    assert sorted(text for text, *_ in labels) == sorted([node, *relatives])
    for (_, x1, y1, width, height), (_, x2, y2, *_) in combinations(labels, 2):
        assert height > 11.5
        assert abs(x1 - x2) > width or abs(y1 - y2) > height


# Each path that the graph paints, as a list of subpaths, with how it was painted.
RECORD_PATHS = """(graph) => {
  const { view } = graph.getRootNode();
  const ctx = view.surface.querySelector("canvas").getContext("2d");
  const painted = { lines: [], heads: [], arms: [] };
  window.Path2D = class {
    parts = [];
    moveTo(...point) { this.parts.push([point]); }
    lineTo(...point) { this.parts.at(-1).push(point); }
    quadraticCurveTo(...points) { this.parts.at(-1).push(points); }
  };
  let arrowsBefore = 0;
  ctx.stroke = (path) => {
    const isCross = !ctx.getLineDash().length && ctx.strokeStyle === view.colours.alert;
    if (!isCross) arrowsBefore = painted.lines.length;
    painted[isCross ? "arms" : "lines"].push(...(path?.parts ?? []));
  };
  ctx.fill = (path) => {
    path?.parts.forEach((part, i) => painted.heads.push([arrowsBefore + i, part]));
  };
  view.repaint = () => {};
  view.network.redraw();
  return painted;
}"""


@pytest.mark.parametrize("viewport", [PROJECTOR, PHONE], ids=["wide", "narrow"])
def test_on_screen_no_mark_touches_another_edge_and_no_edges_share_a_track(visit, viewport):
    page = visit("/shifts?n=5&stage=mandatory-incremental", viewport)
    expect(page.get_by_role("img", name="52 edges")).to_be_visible()
    painted = page.locator(".graph").evaluate(RECORD_PATHS)
    lines = [curve([as_points(command) for command in line]) for line in painted["lines"]]
    heads = {index: [complex(*point) for point in head] for index, head in painted["heads"]}
    arms = [[complex(*point) for point in arm] for arm in painted["arms"]]
    assert (len(lines), len(heads)) == (52 + 49, 52)
    assert not list(faults(with_marks(lines, heads, arms)))


def link_parameters(page, name):
    href = page.get_by_role("link", name=name).get_attribute("href")
    return dict(parse_qsl(urlsplit(href).query))


def test_a_stage_names_its_faults_and_leads_to_its_chapter_and_its_walk(visit):
    final = {"values": "3,7,12,14,25", "k": "15", "algorithm": "algorithm-1", "stage": "final"}
    page = visit("/shifts?stage=mandatory-static")
    expect(page.locator(".text.problems")).to_contain_text("4 separate bands")
    assert link_parameters(page, "Guide, chapter") == {"chapter": "3"}
    assert link_parameters(page, "Walk this stage")["algorithm"] == "local"
    page.get_by_role("button", name="Next stage").click()
    expect(page.locator(".text.problems")).to_contain_text(re.compile("25 duplicates.* 360 "))
    page.get_by_text("6\u2002Final").click()
    expect(page.locator(".text.problems")).to_contain_text("0 duplicates")
    settle(page)
    assert link_parameters(page, "Guide, chapter") == {"chapter": "4"}
    assert link_parameters(page, "Walk this stage") == final


def test_the_walk_keeps_the_visitors_own_numbers(visit):
    page = visit("/shifts?labels=numbers&values=5,1,2&stage=final")
    page.get_by_role("link", name="Walk this stage").click()
    expect(page).to_have_url(re.compile(r"/walk\?(?=.*values=5%2C1%2C2&)(?=.*stage=final)"))


def test_on_a_phone_the_picture_comes_first_and_the_settings_fold_away(visit):
    page = visit("/shifts", PHONE)
    graph, button = page.locator(".graph"), page.get_by_role("button", name="Next stage")
    expect(graph).to_be_in_viewport(ratio=1)
    expect(button).to_be_in_viewport(ratio=1)
    assert graph.bounding_box()["y"] < button.bounding_box()["y"]
    expect(page.get_by_text("Show changes")).to_be_hidden()
    page.get_by_text("Settings").click()
    expect(page.get_by_text("Show changes")).to_be_visible()


# A component's script starts only once the shared scripts have arrived. This holds them back.
HOLD_SCRIPTS = """
  const held = new Promise((resolve) => { window.releaseScripts = resolve; });
  let shared;
  Object.defineProperty(window, "topkShared", {
    get: () => shared,
    set: (promise) => { shared = held.then(() => promise); },
  });
"""


def test_the_text_below_a_graph_stays_put_when_its_script_arrives(visit):
    page = visit("/shifts")
    page.add_init_script(HOLD_SCRIPTS)
    page.reload()
    settle(page)
    button = page.get_by_role("button", name="Next stage")
    expect(page.locator(".graph")).to_have_count(0)
    before = button.bounding_box()
    page.evaluate("releaseScripts()")
    expect(page.get_by_role("img", name="12 edges")).to_be_visible()
    assert button.bounding_box() == before


def test_reasons_are_given_in_the_terms_of_the_labels(visit):
    page = visit("/shifts?labels=numbers&values=3,7,12,14&stage=final&node=0110")
    side = page.locator(".st-key-place-side")
    expect(side).to_contain_text(re.compile(r"edges of \{7, 12\}.*kept\s*\{3, 12\}", re.S))
    assert not re.search(r"[01]{4}|\b[01]s?\b(?! duplicates)", side.inner_text())


def test_the_walk_has_as_many_numbers_as_the_picture_after_an_earlier_walk(visit):
    page = visit("/shifts?n=6")
    numbers = page.get_by_role("textbox", name="Numbers", exact=True)
    page.get_by_role("link", name="Walk this stage").click()
    expect(numbers).to_have_value("3, 7, 12, 14, 25, 31")
    page.get_by_role("navigation", name="Pages").get_by_role("link", name="Shifts").click()
    expect(page.get_by_role("img", name="63 nodes")).to_be_visible()
    settle(page)
    page.get_by_role("slider").press("ArrowLeft")
    expect(page.get_by_role("img", name="31 nodes")).to_be_visible()
    settle(page)
    page.get_by_role("link", name="Walk this stage").click()
    expect(numbers).to_have_value("3, 7, 12, 14, 25")
