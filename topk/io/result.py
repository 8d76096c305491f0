"""What the reader is told, and what it hands back."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from topk.io.text import counted, quoted


@dataclass(frozen=True)
class NumberList:
    """A user's numbers, with an account of how they were read."""

    values: Sequence[Decimal]
    names: Sequence[str] | None = None
    column: str | None = None
    columns: tuple[str, ...] = ()  # every column of numbers, the chosen one included
    summary: str = ""
    notes: tuple[str, ...] = ()


@dataclass
class Reading:
    """One run of the reader: the user's choices, and the notes made along the way."""

    column: str | None = None
    decimal: str | None = None
    separator: str | None = None
    source: str = ""  # the file or sheet as the summary names it, or "" for typed text
    notes: list[str] = field(default_factory=list)

    def result(
        self,
        values: Sequence[Decimal],
        names: Sequence[str] | None = None,
        column: str | None = None,
        columns: tuple[str, ...] = (),
    ) -> NumberList:
        """Finish the reading with a summary of it."""
        place = column
        if column and not re.fullmatch(r"column \d+|all columns", column):
            place = f"column {quoted(column)}"
        origin = " of ".join(filter(None, [place, self.source]))
        summary = f"Read {counted(len(values), 'number')}"
        summary += (" with names" if names else "") + (f" from {origin}." if origin else ".")
        names = None if names is None else tuple(names)
        return NumberList(tuple(values), names, column, columns, summary, tuple(self.notes))
