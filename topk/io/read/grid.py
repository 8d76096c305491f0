"""The two forms between an input and its numbers: a grid of cells, and a block of its rows.

Rows are indexed from 0 here. Messages number them from 1, as an editor or a spreadsheet does.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, compress, count
from typing import Any, Literal, TypeVar

from topk.support.text import quoted

NESTED = "[...]"  # the cell for a list or an object inside a JSON record

T = TypeVar("T")
Row = Sequence[str]
CellRows = Sequence[Row]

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

    rows: CellRows
    # In a "list" every cell should be a number. "named" is one line such as "Tea: 2, Pie: 3",
    # and "pairs" are the entries of a JSON object.
    kind: Literal["table", "list", "named", "pairs"] = "table"
    separator: str = ""  # of a table in a text
    header: Row = ()  # if the format gives one outside the rows, as JSON records do
    captions: dict[int, str] = field(default_factory=dict)  # the words around a list
    continued: set[int] = field(default_factory=set)  # rows that go on with the list above

    @cached_property
    def filled(self) -> list[int]:
        """The rows that are neither blank nor a ruling such as |---|---|."""
        if self.kind in ("list", "pairs"):
            rows = self.rows.cells if isinstance(self.rows, Singles) else self.rows
            return list(compress(count(), rows))
        texts = map(str.strip, map("".join, self.rows))
        return [row for row, text in enumerate(texts) if text.strip("-=_:+ ")]

    def at(self, rows: list[int]) -> Iterator[Row]:
        """Some of the filled rows."""
        if isinstance(self.rows, Singles):
            return zip(map(self.rows.cells.__getitem__, rows))
        return map(self.rows.__getitem__, rows)

    def cells(self, row: int) -> list[str]:
        """A row's cells, without the empty ones."""
        return list(filter(None, map(str.strip, self.rows[row])))

    def column(self, rows: list[int], column: int) -> list[str]:
        """As `cell_at` for each row, without a million calls."""
        return [row[column].strip() if column < len(row) else "" for row in self.at(rows)]

    def size(self, rows: list[int]) -> int:
        """How many cells some rows have together, without the empty ones."""
        return sum(map(bool, chain.from_iterable(self.at(rows))))

    def width(self, rows: list[int]) -> int:
        """How many cells each of some rows has, or 0 if they differ."""
        widths = set(map(len, self.at(rows[:1] if isinstance(self.rows, Singles) else rows)))
        return widths.pop() if len(widths) == 1 else 0

    def text(self, row: int) -> str:
        """The start of a row in quotes, for a message."""
        return quoted(" ".join([self.captions.get(row, ""), *self.cells(row)[:100]]))

    def quote(self, row: int) -> str:
        return f"row {row + 1:,}, {self.text(row)}"


@dataclass
class Block:
    """Rows that belong together: one table, or one list that may run over several rows."""

    rows: list[int]
    is_list: bool = False
    header: Row = ()  # a list's heading is a header of one cell
    header_row: int | None = None
    count_rows: list[int] = field(default_factory=list)  # above it, as "4 9" in a judge's input


def cell_at(row: Row, column: int) -> str:
    """A cell's text, or "" beyond the end of the row."""
    return row[column].strip() if column < len(row) else ""


def without(entries: list[T], indices: Collection[int]) -> list[T]:
    return [x for i, x in enumerate(entries) if i not in indices] if indices else entries
