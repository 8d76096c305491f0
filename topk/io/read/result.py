"""What the reader hands back."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from topk.io.read.preview import Preview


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
