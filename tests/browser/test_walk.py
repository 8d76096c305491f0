import re
from itertools import combinations

import pytest
from playwright.sync_api import expect

from tests.driving import settle

PAPER = "/walk?values=3,7,12,14&k=15&algorithm=algorithm-1&stage=incremental"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def output(page):
    return page.get_by_role("list", name="Reported subsets").get_by_role("listitem")


def sums(page):
    return [int(text.split("=")[1].replace("−", "-")) for text in output(page).all_text_contents()]


def best(numbers, sizes):
    return sorted(sum(subset) for size in sizes for subset in combinations(numbers, size))


def counter(page, name):
    return page.locator("dl div", has_text=name).locator("dd")


def narration(page):
    return page.locator(".player").get_by_role("status")


def everything(page):
    canvas = page.locator(".graph-overlay").evaluate("canvas => canvas.toDataURL()")
    return page.locator(".lanes").inner_html(), canvas


@pytest.mark.parametrize(
    ("link", "sizes"),
    [
        ("algorithm=local&size=3", [3]),
        ("algorithm=algorithm-1&stage=mandatory-incremental", range(1, 6)),
        ("algorithm=algorithm-2&prune=1", range(1, 6)),
        ("algorithm=pointers", range(1, 6)),
        ("algorithm=eppstein", range(1, 6)),
    ],
)
def test_each_algorithm_plays_to_the_brute_force_answer(visit, link, sizes):
    page = visit(f"/walk?values=9,2,5,2,0&k=20&{link}")
    page.get_by_label("Step size").select_option("extraction")
    page.get_by_label("Speed").select_option("16")
    press(page, "Play")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    expect(narration(page)).to_contain_text("Done")
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()
    assert sums(page) == best([9, 2, 5, 2, 0], sizes)[:20]


def test_forward_then_back_restores_every_panel_with_no_word_to_the_server(visit):
    page = visit(PAPER, reduced_motion="reduce")
    page.evaluate("() => { window.sent = 0; WebSocket.prototype.send = () => window.sent++; }")
    states = [everything(page)]
    for _ in range(56):
        page.keyboard.press("ArrowRight")
        states.append(everything(page))
    assert len(set(states)) == 57
    assert sums(page) == best([3, 7, 12, 14], range(1, 5))
    for state in reversed(states[:-1]):
        page.keyboard.press("ArrowLeft")
        assert everything(page) == state
    assert page.evaluate("window.sent") == 0


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_the_heap_moves_unless_the_visitor_prefers_stillness(visit, motion):
    page = visit(f"{PAPER}&step=14", reduced_motion=motion)
    moving = page.get_by_role("button", name="Next step").evaluate(
        "b => (b.click(), b.getRootNode().getAnimations().map(a => a.effect.target.className))"
    )
    expect(narration(page)).to_contain_text("sinks 2 levels")
    assert (
        ("entry flyer" in moving and len(moving) > 6) if motion == "no-preference" else not moving
    )


def test_keys_link_and_fullscreen(visit):
    page = visit(f"{PAPER}&step=12")
    assert (
        page.locator(".player").bounding_box()["y"]
        + page.locator(".player").bounding_box()["height"]
        <= 768
    )
    press(page, "Next step")
    press(page, "Copy link")
    link = page.evaluate("navigator.clipboard.readText()")
    assert link.endswith("step=13")
    expect(page).to_have_url(link)
    expect(narration(visit(link))).to_have_text(narration(page).inner_text())

    page.bring_to_front()
    page.keyboard.press("End")
    expect(output(page)).to_have_count(15)
    page.keyboard.press("Home")
    expect(output(page)).to_have_count(0)
    page.keyboard.press("Space")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    press(page, "Fullscreen")
    expect(page.locator(".player:fullscreen")).to_have_css("font-size", re.compile(r"^1[5-9]"))


@pytest.mark.parametrize("offset", [0, 10**6], ids=["one line each", "rows that wrap"])
def test_a_long_output_is_whole_and_ends_in_sight(visit, offset):
    numbers = [offset + number for number in (3, 7, 12, 14, 25, 31, 38)]
    page = visit(f"/walk?values={','.join(map(str, numbers))}&k=100&algorithm=pointers")
    for name in ("Last step", "First step", "Last step"):
        press(page, name)
    assert sums(page) == best(numbers, range(1, 8))[:100]
    expect(output(page).last).to_be_in_viewport(ratio=0.9)
    output(page).first.scroll_into_view_if_needed()
    expect(output(page).first).to_be_in_viewport(ratio=0.9)
    page.get_by_label("Step size").select_option("extraction")
    press(page, "Previous step")
    press(page, "Previous step")
    expect(output(page)).to_have_count(99)
    expect(output(page).last).to_be_in_viewport(ratio=0.9)


def test_a_link_sets_the_step_size_and_keys_work_after_a_menu(visit):
    page = visit(f"{PAPER}&stride=extraction")
    page.get_by_role("combobox", name="Algorithm").click()
    page.get_by_role("option", name="Four pointers").click()
    expect(page.get_by_text("p3: the last 1")).to_be_visible()
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    expect(output(page)).to_have_count(3)
    expect(page).to_have_url(re.compile("stride=extraction"))


def test_sums_of_five_digits_fit_their_heap_entries(visit):
    page = visit("/walk?values=20000,20001,20002,20003&stage=incremental&extraction=6")
    widths = page.locator(".entry b").evaluate_all(
        "all => all.map((sum) => sum.scrollWidth - sum.clientWidth)"
    )
    assert set(widths) == {0}


def test_a_graph_with_no_room_waits_for_some(visit):
    page = visit(PAPER)
    page.locator(".graph").evaluate("graph => { graph.style.flex = '0 0 10px'; }")
    press(page, "Fit the graph")
    page.locator(".graph").evaluate("graph => { graph.style.flex = ''; }")
    press(page, "Last step")
    expect(output(page)).to_have_count(15)


def test_compare_shows_duplicates_vanish(visit):
    page = visit(PAPER)
    press(page, "Examples")
    page.get_by_role("menuitem", name="Why thin the graph").click()
    expect(page.locator(".lane")).to_have_count(2)
    press(page, "Last step")
    expect(counter(page, "Duplicates")).to_have_text(["25", "0"])
    expect(counter(page, "Peak")).to_have_text(["8", "2"])


def test_a_negative_number_is_flagged_and_then_repaired(visit):
    page = visit("/walk?values=-1,1&k=3&algorithm=algorithm-2")
    press(page, "⚠ Where it goes wrong")
    expect(narration(page)).to_contain_text("adds the negative number −1")
    assert sums(page) == [-1, 1, 0]
    page.get_by_text("Repair", exact=True).click()
    expect(page.get_by_role("button", name="Where it goes wrong")).to_have_count(0)
    press(page, "Last step")
    assert sums(page) == [-1, 0, 1]


def test_an_implicit_walk_can_hide_what_it_has_not_created(visit):
    page = visit("/walk?values=3,7,12,14&algorithm=pointers&extraction=3&rest=hidden")
    expect(page.locator(".fields .parent td")).to_have_text(["0", "2", "2", "0", "2", "10"])
    press(page, "Show the graph as text")
    nodes = page.get_by_role("list", name="Graph as text").get_by_role("listitem")
    expect(nodes).to_have_count(4)
    page.get_by_label("The rest of G").select_option("ghosted")
    expect(nodes).to_have_count(15)


def test_a_long_trace_is_cut_with_a_notice(visit):
    page = visit("/walk?values=1,2,3,4,5,6,7,8,9,10&k=1023&stage=incremental")
    notice = page.get_by_test_id("stAlert").inner_text()
    press(page, "Last step")
    count = int(re.search(r"cut after (\d+)", notice)[1])
    assert sums(page) == best(range(1, 11), range(1, 11))[:count]


def test_the_downloaded_file_plays_offline(visit, tmp_path):
    page = visit(PAPER)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as HTML").click()
    download.value.save_as(tmp_path / "walk.html")
    settle(page)
    offline = visit((tmp_path / "walk.html").as_uri() + "?step=1", offline=True)
    expect(output(offline)).to_have_count(1)
    press(offline, "Last step")
    assert sums(offline) == best([3, 7, 12, 14], range(1, 5))
    expect(offline).to_have_url(re.compile("step=56"))


PAINTED_BESIDE_THE_EDGE = """player => {
  const { view, state } = player.getRootNode().player.lanes[0].graph;
  const [from, to] = [state.round[0], state.step].map((step) => view.nodes.get(step.node));
  const { x, y } = view.network.canvasToDOM({ x: to.x + 20, y: (from.y + to.y) / 2 });
  const pixels = player.querySelector(".graph-overlay").getContext("2d");
  return pixels.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data[3] > 0;
}"""


def test_a_banner_leaves_the_followed_edge_in_sight(visit):
    page = visit(f"{PAPER}&step=12")
    expect(narration(page)).to_contain_text(re.compile("In 1100.*giving 1010.*duplicate"))
    assert not page.locator(".player").evaluate(PAINTED_BESIDE_THE_EDGE)


# How often the ink stops and starts along the middle of each edge's longest straight part.
BREAKS_IN_EDGES = """player => {
  const { view } = player.getRootNode().player.lanes[0].graph;
  const canvas = view.surface.querySelector("canvas");
  const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const isInk = (x, y) => {
    const at = 4 * (Math.round(y) * width + Math.round(x));
    return Math.abs(data[at] - data[at + 2]) > 40;  // coloured, unlike the paper and the bands
  };
  return view.graph.edges.map((edge) => {
    const corners = view.base.corners(edge).map((corner) => view.network.canvasToDOM(corner));
    const length = ([a, b]) => Math.hypot(a.x - b.x, a.y - b.y);
    const parts = corners.slice(1).map((corner, index) => [corners[index], corner]);
    const [a, b] = parts.sort((p, q) => length(q) - length(p))[0];
    const inked = Array.from({ length: 60 }, (_, index) => {
      const share = 0.2 + index / 100;
      const [x, y] = [a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)];
      return isInk(x, y) || isInk(x - 1, y) || isInk(x, y - 1);
    });
    return [edge.kind, inked.filter((ink, index) => index && ink !== inked[index - 1]).length];
  });
}"""


def test_static_edges_are_solid_and_incremental_ones_dashed_as_the_legend_says(visit):
    page = visit("/walk")
    breaks = page.locator(".player").evaluate(BREAKS_IN_EDGES)
    assert {(kind, count > 0) for kind, count in breaks} == {
        ("static", False),
        ("incremental", True),
    }
    expect(page.locator(".edge-key.is-static")).to_have_css("border-top-style", "solid")
    expect(page.locator(".edge-key.is-incremental")).to_have_css("border-top-style", "dashed")
