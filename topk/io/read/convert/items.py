"""A block of rows to numbers and names."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import chain, islice

from topk.io.read import words
from topk.io.read.choices import ALL_COLUMNS
from topk.io.read.context import Reading
from topk.io.read.convert import columns
from topk.io.read.convert.columns import TableColumn
from topk.io.read.convert.numerals import to_decimals, unit_complaint
from topk.io.read.convert.odd_rows import check_widths, item_cells, note_doubtful_ends
from topk.io.read.convert.totals import totals_of
from topk.io.read.errors import InputError
from topk.io.read.grid import Block, Grid, Row, cell_at, without
from topk.io.read.limits import MAX_COLUMNS, check_count
from topk.io.read.result import NumberList
from topk.io.read.spelling import is_number, is_unit
from topk.support.text import quoted

_SAMPLE_CELLS = 20_000


def read_items(grid: Grid, block: Block, reading: Reading) -> NumberList:
    """Read every cell of a list, or one column of a table with the names beside it."""
    reading.preview.show(grid, block.rows[:3])
    if grid.kind == "pairs":
        return _read_pairs(grid, block.rows, reading)
    return (_read_list if block.is_list else _read_table)(grid, block, reading)


def _read_pairs(grid: Grid, rows: list[int], reading: Reading) -> NumberList:
    """Nothing is guessed: every entry of a JSON object is an item, under exactly its name."""
    columns.check_list_column("", reading.column)
    names, cells = zip(*grid.at(rows), strict=True)
    values = to_decimals(cells, lambda index: f"Under {quoted(names[index])}", reading)
    reading.preview.mark("name", rows, [0])
    reading.preview.mark("number", rows, [1])
    return reading.result(values, _distinct(names, rows, "item"))


def _read_list(grid: Grid, block: Block, reading: Reading) -> NumberList:
    first, heading = block.rows[0], cell_at(block.header, 0)
    columns.check_list_column(heading, reading.column)
    if re.search("[:：…]|=.*=", grid.captions.get(first, "")):
        reading.notes.append(f"Skipped the label {quoted(grid.captions[first])}.")
    if len(grid.rows[first]) > 1 and not grid.continued.issuperset(block.rows[1:]):
        reading.notes.append("Read every line, from left to right, as part of one list.")
        width = min(grid.width(block.rows[:200]), MAX_COLUMNS)
        reading.preview.columns = (ALL_COLUMNS, *(f"column {n + 1}" for n in range(width)))
    values = _every_number(grid, block.rows, 0, reading)
    return reading.result(values, None, heading or None, (heading,) if heading else ())


def _read_table(grid: Grid, block: Block, reading: Reading) -> NumberList:
    width = max(map(len, chain([block.header], grid.at(block.rows))))
    check_count(width, MAX_COLUMNS, "columns")
    sample = list(grid.at(block.rows[: min(500, _SAMPLE_CELLS // width)]))
    if grid.separator == "space" and len(block.header) == len(sample[0]) - 1:
        block.header = ["", *block.header]  # pandas and R print no heading over the index
    if block.header_row is not None:
        reading.preview.show(grid, [block.header_row])
        reading.preview.mark("header", [block.header_row])
        if not any(map(words.is_known_heading, block.header)):
            reading.notes.append(f"Took {grid.quote(block.header_row)}, for the header.")
    found = columns.profile(block.header, sample, width)
    reading.preview.columns = columns.choices(found)
    if reading.column == ALL_COLUMNS:
        values = _all_columns(grid, block.rows, found[0], reading)
        return reading.result(values, None, ALL_COLUMNS, reading.preview.columns)
    column = columns.choose_values(found, reading)
    reading.preview.column = column.label
    check_widths(grid, block, width)
    name_column = columns.choose_names(found, column, sample)
    if unit_column := columns.choose_units(found, column, name_column):
        _check_units(grid, block.rows, unit_column)
    values, names = _one_column(grid, block, column, name_column, reading)
    if len(found) == 1 and not column.heading:
        return reading.result(values)
    choices = tuple(each.label for each in found if each.has_numbers or each is column)
    return reading.result(values, names, column.label, choices)


def _check_units(grid: Grid, rows: list[int], column: TableColumn) -> None:
    cells = grid.column(rows, column.index)
    if differing := words.differing_units(filter(is_unit, dict.fromkeys(cells))):
        first, second = (grid.quote(rows[cells.index(unit)]) for unit in differing)
        raise InputError(f"The numbers in {first}, and {second}, {unit_complaint(differing)}")


def _all_columns(
    grid: Grid, rows: list[int], first: TableColumn, reading: Reading
) -> list[Decimal]:
    """Every number of a table, without a closing row of totals or a first column of names."""
    if len(rows) > 1 and words.TOTAL.fullmatch(grid.cells(rows[-1])[0]):
        reading.note_skipped(grid, [rows.pop()], "of totals")
    start = 0 if any(map(is_number, first.cells)) else first.index + 1
    return _every_number(grid, rows, start, reading)


def _every_number(grid: Grid, rows: list[int], start: int, reading: Reading) -> list[Decimal]:
    """Row by row, from the column `start` on."""
    reading.preview.column = ALL_COLUMNS

    def lines() -> Iterator[Row]:
        if grid.kind == "list":
            return grid.at(rows)
        return (list(filter(str.strip, line[start:])) for line in grid.at(rows))

    def place(index: int) -> str:
        row_of_each = (row for row, line in zip(rows, lines(), strict=True) for _ in line)
        row = next(islice(row_of_each, index, None))
        return f"Item {index + 1:,}" if rows == [0] else f"Row {row + 1:,}"

    values = to_decimals(list(chain.from_iterable(lines())), place, reading)
    reading.preview.mark("number", rows, range(start, MAX_COLUMNS))
    return values


def _one_column(
    grid: Grid, block: Block, column: TableColumn, name_column: TableColumn | None, reading: Reading
) -> tuple[list[Decimal], Sequence[str] | None]:
    rows, cells = item_cells(grid, block, column, reading)
    where = f", column {quoted(column.label)}" if column.heading else ""
    trust_point = grid.separator != "semicolon"
    values = to_decimals(cells, lambda i: f"Row {rows[i] + 1:,}{where}", reading, trust_point)
    names = grid.column(rows, name_column.index) if name_column else []
    totals = totals_of(grid, rows, values, names, reading)
    rows, values, names = without(rows, totals), without(values, totals), without(names, totals)
    reading.preview.mark("number", rows, [column.index])
    if name_column is None:
        return values, None
    reading.preview.mark("name", rows, [name_column.index])
    note_doubtful_ends(grid, block, rows, cells, reading)
    if not all(names):
        names = [name or f"row {row + 1}" for name, row in zip(names, rows, strict=True)]
    return values, _distinct(names, rows, "item" if grid.kind == "named" else "row")


def _distinct(names: Sequence[str], rows: list[int], place: str) -> Sequence[str]:
    """Add its row to each name that repeats, so that results can tell the items apart.

    >>> _distinct(["Tea", "Pie", "Tea"], [1, 2, 3], "row")
    ['Tea (row 2)', 'Pie', 'Tea (row 4)']
    """
    if len(set(names)) == len(names):
        return names
    counts = Counter(names)
    placed = [f"{name} ({place} {row + 1})" for name, row in zip(names, rows, strict=True)]
    mixed = [new if counts[name] > 1 else name for name, new in zip(names, placed, strict=True)]
    return mixed if len(set(mixed)) == len(mixed) else placed  # "Tea (row 2)" was taken
