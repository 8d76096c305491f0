"""The one way in for users' numbers, typed or saved. docs/input.md states the rules.

Every input goes through the same four steps:

1. Bytes to text, unless they are a workbook: encoding, codepages.
2. Text to a grid of cells: layout. It asks list_or_table, then calls dialect for a table, lists,
   captions and list_marks for bare numbers, or named for JSON. Or a workbook to a grid: workbook.
3. The grid to blocks of rows that have the same shape, of which one is chosen: blocks, which calls
   tables or runs.
4. The block, or one column of it, to numbers and names: items, columns, odd_rows, numerals, totals.

No step imports another step's modules.
"""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import PurePath

from topk.io.read import limits
from topk.io.read.blocks import choose_block
from topk.io.read.dialect import SEPARATORS
from topk.io.read.encoding import decode
from topk.io.read.errors import AmbiguousInput, InputError
from topk.io.read.grid import Grid
from topk.io.read.items import read_items
from topk.io.read.layout import text_grid
from topk.io.read.result import NumberList, Reading, RowChoice
from topk.text import quoted

__all__ = ["NumberList", "read_bytes", "read_text"]

Answers = Mapping[str, str | None]

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx and .ods are zip files; .xls
_TRIAL_BYTES = 1_000_000  # the most that is read again in order to try a question's answers


def read_text(
    text: str,
    *,
    column: str | None = None,
    rows: str | None = None,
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
    answers = {"column": column, "rows": rows, "decimal": decimal, "separator": separator}
    return _read_or_ask(text, "", answers)


def read_bytes(
    data: bytes,
    filename: str = "",
    *,
    column: str | None = None,
    rows: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> NumberList:
    """Read a text file or a workbook. Its contents say which it is, not its name."""
    limits.check_size(len(data), limits.MAX_FILE_BYTES, "The file")
    source = quoted(PurePath(filename).name, most=80) if filename else "the input"
    answers = {"column": column, "rows": rows, "decimal": decimal, "separator": separator}
    return _read_or_ask(data, source, {**answers, "sheet": sheet, "encoding": encoding})


def _read_or_ask(content: str | bytes, source: str, answers: Answers) -> NumberList:
    """Read, or raise a question that offers no answer which would only be refused."""
    try:
        return _read(content, source, answers)
    except AmbiguousInput as question:
        if len(content) * len(question.choices) > _TRIAL_BYTES:
            raise
        refusals = {}
        for choice in list(question.choices):
            try:
                with suppress(AmbiguousInput):
                    _read_or_ask(content, source, {**answers, question.option: choice})
            except InputError as refusal:
                refusals[question.choices.pop(choice)] = refusal
        if refusals:
            meaning, first = next(iter(refusals.items()))
            if not question.choices:
                raise first from None
            question.question += (
                f" {quoted(meaning, most=80)} is not offered, because it fails: {first}"
            )
        raise


def _read(content: str | bytes, source: str, answers: Answers) -> NumberList:
    reading = _start_reading(source, answers)
    try:
        grid = _grid(content, reading, answers)
        reading.preview.show_ends(grid)
        return read_items(grid, choose_block(grid, reading), reading)
    except InputError as error:
        error.preview = reading.preview
        raise


def _start_reading(source: str, answers: Answers) -> Reading:
    decimal, separator = answers["decimal"], answers["separator"]
    if decimal not in (None, ".", ","):
        raise InputError('The decimal mark must be "." or ",".')
    if separator not in (None, *SEPARATORS):
        raise InputError(f"The separator must be one of: {', '.join(SEPARATORS)}.")
    return Reading(answers["column"], decimal, separator, RowChoice(answers["rows"]), source)


def _grid(content: str | bytes, reading: Reading, answers: Answers) -> Grid:
    if isinstance(content, str):
        return text_grid(content, reading)
    if content.startswith(_WORKBOOK_STARTS):
        from topk.io.read.workbook import (
            read_sheet,  # here, so that text files need not wait for it
        )

        name, rows = read_sheet(content, answers["sheet"])
        reading.source = f"sheet {quoted(name)} in {reading.source}"
        return Grid(rows)
    if answers["sheet"] is not None:
        raise InputError("This is not a workbook, so it has no sheets. Leave the sheet out.")
    return text_grid(decode(content, answers["encoding"], reading.notes), reading)
