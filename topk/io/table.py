"""Rows of cells, from a text or a workbook, to numbers and names."""

from collections.abc import Sequence
from decimal import Decimal

from topk.io import words
from topk.io.columns import ALL_COLUMNS, Column, choose_names, choose_values, profile
from topk.io.dialect import Row
from topk.io.errors import InputError
from topk.io.header import find_start
from topk.io.limits import MAX_COLUMNS, check_count
from topk.io.numerals import NO_NUMBERS, to_decimals
from topk.io.result import NumberList, Reading
from topk.io.spelling import is_number, is_unit, is_year
from topk.io.text import counted, listed, one_line, quoted
from topk.io.totals import ends_in_its_sum, find_totals, is_summary_label

_SAMPLE_CELLS = 20_000
_LAST_ROWS = 10  # where a total may have its label in any column
_MOST_NOTES_ON_TOTALS = 3


def read_table(rows: Sequence[Row], reading: Reading, separator: str = "") -> NumberList:
    """Read one column of a table, with the names beside it. A workbook has no `separator`."""
    return _Table(rows, reading, separator).read()


class _Table:
    """A table as it is narrowed down. `body` lists the indices of the rows still in play."""

    def __init__(self, rows: Sequence[Row], reading: Reading, separator: str) -> None:
        self.rows, self.reading, self.separator = rows, reading, separator
        width = max(map(len, rows), default=0)
        check_count(width, MAX_COLUMNS, "columns")
        start = find_start(rows)
        self.header = [] if start.header is None else rows[start.header]
        title = range(start.body if start.header is None else start.header)
        self._note_skipped([index for index in title if self._text(index)], "above the table")
        self.body = [
            index for index in range(start.body, len(rows)) if "".join(rows[index]).strip()
        ]
        if not self.body:
            raise InputError(NO_NUMBERS)
        self.sample = [rows[index] for index in self.body[: min(500, _SAMPLE_CELLS // width)]]
        if separator == "space" and len(self.header) == len(self.sample[0]) - 1:
            self.header = ["", *self.header]  # pandas and R print no heading over the index
        if start.header is not None and not any(map(words.is_known_heading, self.header)):
            text = quoted(self._text(start.header))
            reading.notes.append(f"Took row {start.header + 1:,}, {text}, for the header.")
        self.columns = profile(self.header, self.sample, width)

    def read(self) -> NumberList:
        if self.reading.column == ALL_COLUMNS:
            return self._read_everything()
        column = choose_values(self.columns, self.reading)
        name_column = choose_names(self.columns, column)
        self._check_widths()
        cells = self._number_cells(column)
        values = to_decimals(
            cells,
            lambda index: self._place(self.body[index], column),
            self.reading,
            trust_point=self.separator != "semicolon",
        )
        names = self._cells(name_column) if name_column else None
        if totals := self._totals(values, names):
            self.body = [row for index, row in enumerate(self.body) if index not in totals]
            values = [value for index, value in enumerate(values) if index not in totals]
            names = self._cells(name_column) if name_column else None
        if names is not None and not all(names):
            names = [name or f"row {row + 1}" for name, row in zip(names, self.body, strict=True)]
        if names:
            self._note_doubtful_ends(cells, values)
        choices = tuple(c.label for c in self.columns if c.has_numbers or c is column)
        if len(self.columns) == 1 and not column.heading:
            return self.reading.result(values)
        return self.reading.result(values, names, column.label, choices)

    def _read_everything(self) -> NumberList:
        filled = [(row, cell) for row in self.body for cell in self.rows[row] if cell.strip()]
        cells = [cell for _, cell in filled]
        values = to_decimals(cells, lambda index: f"Row {filled[index][0] + 1:,}", self.reading)
        choices = (*(column.label for column in self.columns if column.has_numbers), ALL_COLUMNS)
        return self.reading.result(values, None, ALL_COLUMNS, choices)

    def _cells(self, column: Column) -> list[str]:
        at = column.index
        rows = map(self.rows.__getitem__, self.body)
        return [row[at].strip() if at < len(row) else "" for row in rows]

    def _text(self, row: int) -> str:
        return " ".join(filter(None, map(str.strip, self.rows[row])))

    def _place(self, row: int, column: Column) -> str:
        return f"Row {row + 1:,}" + (f", column {quoted(column.label)}" if column.heading else "")

    def _check_widths(self) -> None:
        """Refuse a row that an unquoted separator has shifted, as in: Tea,1,200.50"""
        if self.separator in ("", "space"):
            return
        widths = (len(row) for row in self.sample if len(row) > 1)
        usual = len(self.header) or min(widths, default=1)
        for index in self.body:
            row = self.rows[index]
            if len(row) > usual and "".join(row[usual:]).strip() and not _is_comment(row):
                raise InputError(
                    f"Row {index + 1:,} has {len(row):,} cells where {usual:,} are expected: "
                    f"{quoted(' | '.join(row))}. Put quotes around a cell that contains a "
                    f"{self.separator}, or give every column a heading."
                )

    def _number_cells(self, column: Column) -> list[str]:
        """The column's cells, once the rows that plainly hold no item are dropped."""
        cells = self._cells(column)
        heading = self.header[column.index].strip() if column.index < len(self.header) else ""
        near_end = len(cells) - _LAST_ROWS
        skipped: dict[int, str] = {}
        for index, cell in enumerate(cells):
            row = self.rows[self.body[index]]
            # A quick test first, since few of a million rows are worth a closer look.
            is_odd = (
                cell in ("", heading) or not 0 < index < near_end or row[0].startswith(("#", "-"))
            )
            if is_odd and (reason := self._reason_to_skip(self.body[index], cell, heading)):
                skipped[index] = reason
        for reason in dict.fromkeys(skipped.values()):
            self._note_skipped([self.body[i] for i in skipped if skipped[i] == reason], reason)
        if not skipped:
            return cells
        self.body = [row for index, row in enumerate(self.body) if index not in skipped]
        if not self.body:
            raise InputError(f"There are no numbers in {quoted(column.label)}. Choose another.")
        return [cell for index, cell in enumerate(cells) if index not in skipped]

    def _reason_to_skip(self, index: int, cell: str, heading: str) -> str | None:
        row = self.rows[index]
        if heading and cell == heading and row[0].strip("\ufeff ") == self.header[0].strip():
            return "that repeated the header"
        if is_number(cell):
            return None
        if index == self.body[0] and is_unit(cell):
            return "of units"
        if _is_comment(row) or (len(text := "".join(row)) > 2 and not text.strip("-=_:+ ")):
            return "of comment or ruling"
        if len(row) == 1 and not cell and index != self.body[-1] and self._lacks_separator(row[0]):
            raise InputError(
                f"Row {index + 1:,}: {quoted(row[0])} has no {self.separator} before its number. "
                "Separate the cells as in the other rows."
            )
        if not cell:
            return "with nothing in the column"
        labels = filter(is_summary_label, row)
        is_total = any(cell.startswith("=") or words.TOTAL.match(label) for label in labels)
        return "of totals" if is_total else None

    def _lacks_separator(self, line: str) -> bool:
        last_word = line.replace(";", " ").replace(",", " ").split()[-1:]
        return self.separator not in ("", "space") and any(map(is_number, last_word))

    def _totals(self, values: list[Decimal], names: list[str] | None) -> dict[int, str]:
        sounds_total = words.TOTAL.match
        labels = {index: name for index, name in enumerate(names or ()) if sounds_total(name)}
        for index in range(max(0, len(values) - _LAST_ROWS), len(values)):
            for cell in map(str.strip, self.rows[self.body[index]]):
                if sounds_total(cell) or is_summary_label(cell):
                    labels.setdefault(index, cell)
        if names and not names[-1]:
            labels.setdefault(len(values) - 1, "")
        totals, items = find_totals(values, labels)
        notes = [f"Skipped {self._quote(index)}: it is {why}." for index, why in totals.items()]
        notes += [f"Kept {self._quote(index)}: it does not sum up the rest." for index in items]
        if len(notes) > _MOST_NOTES_ON_TOTALS:
            self._note_skipped([self.body[index] for index in totals], "of totals")
            notes = notes[len(totals) :][:1]
        self.reading.notes += notes
        return totals

    def _note_doubtful_ends(self, cells: list[str], values: list[Decimal]) -> None:
        if not self.header and is_year(cells[0]) and not any(map(is_year, cells[1:9])):
            self.reading.notes.append(f"Kept {self._quote(0)}. If it is a title, remove it.")
        if ends_in_its_sum(values):
            self.reading.notes.append(f"Kept {self._quote(-1)}. If it is a total, remove it.")

    def _quote(self, index: int) -> str:
        return f"row {self.body[index] + 1:,}, {quoted(self._text(self.body[index]))}"

    def _note_skipped(self, rows: Sequence[int], reason: str) -> None:
        if rows:
            shown = [f"row {row + 1:,} ({quoted(one_line(self._text(row)))})" for row in rows[:3]]
            shown += [f"{len(rows) - 3:,} more"] * (len(rows) > 3)
            self.reading.notes.append(
                f"Skipped {counted(len(rows), 'row')} {reason}: {listed(shown)}."
            )


def _is_comment(row: Row) -> bool:
    return row[0].startswith("# ")
