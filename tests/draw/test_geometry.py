"""No edge passes through an unrelated node, shares a track or touches another edge's mark."""

from itertools import combinations, pairwise, permutations

import numpy as np
import pytest

from tests.draw.ink import faults, svg_ink
from topk.draw.export import to_svg
from topk.draw.labels import Items
from topk.draw.layout import WIDE
from topk.draw.picture import draw_graph, draw_nodes, draw_stage, labels_for
from topk.draw.routing import Router, rounded
from topk.model.edges import stage_edges
from topk.model.eppstein import eppstein_children
from topk.model.stages import STAGES
from topk.model.subsets import all_subsets, from_bits, to_bits
from topk.model.trees import TREES

NUMBERS = (3, 7, 12, 14, 25, 31)


def points_along(arrow):
    corners = [np.array(arrow.points[0])]
    for a, corner, b in (np.array(bend) for bend in rounded(arrow.points)):
        corners += [
            (1 - t) ** 2 * a + 2 * t * (1 - t) * corner + t**2 * b for t in np.linspace(0, 1, 6)
        ]
    corners.append(np.array(arrow.points[-1]))
    return np.concatenate(
        [np.linspace(a, b, 2 + int(np.hypot(*(b - a)))) for a, b in pairwise(corners)]
    )


def crossings(picture):
    centres = np.array([box.centre for box in picture.boxes])
    reach = np.array([picture.layout.box_width, picture.layout.box_height]) / 2 + 1
    for arrow in picture.arrows:
        inside = (abs(points_along(arrow)[:, None] - centres) < reach).all(axis=2).any(axis=0)
        touched = {picture.boxes[i].id for i in np.flatnonzero(inside)}
        if touched != {arrow.parent, arrow.child}:
            yield arrow.parent, arrow.child, touched


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize("style", ["bits", "positions", "numbers"])
def test_edges_touch_their_own_two_nodes_and_no_other(stage, style):
    for n in range(1, 7):
        for size in (None, *range(1, n + 1)):
            labels = labels_for(style, n, size, Items(NUMBERS[:n]))
            picture = draw_stage(n, STAGES[stage], size, labels=labels, changes=True)
            assert not list(crossings(picture))
            assert not list(crossings(picture.narrow or picture))
            width, height = picture.layout.box_width, picture.layout.box_height
            for a, b in combinations([box.centre for box in picture.boxes], 2):
                assert abs(a.x - b.x) > width or abs(a.y - b.y) > height


def test_so_do_eppsteins():
    edges = [(s, child) for s in all_subsets(6) for child in eppstein_children(s, 6)]
    assert not list(crossings(draw_nodes(6, edges)))


def test_straight_edges_would_be_caught():
    picture = draw_stage(4, STAGES["incremental"])
    for arrow in picture.arrows:
        del arrow.points[1:-1]
    assert list(crossings(picture))


def test_a_node_stays_in_place_across_stages():
    places = [draw_stage(5, stage).boxes for stage in STAGES.values()]
    assert all(boxes == places[0] for boxes in places)


def faults_in(picture):
    """In the SVG of both layouts, with each line named by its ends."""
    for layout in filter(None, (picture, picture.narrow)):
        names = [f"{arrow.parent} → {arrow.child}" for arrow in layout.arrows] + ["legend"] * 4
        for fault, first, second in faults(svg_ink(to_svg(layout))):
            yield layout.title, fault, names[first], names[second]


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize("style", ["bits", "positions", "numbers"])
@pytest.mark.parametrize("changes", [False, True])
def test_no_mark_touches_another_edge_and_no_edges_share_a_track(stage, style, changes):
    for n in range(1, 6):
        for size in (None, *range(1, n + 1)):
            labels = labels_for(style, n, size, Items(NUMBERS[:n]))
            picture = draw_stage(n, STAGES[stage], size, labels=labels, changes=changes)
            assert not list(faults_in(picture))


@pytest.mark.parametrize("numbers", [(1, 2, 3, 4, 5), (-1234.5, 23456, 345678, 4567890, 56789012)])
def test_nor_with_the_shortest_and_longest_numbers(numbers):
    labels = labels_for("numbers", 5, None, Items(numbers))
    picture = draw_stage(5, STAGES["mandatory-incremental"], labels=labels, changes=True)
    assert not [*faults_in(picture), *crossings(picture), *crossings(picture.narrow)]


def test_nor_in_the_papers_first_figure():
    assert not list(faults_in(draw_stage(6, STAGES["mandatory-static"], 3, changes=True)))


@pytest.mark.parametrize("tree", TREES)
@pytest.mark.parametrize("n", [4, 5])
@pytest.mark.parametrize("aspect", [1.5, 1.75, 2.0, WIDE])
def test_nor_in_any_of_the_three_trees(tree, n, aspect):
    ids = {subset: to_bits(subset, n) for subset in all_subsets(n)}
    edges = {(parent, child): "kept" for parent in ids for child in TREES[tree](parent, n)}
    with_sums = {subset: (bits, "61") for subset, bits in ids.items()}
    in_one_line = {subset: (f"{bits}\t61",) for subset, bits in ids.items()}
    bare = {subset: (bits,) for subset, bits in ids.items()}
    styles = [labels_for(style, n, None, Items(NUMBERS[:n])) for style in ("positions", "numbers")]
    for labels in (bare, with_sums, in_one_line, *styles):
        picture = draw_graph(tree, ids, labels, edges, aspect)
        assert not [*faults_in(picture), *crossings(picture), *crossings(picture.narrow or picture)]


def test_a_shared_track_and_a_cross_on_a_kept_edge_would_be_caught():
    picture = draw_stage(4, STAGES["mandatory-incremental"], changes=True)
    router = Router(picture.layout)
    for index, arrow in enumerate(picture.arrows):
        points = router.route(from_bits(arrow.parent), from_bits(arrow.child))
        middle = np.mean(points[len(points) // 2 - 1 :][:2], axis=0)
        cross = None if arrow.exists else tuple(middle)
        picture.arrows[index] = arrow._replace(points=points, cross=cross)
    found = {fault[1:] for fault in faults_in(picture)}
    assert ("mark on another edge", "1000 → 1010", "0100 → 1100") in found
    assert ("shared track", "0010 → 0110", "0100 → 0110") in found


def test_an_edge_keeps_its_route_from_stage_to_stage():
    routes = {}
    for stage in STAGES.values():
        for changes in (False, True):
            for arrow in draw_stage(4, stage, changes=changes).arrows:
                assert routes.setdefault((arrow.parent, arrow.child), arrow.points) == arrow.points


def test_a_graph_too_large_for_separate_tracks_has_no_cross_to_mislead():
    arrows = draw_stage(6, STAGES["mandatory-incremental"], changes=True).arrows
    assert {arrow.cross for arrow in arrows if not arrow.exists} == {None}


def test_any_two_nodes_can_be_drawn_as_not_an_edge():
    for pair in permutations(all_subsets(3), 2):
        picture = draw_stage(3, STAGES["final"], absent=[pair])
        assert all(arrow.exists or arrow.cross for arrow in picture.arrows)


@pytest.mark.parametrize("stage", STAGES)
def test_stages_keep_their_edges_apart_in_the_guides_squarer_frame(stage):
    ids = {subset: to_bits(subset, 4) for subset in all_subsets(4)}
    edges = dict.fromkeys(stage_edges(4, STAGES[stage]), "kept")
    picture = draw_graph(stage, ids, {key: (bits,) for key, bits in ids.items()}, edges, 2.0)
    assert not [*faults_in(picture), *crossings(picture)]
