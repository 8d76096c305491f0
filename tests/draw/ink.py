"""What a drawing puts on the page, as points, and the faults that a reader would see in it.

It shares no code with the router: it measures the curves and marks that a renderer was given.
"""

import re
from collections import Counter
from itertools import combinations, pairwise
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np

LINE_WIDTH = 1.5
# Two lines nearer than this, centre to centre, read as one. Any crossing has a short such stretch.
MERGED, LONGEST_CROSSING = 2.0, 16


class Ink(NamedTuple):
    """Points are complex numbers, about one unit apart on a line."""

    lines: list[np.ndarray]
    heads: list[np.ndarray]  # filled
    crosses: list[np.ndarray]  # stroked
    owners: list[int]  # of the heads, then the crosses, as indices into `lines`


def faults(ink):
    for (i, a), (j, b) in combinations(enumerate(ink.lines), 2):
        if longest_run(distances(a, b) < MERGED) > LONGEST_CROSSING:
            yield "shared track", i, j
    yield from faults_of_marks(ink)


def faults_of_marks(ink):
    for index, count in Counter(ink.owners).items():
        if count > 1:
            yield "two marks on one edge", index, index
    marks = [(head, 0) for head in ink.heads] + [(cross, LINE_WIDTH / 2) for cross in ink.crosses]
    for (mark, reach), owner in zip(marks, ink.owners, strict=True):
        for index, line in enumerate(ink.lines):
            if index != owner and distances(mark, line).min() < reach + LINE_WIDTH / 2:
                yield "mark on another edge", owner, index
    for ((a, reach_a), i), ((b, reach_b), j) in combinations(
        zip(marks, ink.owners, strict=True), 2
    ):
        if distances(a, b).min() < max(reach_a + reach_b, 0.5):
            yield "marks touch", i, j


def distances(points, others):
    """From each point to the nearest of the others, or infinity if the two lie well apart."""
    for axis in (np.real, np.imag):
        if (
            max(axis(points).min() - axis(others).max(), axis(others).min() - axis(points).max())
            > 3
        ):
            return np.array([np.inf])
    return abs(points[:, None] - others).min(axis=1)


def longest_run(flags):
    return max(map(len, flags.tobytes().split(b"\0")))


def along(corners, step=1.0):
    lengths = np.cumsum([0, *(abs(b - a) for a, b in pairwise(corners))])
    return np.interp(np.linspace(0, lengths[-1], 1 + round(lengths[-1] / step)), lengths, corners)


def curve(commands):
    """`commands` holds one point for each move or line, and two for each quadratic curve."""
    corners = []
    for points in commands:
        if len(points) == 2:
            t, start = np.linspace(0, 1, 7)[1:], corners[-1]
            corners += list((1 - t) ** 2 * start + 2 * t * (1 - t) * points[0] + t**2 * points[1])
        else:
            corners += points
    return along(corners)


def with_marks(lines, triangles, arms):
    """`triangles` has arrowheads by line. A cross belongs to the nearest line without one."""
    heads = [along([*corners, corners[0]], 0.5) for corners in triangles.values()]
    pairs = zip(arms[::2], arms[1::2], strict=True)
    crosses = [np.concatenate([along(a, 0.5), along(b, 0.5)]) for a, b in pairs]
    bare = [index for index in range(len(lines)) if index not in triangles]
    owners = [min(bare, key=lambda i: abs(lines[i] - cross.mean()).min()) for cross in crosses]
    assert len(owners) == len(bare), "each dropped edge has one cross"
    return Ink(lines, heads, crosses, [*triangles, *owners])


def svg_ink(svg):
    """The legend's samples count as edges."""
    root = ElementTree.fromstring(svg)
    lines, triangles = [], {}
    for index, path in enumerate(root.findall("{*}path")):
        commands = svg_commands(path.get("d"))
        lines.append(curve(commands))
        if path.get("marker-end"):
            marker = root.find(f"{{*}}marker[@id='{path.get('marker-end')[5:-1]}']")
            origin = complex(float(marker.get("refX")), float(marker.get("refY")))
            triangle = [points[0] - origin for points in svg_commands(marker[0].get("d"))]
            before, end = commands[-2][-1], commands[-1][-1]
            triangles[index] = [end + p * (end - before) / abs(end - before) for p in triangle]
    arms = [
        [complex(float(line.get(f"x{end}")), float(line.get(f"y{end}"))) for end in "12"]
        for line in root.findall("{*}line")
    ]
    return with_marks(lines, triangles, arms)


def svg_commands(text):
    return [as_points(map(float, part.split())) for part in re.findall(r"[MLQ]([-\d. ]+)", text)]


def as_points(coordinates):
    flat = list(coordinates)
    return [complex(x, y) for x, y in zip(flat[::2], flat[1::2], strict=True)]
