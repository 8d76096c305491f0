"""No edge passes through an unrelated node and no labels overlap, measured on the drawn curves."""

from itertools import combinations, pairwise

import numpy as np
import pytest

from topk.draw.labels import Items
from topk.draw.picture import draw_nodes, draw_stage, labels_for
from topk.draw.routing import rounded
from topk.model.eppstein import eppstein_children
from topk.model.stages import STAGES
from topk.model.subsets import all_subsets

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
