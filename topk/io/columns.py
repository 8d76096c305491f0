"""Which column of a table holds the numbers to rank, and which their names."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from topk.io import words
from topk.io.errors import AmbiguousInput, InputError
from topk.io.result import Reading
from topk.io.spelling import is_date, is_number, is_unit, starts_like_number
from topk.io.text import listed, one_line, quoted

ALL_COLUMNS = "all columns"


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

    @cached_property
    def is_value(self) -> bool:
        """Whether it is headed like "Stock price" or "Cost per day", but not "Price code"."""
        noun = words.main_noun(self.heading)
        return self.is_headed(words.VALUE_HEADINGS) and noun.isdisjoint(words.ASIDE_HEADINGS)

    @cached_property
    def is_row_counter(self) -> bool:
        """Whether it is a first column that counts 1, 2, 3 and so on, or starts from 0."""
        counts = [cell.rstrip(".") for cell in self.cells if is_number(cell)]
        start = 0 if counts[:1] == ["0"] else 1
        is_run = counts == [str(count) for count in range(start, start + len(counts))]
        return self.index == 0 and is_run and len(counts) > 1 and not self.is_value

    @cached_property
    def is_aside(self) -> bool:
        """Whether it identifies, names or counts the rows."""
        is_name = self.is_headed(words.NAME_HEADINGS) and not self.is_value
        is_number_of = self.index == 0 and self.heading.lower() == "number"
        return (
            self.is_row_counter or is_name or is_number_of or self.is_headed(words.ASIDE_HEADINGS)
        )


def profile(header: Sequence[str], sample: Sequence[Sequence[str]], width: int) -> list[Column]:
    """Describe each column that is not empty."""
    columns, taken = [], {ALL_COLUMNS}
    for index in range(width):
        heading = " ".join(one_line(header[index][:200]).split()) if index < len(header) else ""
        label = heading or f"column {index + 1}"
        while label in taken:
            label += f" (column {index + 1})"
        taken.add(label)
        cells = [cell for row in sample if index < len(row) and (cell := row[index].strip())]
        if cells or heading:
            columns.append(Column(index, heading, label, cells))
    return columns


def find_column(columns: Sequence[Column], wanted: str) -> Column:
    """The column with this heading, in any case, or at this position, counted from 1."""
    matches = (
        [column for column in columns if column.label == wanted]
        or [column for column in columns if column.label.casefold() == wanted.strip().casefold()]
        or [column for column in columns if str(column.index + 1) == wanted.strip()]
    )
    if not matches:
        labels = listed([quoted(column.label) for column in columns], most=12)
        raise InputError(f"There is no column {quoted(wanted)}. The columns are {labels}.")
    return matches[0]


def choose_values(columns: Sequence[Column], reading: Reading) -> Column:
    """The column to rank: the one asked for, or the only plausible one."""
    if reading.column is not None:
        return find_column(columns, reading.column)
    numeric = [column for column in columns if column.has_numbers]
    plausible = _likeliest(columns)
    if len(plausible) > 1:
        offered = [column for column in columns if column in plausible or column in numeric]
        choices = {column.label: _with_examples(column) for column in offered}
        if len(numeric) == len(columns) and not any(column.heading for column in columns):
            choices[ALL_COLUMNS] = "Every number in the table"
        raise AmbiguousInput("column", "Which column holds the numbers to rank?", choices)
    if others := [quoted(column.label) for column in numeric if column is not plausible[0]]:
        reading.notes.append(f"Did not rank the numbers in {listed(others)}.")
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
        _has_numbers,
        _has_any_number,
    ):
        if passed := list(filter(test, columns)):
            return passed
    return [columns[-1]]


def _is_headed_as_values(column: Column) -> bool:
    return column.is_value and column.has_numbers


def _is_headed_as_values_but_unreadable(column: Column) -> bool:
    return column.is_value and any(map(starts_like_number, column.cells))


def _has_numbers_that_measure(column: Column) -> bool:
    return column.has_numbers and not column.is_aside


def _is_headed_as_values_but_has_words(column: Column) -> bool:
    return column.is_value and bool(column.cells)


def _has_numbers_that_are_no_ids(column: Column) -> bool:
    return column.has_numbers and not column.is_row_counter and not _is_id(column)


def _has_mistyped_numbers(column: Column) -> bool:
    mostly = 2 * sum(map(starts_like_number, column.cells)) > len(column.cells)
    return mostly and not column.has_numbers


def _has_numbers(column: Column) -> bool:
    return column.has_numbers


def _has_any_number(column: Column) -> bool:
    return any(map(is_number, column.cells))


def _is_id(column: Column) -> bool:
    return column.is_headed(words.ID_HEADINGS)


def _with_examples(column: Column) -> str:
    examples = "; ".join(one_line(cell[:15]) for cell in column.cells[:3])
    return f"{column.label[:60]} ({examples}{'; ...' if len(column.cells) > 3 else ''})"


def choose_names(columns: Sequence[Column], values: Column) -> Column | None:
    """The column that best tells the rows apart in words, if there is one."""
    candidates = [
        column
        for column in columns
        if column is not values
        and not all(map(is_unit, column.cells))
        and (not column.has_numbers or column.heading.lower() in words.NAME_HEADINGS)
    ]

    def merit(column: Column) -> tuple[bool, ...]:
        return (
            column.is_headed(words.NAME_HEADINGS) and not _is_id(column),
            2 * len(column.cells) > len(values.cells),
            not is_date(column.cells[0]),
            not _is_id(column),
            "name" in words.words_of(column.heading),
            4 * len(set(column.cells)) > 3 * len(column.cells),
        )

    best = max(candidates, key=merit, default=None)
    is_remarks = best is not None and not any(merit(best)[:2])
    return None if is_remarks else best
