"""What the reader is told, and what it hands back."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from topk.io.read.errors import InputError
from topk.io.read.grid import Grid
from topk.io.read.limits import MAX_ROWS
from topk.io.read.preview import Preview
from topk.text import counted, listed, quoted

ALL_COLUMNS = "all columns"  # as a choice of column

_ROW_RANGE = re.compile(r"(\d{1,9})(?:(-)(\d{1,9})?)?")


@dataclass(frozen=True)
class NumberList:
    """A user's numbers, with an account of how they were read."""

    values: Sequence[Decimal]
    names: Sequence[str] | None = None
    column: str | None = None
    columns: tuple[str, ...] = ()  # every column of numbers, the chosen one included
    summary: str = ""
    notes: tuple[str, ...] = ()
    preview: Preview = field(default_factory=Preview, compare=False, repr=False)


class RowChoice:
    """The rows that a user chose, as in "2-6", "4", "7-" or "2-4,6". None chooses all.

    >>> RowChoice("2-3, 6-").among(range(7))
    [1, 2, 5, 6]
    """

    def __init__(self, text: str | None = None) -> None:
        self.is_given = text is not None
        self.text = "1-" if text is None else "".join(text.split()).replace("–", "-")
        self.slices = [_row_range(part) for part in self.text.split(",")]
        self.is_all = self.text == "1-"
        self.last = max(each.stop for each in self.slices) - 1

    def among(self, rows: Sequence[int]) -> list[int]:
        """The chosen ones of some ascending rows."""
        parts = [rows[bisect_left(rows, r.start) : bisect_left(rows, r.stop)] for r in self.slices]
        return list(parts[0]) if len(parts) == 1 else sorted(set().union(*parts))

    def __str__(self) -> str:
        return f"row {self.text}" if self.text.isdecimal() else f"rows {self.text[:40]}"


def _row_range(text: str) -> slice:
    if match := _ROW_RANGE.fullmatch(text):
        first, dash, last = match.groups()
        if not last:
            last = MAX_ROWS + 1 if dash else first
        if 1 <= int(first) <= int(last):
            return slice(int(first) - 1, int(last))
    raise InputError(
        f"{quoted(text)} is not a range of rows. Count from 1, and write 2-6, 4 or 7- (to the end)."
    )


def find_choice(wanted: str, positions: dict[str, int], thing: str) -> str:
    """The "column" or "sheet" with this name, in any case, or at this position, counted from 1."""
    if wanted in positions:
        return wanted
    by_position = {f"{position}": name for name, position in positions.items()}
    by_name = {name.casefold(): name for name in reversed(positions)}
    key = wanted.strip().casefold()
    if found := by_name.get(key) or by_position.get(key.removeprefix(f"{thing} ")):
        return found
    known = listed([quoted(name) for name in positions], most=12)
    raise InputError(f"There is no {thing} {quoted(wanted)}. The {thing}s are {known}.")


@dataclass
class Reading:
    """One run of the reader: the user's choices, and the notes made along the way."""

    column: str | None = None
    decimal: str | None = None
    separator: str | None = None
    rows: RowChoice = field(default_factory=RowChoice)
    source: str = ""  # the file or sheet as the summary names it, or "" for typed text
    notes: list[str] = field(default_factory=list)
    preview: Preview = field(default_factory=Preview)

    def note_skipped(self, grid: Grid, rows: Sequence[int], reason: str) -> None:
        """Name the first few of some skipped rows."""
        if rows:
            shown = [f"row {row + 1:,} ({grid.text(row)})" for row in rows[:3]]
            if len(rows) > 3:
                shown.append(f"{len(rows) - 3:,} more")
            self.notes.append(f"Skipped {counted(len(rows), 'row')} {reason}: {listed(shown)}.")

    def result(
        self,
        values: Sequence[Decimal],
        names: Sequence[str] | None = None,
        column: str | None = None,
        columns: tuple[str, ...] = (),
    ) -> NumberList:
        """Finish the reading with a summary of it."""
        summary = f"Read {counted(len(values), 'number')}"
        if names:
            summary += " with names"
        if origin := self._origin(column):
            summary += f" from {origin}"
        names = None if names is None else tuple(names)
        notes = tuple(self.notes)
        return NumberList(tuple(values), names, column, columns, f"{summary}.", notes, self.preview)

    def _origin(self, column: str | None) -> str:
        places = []
        if column:
            is_unnamed = column == ALL_COLUMNS or re.fullmatch(r"column \d+", column)
            places.append(column if is_unnamed else f"column {quoted(column)}")
        if not self.rows.is_all:
            places.append(str(self.rows))
        if self.source:
            places.append(self.source)
        return " of ".join(places)
