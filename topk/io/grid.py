"""The two forms between an input and its numbers: a grid of cells, and a block of its rows.

Rows are indexed from 0 here. Messages number them from 1, as an editor or a spreadsheet does.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, compress, count, repeat
from typing import Any, Literal

from topk.io.text import one_line, quoted

Row = Sequence[str]
Rows = Sequence[Row]

SEARCHED_ROWS = 2000  # for captions and further headers. A later one is refused as a bad cell.
LAST_ROWS = 10  # searched for totals and statistics


class Singles(Sequence[Row]):
    """Rows of one cell or none. A million tuples would add a half to the time of reading."""

    def __init__(self, cells: list[str]) -> None:
        self.cells = cells

    def __len__(self) -> int:
        return len(self.cells)

    def __getitem__(self, row: Any) -> Any:
        return (self.cells[row],) if self.cells[row] else ()


@dataclass
class Grid:
    """An input as rows of cells. Blank rows are kept, so that rows keep their numbers."""

    rows: Rows
    # In a "list" every cell should be a number. "named" is one line such as "Tea: 2, Pie: 3",
    # and "pairs" are the entries of a JSON object.
    kind: Literal["table", "list", "named", "pairs"] = "table"
    separator: str = ""  # of a table in a text
    header: Row = ()  # if the format gives one outside the rows, as JSON records do
    captions: dict[int, str] = field(default_factory=dict)  # a list's titles and labels
    continued: set[int] = field(default_factory=set)  # rows that go on with the list above

    @cached_property
    def filled(self) -> list[int]:
        """The rows that are neither blank nor a ruling such as |---|---|."""
        if self.kind in ("list", "pairs"):
            rows = self.rows.cells if isinstance(self.rows, Singles) else self.rows
            return list(compress(count(), rows))
        texts = map(str.strip, map("".join, self.rows))
        return [row for row, text in enumerate(texts) if text.strip("-=_:+ ")]

    def cells(self, row: int) -> list[str]:
        """A row's cells, without the empty ones."""
        return list(filter(None, map(str.strip, self.rows[row])))

    def size(self, rows: list[int]) -> int:
        """How many cells some rows have together, without the empty ones."""
        if self.kind == "list":
            return self.width(rows) * len(rows) or sum(len(self.rows[row]) for row in rows)
        return sum(len(self.cells(row)) for row in rows)

    def width(self, rows: list[int]) -> int:
        """How many cells each of some rows has, or 0 if they differ."""
        if isinstance(self.rows, Singles):
            rows = rows[:1]
        widths = set(map(len, map(self.rows.__getitem__, rows)))
        return widths.pop() if len(widths) == 1 else 0

    def flatten(self, rows: list[int], start: int = 0) -> tuple[list[str], list[int]]:
        """The filled cells of some rows, from the column `start` on, and the row of each."""
        if isinstance(self.rows, Singles):
            return list(map(self.rows.cells.__getitem__, rows)), rows
        lines = list(map(self.rows.__getitem__, rows))
        if self.kind != "list":
            lines = [list(filter(str.strip, line[start:])) for line in lines]
        owners = map(repeat, rows, map(len, lines))
        return list(chain.from_iterable(lines)), list(chain.from_iterable(owners))

    def heading(self, row: int) -> str:
        """The caption on a line of its own just above a row, or ""."""
        above = next((r for r in reversed(range(row)) if self.rows[r] or r in self.captions), row)
        return "" if self.rows[above] else one_line(self.captions[above]).strip(' ",;#:')[:200]

    def text(self, row: int) -> str:
        """The start of a row, for a message."""
        return " ".join([self.captions.get(row, ""), *self.cells(row)[:100]]).strip()

    def quote(self, row: int) -> str:
        """A row's number and its start, for a message."""
        return f"row {row + 1:,}, {quoted(self.text(row))}"


@dataclass
class Block:
    """Rows that belong together: one table, or one list that may run over several rows."""

    rows: list[int]
    is_list: bool = False
    header: Row = ()
    header_row: int | None = None


def cell_at(row: Row, column: int) -> str:
    """A cell's text, or "" beyond the end of the row."""
    return row[column].strip() if column < len(row) else ""
