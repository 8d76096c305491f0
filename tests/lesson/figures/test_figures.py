"""Figures 1–5 of Sanyal, Majumder and Sinha Mahapatra, arXiv 2105.11250.

figure_edges.csv lists their edges. It was worked out from the paper's definitions by a brute force
separate from this code, not read off the printed images.
"""

import csv
import re
from dataclasses import replace
from itertools import pairwise, product
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest

from topk.draw.export import to_graphml, to_svg, to_tikz
from topk.draw.picture import draw_stage
from topk.lesson.figures.panels import screenshot_panel
from topk.lesson.figures.pasted import compare
from topk.model.edges import is_shift
from topk.model.stages import STAGES, stage_before
from topk.model.subsets import all_subsets, from_bits, to_bits
from topk.paper.checks import tally
from topk.paper.printed_figures import FIGURES, MAX_N, edges_lost_by_our_reading

FACTS = list(csv.DictReader(Path(__file__).with_name("figure_edges.csv").read_text().splitlines()))


def facts(number):
    rows = (row for row in FACTS if row["figure"] == str(number))
    return {(row["parent"], row["child"]): row["kind"] for row in rows}


def in_bits(edges, n=4):
    return {(to_bits(parent, n), to_bits(child, n)) for parent, child in edges}


def compared(text, number=5):
    figure = FIGURES[number]
    return compare(text, figure.n, figure.stage, figure.size)


@pytest.mark.parametrize("annotated", [False, True])
@pytest.mark.parametrize("number", range(1, 6))
def test_exports_hold_exactly_the_figures_edges(number, annotated):
    figure = FIGURES[number]
    absent = figure.findings(figure.n)[0].scene.edges if annotated else ()
    picture = draw_stage(figure.n, figure.stage, figure.size, changes=annotated, absent=absent)

    graph = nx.parse_graphml(to_graphml(picture))
    assert nx.get_edge_attributes(graph, "kind") == facts(number)
    paths = ElementTree.fromstring(to_svg(picture)).iterfind(".//*[@data-parent]")
    assert sorted((p.get("data-parent"), p.get("data-child")) for p in paths) == sorted(
        facts(number)
    )
    assert sorted(re.findall(r"% ([01]+) -> ([01]+)", to_tikz(picture))) == sorted(facts(number))


@pytest.mark.parametrize("number", range(1, 6))
def test_every_statement_holds_and_lights_something_in_the_printed_figure(number):
    figure = FIGURES[number]
    findings = figure.findings(figure.n)
    assert len({finding.statement.name for finding in findings}) == len(figure.statements)
    for finding in findings:
        assert finding.cases
        assert not finding.counterexample
        assert finding.scene.edges


@pytest.mark.parametrize("number", range(1, 6))
def test_a_figure_drawn_by_the_previous_rule_contradicts_the_text(number, monkeypatch):
    figure = FIGURES[number]
    wrong = replace(stage_before(figure.stage), name=figure.stage.name)
    monkeypatch.setitem(STAGES, figure.stage.name, wrong)
    check = figure.statements[0].check
    assert tally.__wrapped__(check, figure.n).failures


def test_a_statement_lights_the_edge_that_is_absent():
    scene = FIGURES[1].findings(6)[0].scene
    assert in_bits(scene.edges, 6) == {("110010", "101010"), ("101100", "101010")}
    assert [to_bits(node, 6) for node in scene.nodes] == ["101010"]


@pytest.mark.parametrize("number", range(1, 6))
def test_at_any_n_statements_light_only_what_is_drawn(number):
    figure = FIGURES[number]
    for n in {figure.size or 1, 3, 5, MAX_N}:
        for finding in figure.findings(n):
            assert finding.statement.general
            lit = {*finding.scene.nodes, *(node for edge in finding.scene.edges for node in edge)}
            assert all(node[-1] <= n and figure.size in (None, len(node)) for node in lit)


def test_a_statement_that_fails_lights_its_counterexample():
    (failed,) = (finding for finding in FIGURES[2].findings(5) if finding.counterexample)
    assert failed.scene.edges == (((1, 4), (2, 3, 5)),)


def test_our_reading_of_figure_2_costs_one_edge():
    assert in_bits(edges_lost_by_our_reading(4)) == {("0110", "0101")}


@pytest.mark.parametrize("number", range(1, 6))
def test_a_faithful_copy_agrees(number):
    lines = [f"{parent} -> {child}" for parent, child in facts(number)]
    assert compared("\n".join(lines + lines[:1]), number).agrees
    assert not compared("\n".join(lines[1:]), number).agrees


@pytest.mark.parametrize("number", range(1, 6))
def test_a_screenshot_is_compared_with_exactly_the_figures_edges(number):
    nodes = screenshot_panel(FIGURES[number]).data["nodes"]
    assert {(node["id"], end) for node in nodes for end in node["children"]} == set(facts(number))
    for node in nodes:
        ends = [node["id"], *node["children"], *node["whyNot"]]
        assert sorted(ends) == sorted(each["id"] for each in nodes)


def test_differences_are_sorted_by_kind():
    lines = [f"{a} -> {b}" for a, b in facts(5) if (a, b) != ("0110", "1110")]
    result = compared("\n".join([*lines, "0001 -> 1001", "1000 -> 0010", "0100 -> 1000"]))
    assert in_bits(result.missing) == {("0110", "1110")}
    assert in_bits(result.extra) == {("0001", "1001")}
    assert in_bits(result.not_shifts) == {("1000", "0010"), ("0100", "1000")}
    assert "other way round" in result.not_shifts[(2,), (1,)]
    assert len(result.matched) == 13


@pytest.mark.parametrize(
    "line",
    [
        *(
            f"0100{arrow}1100"
            for arrow in ("->", " --> ", "→", " ⟶ ", "=>", ">", " — ", "–>", "\t")
        ),
        *(f"0100{arrow}1100" for arrow in (" - > ", " to ", ",", ": ", " ", r" \to ", "\xa0→\xa0")),
        "1100 <- 0100",
        "1100 ← 0100",
        "- 0100 -> 1100",
        "12. 0100 -> 1100",
        '"0100" -> "1100";',
        "(0100, 1100)",
        "0100,1100,incremental",
        "\n 0100 -> 1100  # dashed\r\n",
    ],
)
def test_arrows_as_people_type_them(line):
    result = compared(line)
    assert (in_bits(result.matched), result.unread) == ({("0100", "1100")}, [])


@pytest.mark.parametrize(
    ("line", "edges"),
    [
        ("1000 -> 0100 -> 0010", {("1000", "0100"), ("0100", "0010")}),
        ("0100 -> 1100, 0010", {("0100", "1100"), ("0100", "0010")}),
        ("1000 -> 0100; 0110 -> 1110", {("1000", "0100"), ("0110", "1110")}),
    ],
)
def test_several_edges_on_a_line(line, edges):
    assert in_bits(compared(line).matched) == edges


@pytest.mark.parametrize(
    ("line", "number", "cause"),
    [
        ("0100", 5, "two nodes"),
        ("0100 ->", 5, "two nodes"),
        ("=" * 40_000, 5, "two nodes"),
        ("100 -> 1100", 5, "4 bits, not 3"),
        ("0200 -> 1100", 5, "0s and 1s"),
        ("0000 -> 1000", 5, "empty subset"),
        ("1000 -> 0100, 0110 -> 1110", 5, "line of its own"),
        ("110000 -> 101000", 1, "not in G₃"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_unreadable_line_is_named_with_its_cause(line, number, cause):
    result = compared("\n" + line, number)
    (message,) = result.unread
    assert message.startswith("Line 2")
    assert cause in message
    assert not result.matched


@pytest.mark.parametrize("number", [1, 5])
def test_any_pasted_edge_is_drawn_clear_of_every_node(number):
    figure = FIGURES[number]
    nodes = list(all_subsets(figure.n, figure.size))
    pairs = tuple(edge for edge in product(nodes, nodes) if not is_shift(*edge, figure.n))
    wide = draw_stage(figure.n, figure.stage, figure.size, absent=pairs)
    assert to_svg(wide)
    for picture in (wide, wide.narrow):
        drawn = [arrow for arrow in picture.arrows if not arrow.exists]
        assert [(from_bits(each.parent), from_bits(each.child)) for each in drawn] == list(pairs)
        across, down = picture.layout.box_width / 2 - 0.1, picture.layout.box_height / 2 - 0.1
        lines = {line for arrow in drawn for line in pairwise(arrow.points)}
        for (a, b), (x, y) in product(lines, [box.centre for box in picture.boxes]):
            overlap_x = min(a.x, b.x) < x + across and max(a.x, b.x) > x - across
            assert not (overlap_x and min(a.y, b.y) < y + down and max(a.y, b.y) > y - down)
