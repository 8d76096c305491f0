"""What the user chose, by a flag or by answering a question. The reader never changes it."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from topk.io.read.errors import InputError
from topk.io.read.limits import MAX_ROWS
from topk.support.text import listed, quoted

ALL_COLUMNS = "all columns"  # as a choice of column
DELIMITERS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ","}  # the first wins a tie
SEPARATORS = (*DELIMITERS, "space", "line")

_ROW_RANGE = re.compile(r"(\d{1,9})(?:(-)(\d{1,9})?)?")


@dataclass(frozen=True)
class Choices:
    """The keywords of `read_text` and `read_bytes`. None leaves a choice to the reader."""

    column: str | None = None
    rows: str | None = None
    decimal: str | None = None
    separator: str | None = None
    sheet: str | None = None
    encoding: str | None = None

    def __post_init__(self) -> None:
        if self.decimal not in (None, ".", ","):
            raise InputError('The decimal mark must be "." or ",".')
        if self.separator not in (None, *SEPARATORS):
            raise InputError(f"The separator must be one of: {', '.join(SEPARATORS)}.")


@dataclass(frozen=True)
class RowChoice:
    """The rows that a user chose, as in "2-6", "4", "7-" or "2-4,6". None chooses all.

    >>> RowChoice.parse("2-3, 6-").among(range(7))
    [1, 2, 5, 6]
    """

    text: str
    slices: tuple[slice, ...]
    is_given: bool

    @classmethod
    def parse(cls, given: str | None) -> "RowChoice":
        text = "1-" if given is None else "".join(given.split()).replace("–", "-")
        return cls(text, tuple(map(_row_range, text.split(","))), given is not None)

    @property
    def is_all(self) -> bool:
        return self.text == "1-"

    @property
    def last(self) -> int:
        return max(int(each.stop) for each in self.slices) - 1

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
