"""Which column of a table holds the numbers to rank, and which their names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from topk.io import words
from topk.io.errors import AmbiguousInput, InputError
from topk.io.grid import Row, Rows, cell_at
from topk.io.result import ALL_COLUMNS, Reading
from topk.io.spelling import counts_rows, is_date, is_number, is_unit, starts_like_number
from topk.io.text import listed, one_line, quoted
from topk.io.words import is_summary_label


@dataclass
class Column:
    """A column, judged by its heading and a sample of its filled cells."""

    index: int
    heading: str
    label: str  # the heading, made unique and never empty
    cells: list[str]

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

    @cached_property
    def is_row_counter(self) -> bool:
        """Whether it is a first column that numbers the rows."""
        return self.index == 0 and counts_rows(self.cells) and not self.is_value

    @cached_property
    def is_aside(self) -> bool:
        """Whether it identifies, names or counts the rows."""
        is_name = self.is_headed(words.NAME_HEADINGS) and not self.is_value
        is_number_of = self.index == 0 and self.heading.lower() == "number"
        return (
            self.is_row_counter or is_name or is_number_of or self.is_headed(words.ASIDE_HEADINGS)
        )


def profile(header: Row, sample: Rows, width: int) -> list[Column]:
    """Describe each column that is not empty."""
    columns, taken = [], {ALL_COLUMNS}
    for index in range(width):
        heading = " ".join(one_line(cell_at(header, index)[:200]).split())
        label = heading or f"column {index + 1}"
        while label in taken:
            label += f" (column {index + 1})"
        taken.add(label)
        cells = [cell for row in sample if (cell := cell_at(row, index))]
        if cells or heading:
            columns.append(Column(index, heading, label, cells))
    return columns


def find_column(columns: Sequence[Column], wanted: str) -> Column:
    """The column with this heading, in any case, or at this position, counted from 1."""
    for column in columns:
        if column.label == wanted:
            return column
    for column in columns:
        if column.label.casefold() == wanted.strip().casefold():
            return column
    for column in columns:
        if wanted.strip() in (str(column.index + 1), f"column {column.index + 1}"):
            return column
    labels = listed([quoted(column.label) for column in columns], most=12)
    raise InputError(f"There is no column {quoted(wanted)}. The columns are {labels}.")


def check_list_column(heading: str, wanted: str | None) -> None:
    """Refuse a column that a list, with this heading or none, does not have."""
    if wanted in (None, "1", "column 1", ALL_COLUMNS):
        return
    if not heading:
        message = f"There is no column {quoted(str(wanted))}: this is a plain list."
        raise InputError(f"{message} Leave the column out.")
    find_column([Column(0, heading, heading, [])], str(wanted))


def choices(columns: Sequence[Column]) -> tuple[str, ...]:
    """The columns of numbers, and all of them if they are bare numbers or a single row."""
    labels = tuple(column.label for column in columns if column.has_numbers)
    is_bare = len(labels) == len(columns) and not any(column.heading for column in columns)
    is_one_row = len(labels) >= len(columns) - 1 and all(len(c.cells) <= 1 for c in columns)
    return (*labels, ALL_COLUMNS) if len(labels) > 1 and (is_bare or is_one_row) else labels


def choose_values(columns: Sequence[Column], reading: Reading) -> Column:
    """The column to rank: the one asked for, or the only plausible one."""
    if reading.column is not None:
        return find_column(columns, reading.column)
    plausible = _likeliest(columns)
    others = [c for c in columns if (c.has_numbers or c.has_formulas) and c not in plausible]
    if len(plausible) > 1:
        offered = {column.label: _with_examples(column) for column in (*plausible, *others)}
        if ALL_COLUMNS in choices(columns):
            offered[ALL_COLUMNS] = "Every number, as one list"
        positions = {column.label: column.index + 1 for column in columns}
        raise AmbiguousInput(
            "column", "Which column holds the numbers to rank?", offered, positions
        )
    if others:
        labels = listed([quoted(column.label) for column in others])
        reading.notes.append(f"Did not rank the numbers in {labels}.")
    return plausible[0]


def _likeliest(columns: Sequence[Column]) -> list[Column]:
    """The columns that pass the first of these tests that any column passes."""
    for test in (
        _is_headed_as_values,
        _is_headed_as_values_but_unreadable,  # to be refused by its cell, not passed over
        _has_numbers_that_measure,
        _is_headed_as_values_but_has_words,
        _has_numbers_that_are_no_ids,
        _has_mistyped_numbers,
        _has_any_number,
    ):
        if passed := list(filter(test, columns)):
            return passed
    return [columns[-1]]


def _is_headed_as_values(column: Column) -> bool:
    return column.is_value and column.has_numbers


def _is_headed_as_values_but_unreadable(column: Column) -> bool:
    return column.is_value and any(starts_like_number(c) or c[0] == "=" for c in column.cells)


def _has_numbers_that_measure(column: Column) -> bool:
    return column.has_numbers and not column.is_aside


def _is_headed_as_values_but_has_words(column: Column) -> bool:
    return column.is_value and bool(column.cells)


def _has_numbers_that_are_no_ids(column: Column) -> bool:
    return column.has_numbers and not column.is_row_counter and not _is_id(column)


def _has_mistyped_numbers(column: Column) -> bool:
    mostly = 2 * sum(map(starts_like_number, column.cells)) > len(column.cells)
    return mostly and not column.has_numbers


def _has_any_number(column: Column) -> bool:
    return any(map(is_number, column.cells))


def _is_id(column: Column) -> bool:
    return column.is_headed(words.ID_HEADINGS)


def _with_examples(column: Column) -> str:
    examples = "; ".join(one_line(cell[:15]) for cell in column.cells[:3])
    return f"{column.label[:60]} ({examples}{'; ...' if len(column.cells) > 3 else ''})"


def choose_names(columns: Sequence[Column], values: Column, sample: Rows) -> Column | None:
    """The column that best tells the rows apart in words, if there is one."""
    items = [
        row
        for row in sample
        if is_number(cell_at(row, values.index)) and not any(map(is_summary_label, row))
    ]

    def merit(column: Column) -> tuple[int, ...]:
        """Earlier entries count for more."""
        different = len({cell_at(row, column.index) for row in items} - {""})
        is_worded = not _is_id(column) and not is_date(column.cells[0])
        return (
            is_worded and 2 * different > len(items),
            _is_headed_as_names(column),
            2 * len(column.cells) > len(values.cells),
            not is_date(column.cells[0]),
            not _is_id(column),
            4 * different > 3 * len(items),
            "name" in words.words_of(column.heading),
            different,
        )

    candidates = [c for c in columns if c is not values and _could_be_names(c, values)]
    return max(candidates, key=merit, default=None)


def _is_headed_as_names(column: Column) -> bool:
    return column.is_headed(words.NAME_HEADINGS) and not _is_id(column)


def _could_be_names(column: Column, values: Column) -> bool:
    """Not units, formulas or numbers, and not remarks on a few of the rows."""
    if column.has_formulas or all(map(is_unit, column.cells)):
        return False
    if column.has_numbers and column.heading.lower() not in words.NAME_HEADINGS:
        return False
    return _is_headed_as_names(column) or 2 * len(column.cells) > len(values.cells)
