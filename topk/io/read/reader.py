"""The one way in for users' numbers, typed or saved. docs/input.md states the rules.

Every input goes through the same four steps. Each is a folder, and imports none of the others.

1. decode: bytes to text, or a workbook to rows.
2. split: text to a grid of cells.
3. select: the grid to blocks of rows that have the same shape, of which one is chosen.
4. convert: the block, or one column of it, to numbers and names.
"""

from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath

from topk.io import limits
from topk.io.read.choices import Choices
from topk.io.read.context import Reading
from topk.io.read.convert.items import read_items
from topk.io.read.decode.encoding import decode_text
from topk.io.read.errors import AmbiguousInput, InputError
from topk.io.read.grid import Grid
from topk.io.read.limits import Workload, check_size
from topk.io.read.result import NumberList
from topk.io.read.select.blocks import choose_block
from topk.io.read.split.layout import text_grid
from topk.support.text import quoted

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx and .ods are zip files; .xls
_TRIAL_BYTES = 1_000_000  # the most that is read again in order to try a question's answers


def read_text(
    text: str,
    *,
    column: str | None = None,
    rows: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    only_if_quick: bool = False,
) -> NumberList:
    """Read typed or pasted numbers: a list, or a table with or without names.

    The keywords answer what an `AmbiguousInput` asks. Any other trouble is an `InputError`.
    With `only_if_quick`, `SlowInput` is raised before any long work, so that a server can queue it.

    >>> found = read_text("Item;Price\\nTea;2,50 €\\nCake;3,10 €\\nTotal;5,60 €")
    >>> found.names, found.values
    (('Tea', 'Cake'), (Decimal('2.50'), Decimal('3.10')))
    """
    check_size(len(text), limits.MAX_FILE_BYTES, "The text")
    return _read_or_ask(
        text, "", Choices(column, rows, decimal, separator), Workload(only_if_quick)
    )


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
    only_if_quick: bool = False,
) -> NumberList:
    """Read a text file or a workbook. Its contents say which it is, not its name."""
    check_size(len(data), limits.MAX_FILE_BYTES, "The file")
    source = quoted(PurePath(filename).name, most=80) if filename else "the input"
    choices = Choices(column, rows, decimal, separator, sheet, encoding)
    return _read_or_ask(data, source, choices, Workload(only_if_quick))


def _read_or_ask(content: str | bytes, source: str, choices: Choices, work: Workload) -> NumberList:
    """Read, or raise a question that offers no answer which would only be refused."""
    done_before = work.size
    try:
        return _read(content, source, choices, work)
    except AmbiguousInput as question:
        if (work.size - done_before) * len(question.choices) > _TRIAL_BYTES:
            raise
        refusals = {}
        for choice in list(question.choices):
            try:
                with suppress(AmbiguousInput):
                    _read_or_ask(
                        content, source, replace(choices, **{question.option: choice}), work
                    )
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


def _read(content: str | bytes, source: str, choices: Choices, work: Workload) -> NumberList:
    reading = Reading(choices, is_file=isinstance(content, bytes))
    reading.source = source
    work.add(len(content))
    try:
        grid = _grid(content, reading, work)
        reading.preview.show_ends(grid)
        return read_items(grid, choose_block(grid, reading), reading)
    except InputError as error:
        error.preview = reading.preview
        raise


def _grid(content: str | bytes, reading: Reading, work: Workload) -> Grid:
    if isinstance(content, str):
        return text_grid(content, reading)
    if content.startswith(_WORKBOOK_STARTS):
        from topk.io.read.decode.workbook import read_sheet  # text must not need calamine

        name, rows = read_sheet(content, reading.choices.sheet, work)
        reading.source = f"sheet {quoted(name)} in {reading.source}"
        return Grid(rows)
    if reading.choices.sheet is not None:
        raise InputError("This is not a workbook, so it has no sheets. Leave the sheet out.")
    text, code_page = decode_text(content, reading.choices.encoding)
    if code_page:
        reading.preview.guessed_code_page = code_page
        reading.notes.append(
            f"The file is not UTF-8, so it was read as {code_page}. "
            "If names look wrong, choose another encoding."
        )
    return text_grid(text, reading)
