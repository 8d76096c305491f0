"""The rows of a table that are unlike its items. Each is skipped with a note, or refused."""

import re
from itertools import compress, count

from topk.io.read import words
from topk.io.read.context import Reading
from topk.io.read.convert.columns import TableColumn
from topk.io.read.errors import InputError
from topk.io.read.grid import LAST_ROWS, Block, Grid, cell_at, without
from topk.io.read.spelling import is_number, is_unit, is_year
from topk.support.text import quoted

_COMMENT = "# "


def check_widths(grid: Grid, block: Block, widest: int) -> None:
    """Refuse a row that an unquoted separator has shifted, as in: Tea,1,200.50"""
    widths = {len(row) for row in grid.at(block.rows[:500])} - {1}
    usual = len(block.header) or min(widths, default=1)
    if widest <= usual or grid.separator in ("", "space"):
        return
    for index, row in zip(block.rows, grid.at(block.rows), strict=True):
        if "".join(row[usual:]).strip() and not row[0].startswith(_COMMENT):
            raise InputError(
                f"Row {index + 1:,} has {len(row):,} cells where {usual:,} are expected: "
                f"{quoted(' | '.join(row))}. Put quotes around a cell that contains a "
                f"{grid.separator}, or give every column a heading."
            )


def item_cells(
    grid: Grid, block: Block, column: TableColumn, reading: Reading
) -> tuple[list[int], list[str]]:
    """The rows that may hold an item, and their cells in the column."""
    rows, cells = block.rows, grid.column(block.rows, column.index)
    # Few of a million rows are worth a closer look.
    odd = {0, *range(len(cells))[-LAST_ROWS:]}
    empty_or_heading = {"", cell_at(block.header, column.index)}
    odd.update(compress(count(), map(empty_or_heading.__contains__, cells)))
    odd.update(i for i, row in enumerate(grid.at(rows)) if "#" in row[0])
    reasons = {i: _reason_to_skip(grid, block, rows[i], column.index) for i in sorted(odd)}
    skipped = {i: reason for i, reason in reasons.items() if reason}
    for reason in dict.fromkeys(skipped.values()):
        reading.note_skipped(grid, [rows[i] for i in skipped if skipped[i] == reason], reason)
    rows, cells = without(rows, skipped), without(cells, skipped)
    if not rows:
        raise InputError(f"There are no numbers in {quoted(column.label)}. Choose another.")
    for free in dict.fromkeys(filter(str.isalpha, cells)):
        if free.lower() in words.FREE:
            row = rows[cells.index(free)] + 1
            reading.notes.append(f"Took {quoted(free)} for 0, as in row {row:,}.")
            cells = ["0" if cell == free else cell for cell in cells]
    return rows, cells


def _reason_to_skip(grid: Grid, block: Block, index: int, column: int) -> str | None:
    row = grid.rows[index]
    cell, starts_as_header = cell_at(row, column), cell_at(row, 0) == cell_at(block.header, 0)
    if cell and cell == cell_at(block.header, column) and (starts_as_header or not is_number(cell)):
        return "that repeated the header"
    if is_number(cell):
        return None
    if index == block.rows[0] and is_unit(cell):
        return "of units"
    if row[0].startswith(_COMMENT):
        return "of comment"
    if not cell:
        if index != block.rows[-1]:
            _check_separator(grid, index)
        return "with nothing in the column"
    labels = filter(words.is_summary_label, row)
    is_total = any(cell.startswith("=") or words.TOTAL.match(label) for label in labels)
    return "of totals" if is_total else None


def _check_separator(grid: Grid, index: int) -> None:
    """Refuse "Cake 3" among "Tea,2". But "Day 3" heads a section, and Markdown has prose."""
    text, *other_cells = grid.rows[index]
    if other_cells or grid.separator in ("", "space", "bar"):
        return
    parts = re.split(r"[\s;,]+", text.strip(" ;,").lower())
    if is_number(parts[-1]) and parts[0] not in words.SECTIONS:
        raise InputError(
            f"Row {index + 1:,}: {quoted(text)} has no {grid.separator} before its number. "
            "Separate the cells as in the other rows."
        )


def note_doubtful_ends(
    grid: Grid, block: Block, rows: list[int], cells: list[str], reading: Reading
) -> None:
    """Point out a first item that could be a title, and a last one that stands apart."""
    if not block.header and is_year(cells[0]) and not any(map(is_year, cells[1:9])):
        reading.notes.append(f"Kept {grid.quote(rows[0])}. If it is a title, remove it.")
    *_, above, last = [rows[0], *rows[-2:]]
    if last > above + 1 and len(grid.rows[last]) < len(grid.rows[above]):
        reading.notes.append(f"Kept {grid.quote(last)}, though it has fewer cells.")
