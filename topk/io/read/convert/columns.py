"""Which column of a table holds the numbers to rank, and which their names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress

from topk.io.read import words
from topk.io.read.choices import ALL_COLUMNS, find_choice
from topk.io.read.context import Reading
from topk.io.read.errors import AmbiguousInput, InputError
from topk.io.read.grid import CellRows, Row, cell_at
from topk.io.read.spelling import (
    counts_rows,
    has_currency,
    is_date,
    is_number,
    is_unit,
    starts_like_number,
)
from topk.support.text import listed, one_line, quoted


@dataclass
class TableColumn:
    """A column, judged by its heading and a sample of its filled cells."""

    index: int
    heading: str
    label: str  # the heading, made unique and never empty
    cells: list[str]
    is_first: bool  # of those that are not empty, since Markdown starts each row with a bar

    def is_headed(self, vocabulary: frozenset[str]) -> bool:
        """Whether a word of the heading is in the vocabulary."""
        return not vocabulary.isdisjoint(words.words_of(self.heading))

    @cached_property
    def has_numbers(self) -> bool:
        """Whether it is meant to hold numbers, though some cells may be wrong."""
        count = sum(map(is_number, self.cells))
        return count > 0 and (2 * count >= len(self.cells) or self.is_value)

    @property
    def has_formulas(self) -> bool:
        """Whether it holds only formulas that were never calculated."""
        return bool(self.cells) and all(re.match("=[A-Z(]", cell) for cell in self.cells)

    @cached_property
    def is_value(self) -> bool:
        """Whether it is headed like "Stock price" or "Cost per day", but not "Price code"."""
        noun = words.main_noun(self.heading)
        return self.is_headed(words.VALUE_HEADINGS) and noun.isdisjoint(words.ASIDE_HEADINGS)

    @property
    def names_currency(self) -> bool:
        """Whether its heading or its first cells have a currency."""
        return any(map(has_currency, [self.heading, *self.cells[:3]]))

    @property
    def is_id(self) -> bool:
        """Whether it is headed like "SKU" or "Item no"."""
        return self.is_headed(words.ID_HEADINGS)

    @cached_property
    def is_row_counter(self) -> bool:
        """Whether it is a first column that numbers the rows."""
        return self.is_first and counts_rows(self.cells) and not self.is_value

    @cached_property
    def is_aside(self) -> bool:
        """Whether it identifies, names or counts the rows."""
        is_name = self.is_headed(words.NAME_HEADINGS) and not self.is_value
        is_number_of = self.is_first and self.heading.lower() == "number"
        return (
            self.is_row_counter or is_name or is_number_of or self.is_headed(words.ASIDE_HEADINGS)
        )


def profile(header: Row, sample: CellRows, width: int) -> list[TableColumn]:
    """Describe each column that is not empty."""
    columns: list[TableColumn] = []
    taken = {ALL_COLUMNS}
    for index in range(width):
        heading = " ".join(one_line(cell_at(header, index)[:200]).split())
        label = heading or f"column {index + 1}"
        while label in taken:
            label += f" (column {index + 1})"
        taken.add(label)
        cells = [cell for row in sample if (cell := cell_at(row, index))]
        if cells or heading:
            columns.append(TableColumn(index, heading, label, cells, is_first=not columns))
    return columns


def check_list_column(heading: str, wanted: str | None) -> None:
    """Refuse a column that a list, with this heading or none, does not have."""
    if wanted in (None, "1", "column 1", ALL_COLUMNS):
        return
    if not heading:
        message = f"There is no column {quoted(str(wanted))}: this is a plain list."
        raise InputError(f"{message} Leave the column out.")
    find_choice(str(wanted), {heading: 1}, "column")


def choices(columns: Sequence[TableColumn]) -> tuple[str, ...]:
    """The columns of numbers, and all of them if they are bare numbers or a single row."""
    labels = tuple(column.label for column in columns if column.has_numbers)
    is_bare = len(labels) == len(columns) and not any(column.heading for column in columns)
    is_one_row = len(labels) >= len(columns) - 1 and all(len(c.cells) <= 1 for c in columns)
    return (*labels, ALL_COLUMNS) if len(labels) > 1 and (is_bare or is_one_row) else labels


def choose_values(columns: Sequence[TableColumn], reading: Reading) -> TableColumn:
    """The column to rank: the one asked for, or the only plausible one."""
    positions = {column.label: column.index + 1 for column in columns}
    if reading.column is not None:
        label = find_choice(reading.column, positions, "column")
        return next(column for column in columns if column.label == label)
    plausible = _with_rivals(_likeliest(columns), columns)
    others = [c for c in columns if (c.has_numbers or c.has_formulas) and c not in plausible]
    if len(plausible) > 1:
        offered = {column.label: _with_examples(column) for column in (*plausible, *others)}
        if ALL_COLUMNS in choices(columns):
            offered[ALL_COLUMNS] = "Every number, as one list"
        raise AmbiguousInput(
            "column", "Which column holds the numbers to rank?", offered, positions
        )
    if others:
        labels = listed([quoted(column.label) for column in others])
        reading.notes.append(f"Did not rank the numbers in {labels}.")
    return plausible[0]


def _likeliest(columns: Sequence[TableColumn]) -> list[TableColumn]:
    """The columns that show the strongest sign that any column shows."""
    for shown in zip(*map(_signs_of_values, columns), strict=True):
        if any(shown):
            return list(compress(columns, shown))
    return [columns[-1]]


def _with_rivals(likeliest: list[TableColumn], columns: Sequence[TableColumn]) -> list[TableColumn]:
    """Add the columns that may be prices, unless a heading such as "Price" has been found."""
    main = [column for column in likeliest if not column.is_headed(words.SECONDARY_HEADINGS)]
    has_price = any(column.is_headed(words.MONEY_HEADINGS) for column in main)
    if has_price or not likeliest[0].is_value:
        return likeliest
    rivals = [c for c in columns if c.has_numbers and not c.is_aside]
    if main:  # a score gives way only to what is plainly money
        rivals = [column for column in rivals if column.names_currency]
    return [column for column in columns if column in likeliest or column in rivals]


def _signs_of_values(column: TableColumn) -> list[bool]:
    """Whether a column shows each sign of being the one to rank, the strongest sign first.

    Unreadable cells under "Price" are a sign, so that they are refused and not passed over.
    """
    attempts = sum(map(starts_like_number, column.cells))
    has_formula = any(cell.startswith("=") for cell in column.cells)
    return [
        column.is_value and column.has_numbers,
        column.is_value and (attempts > 0 or has_formula),
        column.has_numbers and not column.is_aside,
        column.is_value and bool(column.cells),
        column.has_numbers and not column.is_row_counter and not column.is_id,
        2 * attempts > len(column.cells) and not column.has_numbers,
        any(map(is_number, column.cells)),
    ]


def _with_examples(column: TableColumn) -> str:
    examples = "; ".join(one_line(cell[:15]) for cell in column.cells[:3])
    return f"{column.label[:60]} ({examples}{'; ...' if len(column.cells) > 3 else ''})"


def choose_units(
    columns: Sequence[TableColumn], values: TableColumn, names: TableColumn | None
) -> TableColumn | None:
    """The column that gives the currency or unit of each value, if there is one.

    Not the "kg" beside a price, which is what the price is for, nor the "USD" beside a rate.
    """
    for column in columns:
        if not column.cells or not all(map(is_unit, column.cells)):
            continue
        is_next = column.index == values.index + 1
        if not values.heading:
            applies = is_next and names is not None
        elif column.names_currency:
            applies = values.is_headed(words.MONEY_HEADINGS) and not values.names_currency
        else:
            applies = is_next and values.is_headed(words.MEASURE_HEADINGS | {"amount"})
        if applies:
            return column
    return None


def choose_names(
    columns: Sequence[TableColumn], values: TableColumn, sample: CellRows
) -> TableColumn | None:
    """The column that best tells the rows apart in words, if there is one."""
    items = [row for row in sample if is_number(cell_at(row, values.index))]

    def merit(column: TableColumn) -> tuple[int, ...]:
        """Earlier entries count for more."""
        different = len({cell_at(row, column.index) for row in items} - {""})
        return (
            not column.is_id and not is_date(column.cells[0]) and 2 * different > len(items),
            _is_headed_as_names(column),
            2 * len(column.cells) > len(values.cells),
            not is_date(column.cells[0]),
            not column.is_id,
            4 * different > 3 * len(items),
            "name" in words.words_of(column.heading),
            different,
        )

    candidates = [c for c in columns if c is not values and _could_be_names(c, values)]
    return max(candidates, key=merit, default=None)


def _is_headed_as_names(column: TableColumn) -> bool:
    return column.is_headed(words.NAME_HEADINGS) and not column.is_id


def _could_be_names(column: TableColumn, values: TableColumn) -> bool:
    """Not units, formulas or numbers, and not remarks on a few of the rows."""
    if column.has_formulas or all(map(is_unit, column.cells)):
        return False
    if column.has_numbers and column.heading.lower() not in words.NAME_HEADINGS:
        return False
    return _is_headed_as_names(column) or 2 * len(column.cells) > len(values.cells)
