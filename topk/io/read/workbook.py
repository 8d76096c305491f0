"""A sheet of an .xlsx, .ods or .xls workbook to rows of cells."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from topk.io.read import limits
from topk.io.read.errors import NO_NUMBERS, AmbiguousInput, InputError
from topk.io.read.grid import Row, Rows
from topk.io.read.result import find_choice
from topk.io.read.spelling import is_number
from topk.text import quoted

# A cell's address, as in <c r="B7">, unless the cell is empty: <c r="B7" s="1"/>.
_ADDRESS = rb"""r=["']%b["'][^<>]*+(?<!/)>"""
_COLUMN_LETTERS = re.compile(_ADDRESS % rb"([A-Za-z]++)\d++")
_FAR_ROW = re.compile(_ADDRESS % rb"[A-Za-z]++(\d{4,})")
# Attributes come in any order, and some writers give every tag a prefix, as in <x:c>.
_CELL = rb'<(?:\w+:)?c\b(?=[^<>]*\sr="([A-Z]+)(\d+)")'
_FORMULA, _VALUE = rb"(?:\w+:)?f\b[^<>]*>", rb"(?:\w+:)?v"
_ERROR_CELL = re.compile(
    rb'%b(?=[^<>]*\st="e")[^<>]*>(?:<%b[^<]*(?:</%b)?)?<%b>([^<]*)'
    % (_CELL, _FORMULA, _FORMULA, _VALUE)
)
_UNCALCULATED = re.compile(
    rb'%b(?![^<>]*"str")[^<>]*><%b([^<]+)</%b(?:<%b ?/>|<%b></%b>)?</'
    % (_CELL, _FORMULA, _FORMULA, _VALUE, _VALUE, _VALUE)
)
# XlsxWriter and its relatives store 0 as every formula's result, and ask for a calculation.
_AWAITS_CALCULATION = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_PLACEHOLDER = re.compile(
    rb"%b[^<>]*><%b([^<]*)(?:</%b)?<%b>0</" % (_CELL, _FORMULA, _FORMULA, _VALUE)
)
_ODS_TAG = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(?![-\w])([^<>]*)>")
_ODS_REPEATS = re.compile(rb"""-repeated=["'](\d{1,20})""")
_ODS_FORMULA = re.compile(rb'formula="(?:\w+:)?=?([^"]*)"')
_ODS_ERROR = re.compile(rb"\s*<text:p>(#[A-Z/0]+[!?]|#N/A|Err:\d+)<")
_STRING_COUNT = re.compile(rb"""uniqueCount\s*=\s*["'](\d+)""")


Fault = tuple[int, int, str]  # the row, column and text of a failed or uncalculated formula


def read_sheet(data: bytes, wanted: str | None) -> tuple[str, Rows]:
    """The sheet with this name or position, or else the only visible one that holds numbers."""
    with _plain_refusals():
        faults_in = _check_archive(data) if data.startswith(b"PK") else lambda position: []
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
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust code is no Exception
        raise InputError(
            "The file is damaged, has a password, or is not a workbook. "
            "Save it again as CSV, or as .xlsx with no password."
        ) from error


def _has_numbers(rows: Rows) -> bool:
    return any(is_number(cell) or cell[:1] == "=" for row in rows[:200] for cell in row)


def _rows(workbook: CalamineWorkbook, name: str, faults: list[Fault]) -> Rows:
    cells = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
    rows: list[Row] = [tuple(map(_as_text, row)) for row in cells]
    # calamine shows errors and formulas with no result as empty or 0, which would hide them.
    for row, column, text in faults:
        rows += [()] * (row + 1 - len(rows))
        before = (*rows[row], *[""] * column)[:column]
        rows[row] = (*before, text, *rows[row][column + 1 :])
    return rows


def _check_archive(data: bytes) -> Callable[[int], list[Fault]]:
    """Refuse a workbook that would exhaust the memory. Return a way to find a sheet's faults."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    unpacked = sum(member.file_size for member in archive.infolist())
    limits.check_size(unpacked, limits.MAX_UNPACKED_BYTES, "The unpacked workbook")
    is_xlsx, is_ods = (name in archive.namelist() for name in ("xl/workbook.xml", "content.xml"))
    if is_xlsx == is_ods:
        raise zipfile.BadZipFile  # another format, whose extent we cannot check
    if is_ods:
        return _scan_ods(archive.read("content.xml")).__getitem__
    for name in archive.namelist():
        # calamine may reserve memory for as many strings as the workbook claims to have.
        if name.lower().endswith("sharedstrings.xml"):
            claim = _STRING_COUNT.search(archive.read(name))
            limits.check_count(int(claim[1]) if claim else 0, limits.MAX_CELLS, "cells")
    return partial(_scan_xlsx, archive)


def _scan_xlsx(archive: zipfile.ZipFile, position: int) -> list[Fault]:
    """Check one sheet's extent, and find its faults."""
    contents = archive.read("xl/workbook.xml")
    sheet = ElementTree.fromstring(contents).findall(".//{*}sheet")[position - 1].attrib
    link = next(value for key, value in sheet.items() if key.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(each.attrib["Target"] for each in links if each.attrib["Id"] == link)
    xml = archive.read("xl/" + target.removeprefix("/").removeprefix("xl/"))
    width = max(map(_column_number, set(_COLUMN_LETTERS.findall(xml))), default=1)
    height = max(map(int, _FAR_ROW.findall(xml)), default=1)
    _check_extent(f"Sheet {quoted(sheet['name'])}", width, height)
    kinds = [(b't="e"', _ERROR_CELL, ""), (b"f>", _UNCALCULATED, "=")]
    if _AWAITS_CALCULATION.search(contents):
        kinds.append((b"v>0<", _PLACEHOLDER, "="))
    return [
        (int(number) - 1, _column_number(letters) - 1, prefix + text.decode())
        for hint, pattern, prefix in kinds
        if hint in xml
        for letters, number, text in pattern.findall(xml)
    ]


def _scan_ods(xml: bytes) -> dict[int, list[Fault]]:
    """Check the extent of all sheets, which are loaded at once, and find the faults of each.

    An .ods file can repeat a row or a cell any number of times in a few bytes.
    """
    faults = defaultdict(list)
    sheet = rows_before = row = next_row = column = height = width = 0
    for tag in _ODS_TAG.finditer(xml):
        repeats = _ODS_REPEATS.search(tag[2])
        count = int(repeats[1]) if repeats else 1
        if tag[1] == b"table":
            sheet, rows_before, next_row = sheet + 1, height, 0
        elif tag[1] == b"table-row":
            row, next_row, column = next_row, next_row + count, 0
        else:
            formula = _ODS_FORMULA.search(tag[2])
            if formula and (error := _ODS_ERROR.match(xml, tag.end())):
                faults[sheet].append((row, column, error[1].decode()))
            elif formula and b"value-type" not in tag[2]:
                faults[sheet].append((row, column, f"={formula[1].decode()}"))
            column += count
            if b"value" in tag[2] or b"formula" in tag[2]:
                height, width = rows_before + next_row, max(width, column)
    _check_extent("The workbook", width, height)
    return faults


def _check_extent(what: str, width: int, height: int) -> None:
    """calamine fills the whole rectangle in memory, so one far cell could exhaust it."""
    try:
        limits.check_count(width, limits.MAX_COLUMNS, "columns")
        limits.check_count(height, limits.MAX_ROWS, "rows")
        limits.check_count(width * height, limits.MAX_CELLS, "cells")
    except InputError as error:
        raise InputError(f"{what}: {error}") from None


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters[:8].upper():
        number = 26 * number + letter - ord("A") + 1
    return number


def _as_text(cell: object) -> str:
    if isinstance(cell, float):
        text = f"{cell:.15g}"  # the digits that a spreadsheet shows
        # A stored 1.234 is never thousands. A fourth decimal tells the reader so.
        return f"{text}0" if text[-4:-3] == "." and "e" not in text else text
    return str(cell).replace("\0", " ")
