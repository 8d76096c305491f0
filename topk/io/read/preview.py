"""A few rows of an input with what was read marked, small enough to keep and to show."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field

from topk.io.read.grid import Grid
from topk.support.text import one_line

_FIRST_ROWS = 6
_LAST_ROWS = 2  # where totals are
_MOST_CELLS = 30
_LONGEST_CELL = 40


@dataclass
class Preview:
    """Filled in as the reading goes on, so that a question or a refusal has one too."""

    rows: dict[int, list[str]] = field(default_factory=dict)
    captions: dict[int, str] = field(default_factory=dict)
    row_before: dict[int, int] = field(default_factory=dict)  # the last one that is not blank
    header: Sequence[str] = ()  # of JSON records, which is in no row
    roles: dict[tuple[int, int], str] = field(default_factory=dict)  # by row and column
    columns: tuple[str, ...] = ()  # the columns to choose from
    column: str | None = None
    guessed_code_page: str | None = None

    def show_ends(self, grid: Grid) -> None:
        """Take the first and last rows."""
        first = sorted({*grid.filled[:_FIRST_ROWS], *grid.captions})[:_FIRST_ROWS]
        self.show(grid, [*first, *grid.filled[-_LAST_ROWS:]])
        self.header = _clipped(grid.header)

    def show(self, grid: Grid, rows: Sequence[int]) -> None:
        """Take some more rows."""
        for row in rows:
            self.rows[row] = _clipped(grid.rows[row])
            position = bisect_left(grid.filled, row)
            self.row_before[row] = grid.filled[position - 1] if position else row
            if grid.captions.get(row):
                self.captions[row] = _clipped([grid.captions[row]])[0]

    def mark(
        self, role: str, rows: Sequence[int], columns: Sequence[int] = range(_MOST_CELLS)
    ) -> None:
        """Give the role "header", "name" or "number" to columns of some ascending rows."""
        for row in self.rows:
            position = bisect_left(rows, row)
            if row in rows[position : position + 1]:
                self.roles.update({(row, column): role for column in columns[:_MOST_CELLS]})


def _clipped(cells: Sequence[str]) -> list[str]:
    shown = [one_line(cell.strip()[: _LONGEST_CELL + 1]) for cell in cells[:_MOST_CELLS]]
    if len(cells) > _MOST_CELLS:
        shown.append("…")
    return [cell if len(cell) <= _LONGEST_CELL else f"{cell[:-2]}…" for cell in shown]
