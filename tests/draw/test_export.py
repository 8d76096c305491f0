import re
import shutil
import subprocess
from itertools import pairwise
from xml.etree import ElementTree

import networkx as nx
import pytest

import topk
from tests.markup import NAMES
from topk.draw.export import to_graphml, to_svg, to_tikz
from topk.draw.highlights import Highlights
from topk.draw.palette import LIGHT
from topk.draw.picture import draw_stage
from topk.lesson.shifts.selection import select
from topk.model.stages import STAGES
from topk.model.subsets import all_subsets
from topk.pagekit.graph import graph_exports

needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
AWKWARD = [*NAMES, "Café \x07 東京", "[a] \\ b"]


def with_names():
    labels = {subset: (name, name) for subset, name in zip(all_subsets(3), AWKWARD, strict=True)}
    return draw_stage(3, STAGES["final"], labels=labels)


@pytest.mark.parametrize("stage", STAGES)
def test_each_format_holds_the_graphs_edges(stage):
    picture, graph = draw_stage(5, STAGES[stage], changes=True), topk.build_dag(5, stage)
    read_back = nx.parse_graphml(to_graphml(picture))
    assert set(read_back.edges(data="kind")) == set(graph.edges(data="kind"))
    paths = ElementTree.fromstring(to_svg(picture)).findall("{*}path[@data-parent]")
    assert {(p.get("data-parent"), p.get("data-child")) for p in paths} == set(graph.edges)
    assert set(re.findall(r"% (\d+) -> (\d+)", to_tikz(picture))) == set(graph.edges)


def test_kinds_of_edge_differ_without_colour():
    svg = to_svg(draw_stage(4, STAGES["final"], changes=True))
    looks = set(re.findall(r'stroke="([^"]+)" stroke-width="1.5" stroke-dasharray="([^"]+)"', svg))
    assert len({dashes for _, dashes in looks}) == len(looks) == 3


def test_names_stay_text_in_svg_and_graphml():
    texts = {e.text for e in ElementTree.fromstring(to_svg(with_names())).findall("{*}text")}
    assert texts >= set(NAMES)
    labels = {label for _, label in nx.parse_graphml(to_graphml(with_names())).nodes(data="label")}
    assert labels >= {f"{name}\n{name}" for name in NAMES}


@needs_tex
@pytest.mark.parametrize(
    "picture",
    [
        draw_stage(1, STAGES["static"]),
        draw_stage(4, STAGES["mandatory-incremental"], changes=True),
        draw_stage(8, STAGES["final"]),
        with_names(),
    ],
    ids=["one node", "figure 3", "n = 8", "names"],
)
def test_tikz_compiles_to_one_page(picture, tmp_path):
    (tmp_path / "figure.tex").write_text(to_tikz(picture), encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "figure.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert "(1 page," in run.stdout, run.stdout[-1500:]
    assert "Overfull" not in run.stdout


def test_a_dropped_edge_is_crossed_out_and_is_no_arrow():
    svg = to_svg(draw_stage(4, STAGES["final"], changes=True))
    # 14 edges and 4 dropped ones; the legend adds two arrows and a cross.
    assert (svg.count("marker-end"), svg.count("<line ")) == (14 + 2, 2 * (4 + 1))
    assert ">dropped<" in svg


def test_tikz_has_the_same_corners_and_crosses_as_svg():
    picture = draw_stage(5, STAGES["mandatory-incremental"], changes=True)
    root, tikz = ElementTree.fromstring(to_svg(picture)), to_tikz(picture)
    arms = [[line.get(end) for end in ("x1", "y1", "x2", "y2")] for line in root.findall("{*}line")]
    assert len(arms) == 2 * (49 + 1)
    for x1, y1, x2, y2 in arms:
        assert f"] ({x1},{y1}) -- ({x2},{y2});" in tikz
    for path in root.findall("{*}path[@data-parent]"):
        (drawn,) = re.findall(f".* % {path.get('data-parent')} -> {path.get('data-child')}", tikz)
        corners = re.findall(r"(\S+) (\S+)", " ".join(re.findall(r"[ML]([\d. ]+)", path.get("d"))))
        assert all(f"({x},{y})" in drawn for x, y in corners[:-1])  # SVG stops inside the arrowhead


def test_an_export_marks_the_selected_node_its_path_and_the_new_edges():
    picture = draw_stage(4, STAGES["incremental"], changes=True)
    marks = select(picture, "0110")
    root = ElementTree.fromstring(to_svg(picture, marks))
    elements = list(root)
    fills = {text.text: box.get("fill") for box, text in pairwise(elements) if text.text}
    assert fills["0110"] == LIGHT["accent"]
    lit = {bits for bits, fill in fills.items() if fill == LIGHT["accent-tint"]}
    assert lit == {"1000", "0100", "1100", "1010"}
    strong = {
        (path.get("data-parent"), path.get("data-child"))
        for path in root.findall("{*}path[@data-parent]")
        if path.get("stroke") in LIGHT.values()
    }
    touching = {edge for edge in topk.build_dag(4, "incremental").edges if "0110" in edge}
    assert strong == touching | {("1000", "0100"), ("0100", "1100"), ("1100", "1010")}
    # 28 new edges, of which one is on the path with three others, and two samples in the legend.
    assert len(root.findall("{*}g[@class='mark']")) == 28 + 3 + 2
    tikz = to_tikz(picture, marks)
    assert (tikz.count("fill=topkaccent!100"), tikz.count("fill=topkaccent-tint")) == (1, 4)
    assert "new at this stage" in tikz


def test_tex_is_not_offered_for_the_graphs_that_exceed_its_memory():
    def offered(n, stage):
        menu = graph_exports(draw_stage(n, STAGES[stage], changes=True), Highlights(), "g")
        return [*(download.label for download in menu.downloads), menu.note]

    assert offered(9, "incremental") == ["SVG", "TikZ", "LaTeX", "GraphML", ""]
    *labels, reason = offered(10, "incremental")
    assert labels == ["SVG", "GraphML"]
    assert "Use SVG" in reason
