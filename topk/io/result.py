"""What the reader is told, and what it hands back."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal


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
