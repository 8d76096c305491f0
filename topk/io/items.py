"""A block of rows to numbers and names."""

import re
from decimal import Decimal
from itertools import compress, count
from operator import not_
from typing import TypeVar

from topk.io import columns, totals, words
from topk.io.columns import Column
from topk.io.errors import InputError
from topk.io.grid import LAST_ROWS, Block, Grid, Row, cell_at
from topk.io.limits import MAX_COLUMNS, check_count
from topk.io.numerals import to_decimals
from topk.io.result import ALL_COLUMNS, NumberList, Reading
from topk.io.spelling import is_number, is_unit, is_year
from topk.io.text import quoted
from topk.io.words import is_summary_label

T = TypeVar("T")

_SAMPLE_CELLS = 20_000
_MOST_NOTES_ON_TOTALS = 3


def read_items(grid: Grid, block: Block, reading: Reading) -> NumberList:
    """Read every cell of a list, or one column of a table with the names beside it."""
    reading.preview.show(grid, block.rows[:3])
    items = _Items(grid, block, reading)
    if grid.kind == "pairs":
        return items.read_pairs()
    return items.read_list() if block.is_list else items.read_table(block.header_row)


class _Items:
    """A block as it is narrowed down. `rows` has the row of each cell that may be an item."""

    def __init__(self, grid: Grid, block: Block, reading: Reading) -> None:
        self.grid, self.reading, self.preview = grid, reading, reading.preview
        self.header, self.rows = block.header, block.rows
        self.names: list[str] | None = None

    def read_pairs(self) -> NumberList:
        """Nothing is guessed: every entry of a JSON object is an item, under exactly its name."""
        columns.check_list_column("", self.reading.column)
        entries = list(map(self.grid.rows.__getitem__, self.rows))
        names, cells = [name for name, _ in entries], [cell for _, cell in entries]
        values = to_decimals(cells, lambda index: f"Under {quoted(names[index])}", self.reading)
        self.preview.mark("name", self.rows, [0])
        self.preview.mark("number", self.rows, [1])
        return self.reading.result(values, names)

    def read_list(self) -> NumberList:
        grid, first = self.grid, self.rows[0]
        heading = grid.heading(first) if grid.captions else ""
        columns.check_list_column(heading, self.reading.column)
        if re.search("[:…]", grid.captions.get(first, "")):
            self.reading.notes.append(f"Skipped the label {quoted(grid.captions[first])}.")
        if len(grid.rows[first]) > 1 and not grid.continued.issuperset(self.rows[1:]):
            self.reading.notes.append("Read every line, from left to right, as part of one list.")
            labels = (
                f"column {n + 1}" for n in range(min(grid.width(self.rows[:200]), MAX_COLUMNS))
            )
            self.preview.columns = (ALL_COLUMNS, *labels)
        values = self._every_number(0)
        if heading:
            return self.reading.result(values, None, heading, (heading,))
        return self.reading.result(values)

    def read_table(self, header_row: int | None) -> NumberList:
        width = max(map(len, [self.header, *map(self.grid.rows.__getitem__, self.rows)]))
        check_count(width, MAX_COLUMNS, "columns")
        sample = [self.grid.rows[row] for row in self.rows[: min(500, _SAMPLE_CELLS // width)]]
        if self.grid.separator == "space" and len(self.header) == len(sample[0]) - 1:
            self.header = ["", *self.header]  # pandas and R print no heading over the index
        self._tell_header(header_row)
        found = columns.profile(self.header, sample, width)
        self.preview.columns = columns.choices(found)
        if self.reading.column == ALL_COLUMNS:
            # A first column of words only names the rows.
            start = 0 if any(map(is_number, found[0].cells)) else found[0].index + 1
            values = self._every_number(start)
            return self.reading.result(values, None, ALL_COLUMNS, self.preview.columns)
        column = columns.choose_values(found, self.reading)
        self.preview.column = column.label
        self._check_widths(sample, width)
        values = self._one_column(column, columns.choose_names(found, column, sample))
        if len(found) == 1 and not column.heading:
            return self.reading.result(values)
        choices = tuple(each.label for each in found if each.has_numbers or each is column)
        return self.reading.result(values, self.names, column.label, choices)

    def _tell_header(self, row: int | None) -> None:
        if row is not None:
            self.preview.show(self.grid, [row])
            self.preview.mark("header", [row])
            if not any(map(words.is_known_heading, self.header)):
                self.reading.notes.append(f"Took {self.grid.quote(row)}, for the header.")

    def _every_number(self, start: int) -> list[Decimal]:
        """Row by row, from the column `start` on."""
        self.preview.column = ALL_COLUMNS
        is_one_line = self.rows == [0]
        cells, self.rows = self.grid.flatten(self.rows, start)

        def place(index: int) -> str:
            return f"Item {index + 1:,}" if is_one_line else f"Row {self.rows[index] + 1:,}"

        values = self._without_totals(to_decimals(cells, place, self.reading))
        self.preview.mark("number", self.rows, range(start, MAX_COLUMNS))
        return values

    def _one_column(self, column: Column, name_column: Column | None) -> list[Decimal]:
        cells = self._free_as_zero(self._item_cells(column))
        where = f", column {quoted(column.label)}" if column.heading else ""
        values = to_decimals(
            cells,
            lambda index: f"Row {self.rows[index] + 1:,}{where}",
            self.reading,
            trust_point=self.grid.separator != "semicolon",
        )
        self.names = self._cells(name_column) if name_column else None
        values = self._without_totals(values)
        self.preview.mark("number", self.rows, [column.index])
        if self.names and name_column:
            self.preview.mark("name", self.rows, [name_column.index])
            for index in compress(count(), map(not_, self.names)):
                self.names[index] = f"row {self.rows[index] + 1}"
            self._note_doubtful_ends(cells, values)
        return values

    def _cells(self, column: Column) -> list[str]:
        at = column.index
        rows = map(self.grid.rows.__getitem__, self.rows)
        return [row[at].strip() if at < len(row) else "" for row in rows]

    def _check_widths(self, sample: list[Row], widest: int) -> None:
        """Refuse a row that an unquoted separator has shifted, as in: Tea,1,200.50"""
        if self.grid.separator in ("", "space"):
            return
        usual = len(self.header) or min((len(row) for row in sample if len(row) > 1), default=1)
        for index in self.rows if widest > usual else ():
            row = self.grid.rows[index]
            if len(row) > usual and "".join(row[usual:]).strip() and not _is_comment(row):
                raise InputError(
                    f"Row {index + 1:,} has {len(row):,} cells where {usual:,} are expected: "
                    f"{quoted(' | '.join(row))}. Put quotes around a cell that contains a "
                    f"{self.grid.separator}, or give every column a heading."
                )

    def _item_cells(self, column: Column) -> list[str]:
        """The column's cells, once the rows that plainly hold no item are dropped."""
        cells = self._cells(column)
        heading = cell_at(self.header, column.index)
        # Few of a million rows are worth a closer look.
        odd = {0, *range(len(cells))[-LAST_ROWS:]}
        odd.update(compress(count(), map({"", heading}.__contains__, cells)))
        odd.update(i for i, row in enumerate(self.rows) if "#" in self.grid.rows[row][0])
        reasons = {i: self._reason_to_skip(self.rows[i], cells[i], heading) for i in sorted(odd)}
        skipped = {index: reason for index, reason in reasons.items() if reason}
        for reason in dict.fromkeys(skipped.values()):
            rows = [self.rows[index] for index in skipped if skipped[index] == reason]
            self.reading.note_skipped(self.grid, rows, reason)
        self.rows = _without(self.rows, skipped)
        if not self.rows:
            raise InputError(f"There are no numbers in {quoted(column.label)}. Choose another.")
        return _without(cells, skipped)

    def _reason_to_skip(self, index: int, cell: str, heading: str) -> str | None:
        row = self.grid.rows[index]
        is_heading = bool(heading) and cell == heading
        if is_heading and (not is_number(cell) or cell_at(row, 0) == cell_at(self.header, 0)):
            return "that repeated the header"
        if is_number(cell):
            return None
        if index == self.rows[0] and is_unit(cell):
            return "of units"
        if _is_comment(row):
            return "of comment"
        if not cell:
            self._check_separator(index)
            return "with nothing in the column"
        labels = filter(is_summary_label, row)
        is_total = any(cell.startswith("=") or words.TOTAL.match(label) for label in labels)
        return "of totals" if is_total else None

    def _check_separator(self, index: int) -> None:
        """Refuse "Cake 3" among "Tea,2". But "Day 3" heads a section, and Markdown has prose."""
        row, separator = self.grid.rows[index], self.grid.separator
        if len(row) > 1 or separator in ("", "space", "bar") or index == self.rows[-1]:
            return
        parts = re.split(r"[\s;,]+", row[0].strip(" ;,").lower())
        if is_number(parts[-1]) and parts[0] not in words.SECTIONS:
            raise InputError(
                f"Row {index + 1:,}: {quoted(row[0])} has no {separator} before its number. "
                "Separate the cells as in the other rows."
            )

    def _free_as_zero(self, cells: list[str]) -> list[str]:
        for free in dict.fromkeys(filter(str.isalpha, cells)):
            if free.lower() in words.FREE:
                row = self.rows[cells.index(free)] + 1
                self.reading.notes.append(f"Took {quoted(free)} for 0, as in row {row:,}.")
                cells = ["0" if cell == free else cell for cell in cells]
        return cells

    def _without_totals(self, values: list[Decimal]) -> list[Decimal]:
        """Drop the totals. A note names each, and each item that only sounds like one."""
        labels, notes = self._total_labels(), self.reading.notes
        last_is_chosen = self.rows[-1] == self.reading.rows.last
        found, doubtful = totals.find_totals(values, labels, last_is_chosen=last_is_chosen)
        if len(found) > _MOST_NOTES_ON_TOTALS:
            self.reading.note_skipped(self.grid, [self.rows[i] for i in found], "of totals")
        else:
            notes += [f"Skipped {self._quote(i)}: it is {why}." for i, why in found.items()]
        for index in doubtful[:_MOST_NOTES_ON_TOTALS]:
            notes.append(f"Kept {self._quote(index)}. If it is a summary, remove it.")
        self.rows = _without(self.rows, found)
        self.names = self.names and _without(self.names, found)
        return _without(values, found)

    def _total_labels(self) -> dict[int, str]:
        """The labels that sound like a total's: any name, and any words of the last rows."""
        labels = totals.names_like_totals(self.names or ())
        for index in range(max(0, len(self.rows) - LAST_ROWS), len(self.rows)):
            for text in self._words_for(index):
                if totals.sounds_like_total(text) or is_summary_label(text):
                    labels.setdefault(index, text)
        if self.grid.kind == "named":  # links have this form, and "Fruit total" is an item in them
            labels = {i: x for i, x in labels.items() if not totals.only_ends_like_total(x)}
        if self.names and not self.names[-1]:
            labels.setdefault(len(self.rows) - 1, "")
        return labels

    def _words_for(self, index: int) -> list[str]:
        """A row's own words, or else those of a skipped row just above it."""
        row = self.rows[index]
        if self.grid.kind == "list":
            return [self.grid.captions.get(row, "")] if index and row != self.rows[0] else []
        own = [cell for cell in self.grid.cells(row) if not is_number(cell)]
        if not own and index > 0 and self.rows[index - 1] < row - 1:
            return [self.grid.text(row - 1)]
        return own

    def _note_doubtful_ends(self, cells: list[str], values: list[Decimal]) -> None:
        if not self.header and is_year(cells[0]) and not any(map(is_year, cells[1:9])):
            self.reading.notes.append(f"Kept {self._quote(0)}. If it is a title, remove it.")
        if totals.ends_in_its_sum(values) and not any(map(is_summary_label, self._words_for(-1))):
            self.reading.notes.append(f"Kept {self._quote(-1)}. If it is a total, remove it.")
        *_, above, last = [self.rows[0], *self.rows[-2:]]
        if last > above + 1 and len(self.grid.rows[last]) < len(self.grid.rows[above]):
            self.reading.notes.append(f"Kept {self._quote(-1)}, though it has fewer cells.")

    def _quote(self, index: int) -> str:
        return self.grid.quote(self.rows[index])


def _without(entries: list[T], dropped: dict[int, str]) -> list[T]:
    return [x for i, x in enumerate(entries) if i not in dropped] if dropped else entries


def _is_comment(row: Row) -> bool:
    return row[0].startswith("# ")
