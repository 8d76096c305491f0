"""Where nodes go: one band per size, left to right, and one row per static shift.

Positions depend on the nodes alone, never on the edges, so a node stays put across stages.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from topk.model.subsets import Subset

FONT_SIZE = 14
CHARACTER_WIDTH = 0.6 * FONT_SIZE  # of a monospace font
LINE_HEIGHT = 15
HEADER = 26  # room for a band's label
BAND_PADDING = 8
WIDE, NARROW = 2.1, 1.1  # a graph panel's width over its height; gaps stretch to fill one


class Point(NamedTuple):
    x: float
    y: float


class Band(NamedTuple):
    size: int
    left: float
    right: float


class Place(NamedTuple):
    centre: Point
    row: int
    before: int  # how many nodes of its row in its band lie to its left
    after: int


class _Gaps(NamedTuple):
    column: float
    gutter: float  # between bands
    row: float


@dataclass(frozen=True)
class Layout:
    places: dict[Subset, Place]
    bands: dict[int, Band]
    box_width: float
    box_height: float
    row_gap: float
    width: float
    height: float


def lay_out(
    subsets: Iterable[Subset],
    characters: int,
    lines: int,
    aspect: float = WIDE,
    *,
    roomy: bool = False,
) -> Layout:
    """Place any set of subsets, in boxes that hold a label of the given extent.

    A `roomy` layout has gaps for some hundred edges to pass without sharing a track.
    """
    grid: dict[int, dict[int, list[Subset]]] = defaultdict(lambda: defaultdict(list))
    # Sorting by last position, largest first, keeps mandatory static edges from crossing. It
    # also puts 0110, 01110, ..., which lead to the next band, on the right.
    for subset in sorted(subsets, key=lambda subset: subset[::-1], reverse=True):
        grid[len(subset)][shifts_from_root(subset)].append(subset)
    columns = {size: max(map(len, grid[size].values())) for size in sorted(grid)}
    row_count = 1 + max(max(rows) for rows in grid.values())

    box_width, box_height = max(characters, 3) * CHARACTER_WIDTH + 11, lines * LINE_HEIGHT + 8
    least = _roomy_gaps(box_width) if roomy else _legible_gaps(max(columns.values()), row_count)
    column_gap, gutter, row_gap = _stretched(
        least, list(columns.values()), row_count, box_width, box_height, aspect
    )
    if roomy:  # taller gaps would make the edges between two bands nearly parallel
        row_gap = min(row_gap, least.row + 8)
    top = HEADER + BAND_PADDING + box_height / 2
    places, bands, left = {}, {}, 0.0
    for size, count in columns.items():
        right = left + count * box_width + (count - 1) * column_gap + 2 * BAND_PADDING
        bands[size] = Band(size, left, right)
        for row, members in grid[size].items():
            for before, subset in enumerate(members):
                after = len(members) - 1 - before
                x = (left + right) / 2 + (before - after) / 2 * (box_width + column_gap)
                y = top + row * (box_height + row_gap)
                places[subset] = Place(Point(x, y), row, before, after)
        left = right + gutter
    height = top + (row_count - 1) * (box_height + row_gap) + box_height / 2 + BAND_PADDING
    return Layout(places, bands, box_width, box_height, row_gap, left - gutter, height)


def shifts_from_root(subset: Subset) -> int:
    """Each static shift adds one to the sum of the positions."""
    return sum(subset) - len(subset) * (len(subset) + 1) // 2


def _legible_gaps(most_columns: int, rows: int) -> _Gaps:
    return _Gaps(10.0, max(30.0, 6.0 * most_columns), 26.0 if rows < 8 else 21.0)


def _roomy_gaps(box_width: float) -> _Gaps:
    return _Gaps(max(16, 0.15 * box_width), max(42, 0.7 * box_width), max(40, 0.24 * box_width))


def _stretched(
    least: _Gaps, columns: list[int], rows: int, box_width: float, box_height: float, aspect: float
) -> _Gaps:
    """Widen the gaps across or down, to bring the whole nearer to `aspect`."""
    column_gap, gutter, row_gap = least
    inner_gaps, gutters = sum(columns) - len(columns), len(columns) - 1
    width = sum(columns) * box_width + inner_gaps * column_gap + gutters * gutter
    width += 2 * BAND_PADDING * len(columns)
    height = HEADER + 2 * BAND_PADDING + rows * box_height + (rows - 1) * row_gap
    spare = height * aspect - width
    if spare > 0:
        share = spare / max(3 * gutters + inner_gaps, 1)
        return _Gaps(column_gap + min(share, 80), gutter + min(3 * share, 90), row_gap)
    return _Gaps(column_gap, gutter, row_gap + min(-spare / aspect / max(rows - 1, 1), 8.0 * rows))
