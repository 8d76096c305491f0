"""Any tree as a Picture with no bands: one level for each depth, and a parent amid its children.

As in Reingold and Tilford's layout, each subtree is moved up against those before it.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from topk.draw.labels import shortened
from topk.draw.layout import CHARACTER_WIDTH, HEADER, LINE_HEIGHT, NARROW, WIDE, Layout, Point
from topk.draw.picture import Arrow, Box, Label, Picture
from topk.support.text import one_line

_LONGEST_LABEL, _LONGEST_SCORE = 24, 12  # characters
_SIBLING_GAP, _LEVEL_GAP, _MARGIN = 12, 30, 10
_MOST_STRETCH = 2  # of the distance between levels, to fill a panel
_LEAST_UNREACHED_IN_A_ROW = 4


class TreeNode(NamedTuple):
    """A tree is a list of these: the root, then the others, each after its parent."""

    label: str
    score: str = ""
    parent: int | None = None  # its index; None for the root, and for a node that is never reached


class _Slot(NamedTuple):
    across: float  # in nodes
    level: int


def draw_tidy_tree(
    title: str, nodes: Sequence[TreeNode], broken: Collection[int] = (), aspect: float = WIDE
) -> Picture:
    """The layout whose labels are largest in a panel of this aspect. A node's id is its index.

    The edge into each `broken` node is marked as one that lowers the score. Nodes that are never
    reached stand apart, after the last level.
    """

    def largest(aspect: float) -> Picture:
        layouts = tidy_layouts(title, nodes, broken, aspect)
        return min(layouts, key=lambda each: max(each.layout.width / aspect, each.layout.height))

    return replace(largest(aspect), narrow=largest(NARROW))


def tidy_layouts(
    title: str, nodes: Sequence[TreeNode], broken: Collection[int], aspect: float
) -> list[Picture]:
    """From top to bottom, and from left to right with labels on two lines and on one."""
    slots = _slots(nodes)
    two_lines = [_label(node) for node in nodes]
    one_line_each: list[Label] = [("\t".join(label),) for label in two_lines]
    pictures = []
    for labels, sideways in ((two_lines, False), (two_lines, True), (one_line_each, True)):
        layout, centres = _lay_out(slots, labels, aspect, sideways=sideways)
        boxes = [Box(str(index), centres[index], label) for index, label in enumerate(labels)]
        half = Point(layout.box_width / 2, 0) if sideways else Point(0, layout.box_height / 2)
        arrows = [
            _arrow(boxes[node.parent], boxes[index], half, is_broken=index in broken)
            for index, node in enumerate(nodes)
            if node.parent is not None
        ]
        pictures.append(Picture(title, layout, boxes, arrows, None))
    return pictures


def _label(node: TreeNode) -> Label:
    name = shortened(one_line(node.label), _LONGEST_LABEL)
    return (name, shortened(one_line(node.score), _LONGEST_SCORE)) if node.score else (name,)


def _slots(nodes: Sequence[TreeNode]) -> list[_Slot]:
    offsets = _offsets(nodes)
    slots = {0: _Slot(0, 0)}
    for index, node in enumerate(nodes):
        if node.parent is not None:
            across, level = slots[node.parent]
            slots[index] = _Slot(across + offsets[index], level + 1)
    left = min(slot.across for slot in slots.values())
    right = max(slot.across for slot in slots.values())
    first_free = 1 + max(slot.level for slot in slots.values())
    in_a_row = max(int(right - left) + 1, _LEAST_UNREACHED_IN_A_ROW)
    for count, index in enumerate(sorted(set(range(len(nodes))) - slots.keys())):
        slots[index] = _Slot(left + count % in_a_row, first_free + count // in_a_row)
    return [slots[index]._replace(across=slots[index].across - left) for index in range(len(nodes))]


def _offsets(nodes: Sequence[TreeNode]) -> list[float]:
    """How far across each node lies from its parent."""
    children: list[list[int]] = [[] for _ in nodes]
    for index, node in enumerate(nodes):
        if node.parent is not None:
            children[node.parent].append(index)
    offsets = [0.0] * len(nodes)
    outlines: dict[int, list[tuple[float, float]]] = {}  # a subtree's two sides, level by level
    for index in reversed(range(len(nodes))):
        outline: list[tuple[float, float]] = []
        for child in children[index]:
            sides = outlines.pop(child)
            overlaps = (taken[1] - new[0] + 1 for taken, new in zip(outline, sides, strict=False))
            offset = offsets[child] = max(overlaps, default=0)
            moved = [(left + offset, right + offset) for left, right in sides]
            outline = [((a or b)[0], (b or a)[1]) for a, b in zip_longest(outline, moved)]
        middle = sum(outline[0]) / 2 if outline else 0
        for child in children[index]:
            offsets[child] -= middle
        outlines[index] = [(0, 0), *((left - middle, right - middle) for left, right in outline)]
    return offsets


def _lay_out(
    slots: Sequence[_Slot], labels: Sequence[Label], aspect: float, *, sideways: bool
) -> tuple[Layout, list[Point]]:
    characters = max(3, *(len(line) for label in labels for line in label))
    box = Point(characters * CHARACTER_WIDTH + 11, max(map(len, labels)) * LINE_HEIGHT + 8)
    box_across, box_along = (box.y, box.x) if sideways else box
    across = box_across + _SIBLING_GAP
    breadth = (max(slot.across for slot in slots) + 1) * across
    # Levels move apart to use any spare room, which also makes the edges less slanted.
    room = breadth * aspect if sideways else breadth / aspect
    least = box_along + _LEVEL_GAP
    along = min(max(room / (max(slot.level for slot in slots) + 1), least), _MOST_STRETCH * least)
    centres = []
    for slot in slots:
        x, y = slot.across * across, slot.level * along
        if sideways:
            x, y = y, x
        centres.append(Point(_MARGIN + box.x / 2 + x, HEADER + box.y / 2 + y))
    width = max(centre.x for centre in centres) + box.x / 2 + _MARGIN
    height = max(centre.y for centre in centres) + box.y / 2 + _MARGIN
    return Layout({}, {}, box.x, box.y, along - box_along, width, height), centres


def _arrow(parent: Box, child: Box, half: Point, *, is_broken: bool) -> Arrow:
    """It stays in the gap between two levels, so it passes through no node."""
    start = Point(parent.centre.x + half.x, parent.centre.y + half.y)
    end = Point(child.centre.x - half.x, child.centre.y - half.y)
    return Arrow(parent.id, child.id, "broken" if is_broken else "plain", "kept", [start, end])
