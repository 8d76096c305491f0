"""The one way in for users' numbers, typed or saved. docs/input.md states the rules."""

import re
from pathlib import PurePath

from topk.io import limits
from topk.io.dialect import SEPARATORS
from topk.io.encoding import NOT_TEXT, decode
from topk.io.errors import InputError
from topk.io.layout import read_any
from topk.io.result import NumberList, Reading
from topk.io.table import read_table
from topk.io.text import quoted, whole_characters

__all__ = ["NumberList", "read_bytes", "read_text"]

_ZIP_START = b"PK\x03\x04"
_OLD_EXCEL_START = b"\xd0\xcf\x11\xe0"
_OTHER_STARTS = (b"%PDF-", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b", b"{\\rtf")
_FROM_FIRST_DIGIT = re.compile(r"\d.*")
_LINE_BREAKS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029", "\f", "\v")


def read_text(
    text: str,
    *,
    column: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
) -> NumberList:
    """Read typed or pasted numbers: a list, or a table with or without names.

    The keywords answer what an `AmbiguousInput` asks. Any other trouble is an `InputError`.

    >>> found = read_text("Item;Price\\nTea;2,50 €\\nCake;3,10 €\\nTotal;5,60 €")
    >>> found.names, found.values
    (('Tea', 'Cake'), (Decimal('2.50'), Decimal('3.10')))
    """
    limits.check_size(len(text), limits.MAX_FILE_BYTES, "The text")
    return _read(text, _reading(column, decimal, separator))


def read_bytes(
    data: bytes,
    filename: str = "",
    *,
    column: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> NumberList:
    """Read a text file or an .xlsx workbook. Its contents say which it is, not its name."""
    limits.check_size(len(data), limits.MAX_FILE_BYTES, "The file")
    reading = _reading(column, decimal, separator)
    reading.source = quoted(PurePath(filename).name, most=80) if filename else "the input"
    if data.startswith(_ZIP_START):
        from topk.io.workbook import read_sheet  # here, so that text files need not wait for it

        found = read_sheet(data, sheet)
        reading.source = f"sheet {quoted(found.name)} in {reading.source}"
        return read_table(found.rows, reading)
    if data.startswith(_OLD_EXCEL_START):
        raise InputError(
            "This is an old .xls workbook, or one with a password. "
            "Save it as CSV, or as .xlsx with no password."
        )
    if data.startswith(_OTHER_STARTS):
        raise InputError(NOT_TEXT)
    if sheet is not None:
        raise InputError("This is not a workbook, so it has no sheets. Leave the sheet out.")
    return _read(decode(data, encoding, reading.notes), reading)


def _reading(column: str | None, decimal: str | None, separator: str | None) -> Reading:
    if decimal not in (None, ".", ","):
        raise InputError('The decimal mark must be "." or ",".')
    if separator not in (None, *SEPARATORS):
        raise InputError(f"The separator must be one of: {', '.join(SEPARATORS)}.")
    return Reading(column, decimal, separator)


def _read(text: str, reading: Reading) -> NumberList:
    text = whole_characters(text).replace("\ufeff", "").rstrip("\0\x1a")  # \x1a ends a file in DOS
    if "\0" in text:
        raise InputError(NOT_TEXT)
    for line_break in _LINE_BREAKS:
        text = text.replace(line_break, "\n")
    rows = text.count("\n")
    limits.check_count(rows, limits.MAX_ROWS, "rows")
    if rows > limits.MAX_NUMBERS:  # counting is far quicker than splitting them all first
        numbered = _FROM_FIRST_DIGIT.subn("", text)[1]
        limits.check_count(numbered - limits.SPARE_ROWS, limits.MAX_NUMBERS, "numbers")
    return read_any(text, reading)
