"""A sheet of an .xlsx, .ods or .xls workbook to rows of cells."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from topk.io.read.choices import find_choice
from topk.io.read.decode.archive import Fault, check_archive
from topk.io.read.errors import NO_NUMBERS, AmbiguousInput, InputError, SlowInput
from topk.io.read.grid import CellRows, Row
from topk.io.read.limits import Workload
from topk.io.read.spelling import is_number


def read_sheet(data: bytes, wanted: str | None, work: Workload) -> tuple[str, CellRows]:
    """The sheet with this name or position, or else the only visible one that holds numbers."""
    is_archive = data.startswith(b"PK")
    if work.only_if_quick and not is_archive:
        raise SlowInput  # how far an .xls sheet reaches is not known until it is loaded
    with _plain_refusals():
        faults_in = check_archive(data, work) if is_archive else lambda position: []
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        positions = {name: index + 1 for index, name in enumerate(workbook.sheet_names)}
        names = [find_choice(wanted, positions, "sheet")] if wanted else _visible_sheets(workbook)
        sheets = ((name, _rows(workbook, name, faults_in(positions[name]))) for name in names)
        first = next((sheet for sheet in sheets if _has_numbers(sheet[1])), None)
        others = [name for name, rows in sheets if _has_numbers(rows)]
    if first is None:
        raise InputError(NO_NUMBERS)
    if others:
        choices = {name: name for name in (first[0], *others)}
        raise AmbiguousInput("sheet", "Which sheet holds the numbers to rank?", choices, positions)
    return first


def _visible_sheets(workbook: CalamineWorkbook) -> list[str]:
    return [
        sheet.name
        for sheet in workbook.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
    ]


@contextmanager
def _plain_refusals() -> Iterator[None]:
    try:
        yield
    except (InputError, SlowInput, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust code is no Exception
        raise InputError(
            "The file is damaged, has a password, or is not a workbook. "
            "Save it again as CSV, or as .xlsx with no password."
        ) from error


def _has_numbers(rows: CellRows) -> bool:
    return any(is_number(cell) or cell[:1] == "=" for row in rows[:200] for cell in row)


def _rows(workbook: CalamineWorkbook, name: str, faults: list[Fault]) -> CellRows:
    cells = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
    rows: list[Row] = [tuple(map(_as_text, row)) for row in cells]
    # calamine shows errors and formulas with no result as empty or 0, which would hide them.
    for row, column, text in faults:
        rows += [()] * (row + 1 - len(rows))
        before = (*rows[row], *[""] * column)[:column]
        rows[row] = (*before, text, *rows[row][column + 1 :])
    return rows


def _as_text(cell: object) -> str:
    if isinstance(cell, float):
        text = f"{cell:.15g}"  # the digits that a spreadsheet shows
        # A stored 1.234 is never thousands. A fourth decimal tells the reader so.
        return f"{text}0" if text[-4:-3] == "." and "e" not in text else text
    return str(cell).replace("\0", " ")
