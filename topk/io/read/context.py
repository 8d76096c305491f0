"""One run of the reader: what the four steps share."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from topk.io.read.choices import ALL_COLUMNS, Choices, RowChoice
from topk.io.read.grid import Grid
from topk.io.read.preview import Preview
from topk.io.read.result import NumberList
from topk.support.text import counted, listed, quoted


@dataclass
class Guesses:
    """What the input shows about itself. Each holds only where the user chose nothing."""

    column: str | None = None
    decimal: str | None = None
    separator: str | None = None


class Reading:
    """The user's choices, the reader's guesses, and the account of what it did."""

    def __init__(self, choices: Choices, *, is_file: bool) -> None:
        self.choices = choices
        self.rows = RowChoice.parse(choices.rows)
        self.is_file = is_file
        self.guesses = Guesses()
        self.source = ""  # the file or sheet, for the summary only
        self.notes: list[str] = []
        self.preview = Preview()

    @property
    def column(self) -> str | None:
        return self.guesses.column if self.choices.column is None else self.choices.column

    @property
    def decimal(self) -> str | None:
        return self.choices.decimal or self.guesses.decimal

    @property
    def separator(self) -> str | None:
        return self.choices.separator or self.guesses.separator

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
        account = f"{summary}.", tuple(self.notes), self.preview
        return NumberList(tuple(values), names, column, columns, *account)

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
