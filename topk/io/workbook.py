"""A sheet of an .xlsx, .ods or .xls workbook to rows of cells."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from topk.io import limits
from topk.io.errors import NO_NUMBERS, AmbiguousInput, InputError
from topk.io.grid import Row, Rows
from topk.io.result import find_choice
from topk.io.spelling import is_number
from topk.io.text import quoted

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
_STRING_COUNT = re.compile(rb"""uniqueCount\s*=\s*["'](\d+)""")


class Sheet(NamedTuple):
    """A worksheet's name and its cells as text."""

    name: str
    rows: Rows


def read_sheet(data: bytes, wanted: str | None) -> Sheet:
    """The sheet with this name or position, or else the only visible one that holds numbers."""
    with _plain_refusals():
        xlsx = _check_archive(data) if data.startswith(b"PK") else None
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        positions = {name: index + 1 for index, name in enumerate(workbook.sheet_names)}
        names = [find_choice(wanted, positions, "sheet")] if wanted else _visible_sheets(workbook)
        sheets = (Sheet(name, _rows(workbook, name, xlsx)) for name in names)
        first = next((sheet for sheet in sheets if _has_numbers(sheet)), None)
        others = [sheet.name for sheet in sheets if _has_numbers(sheet)]
    if first is None:
        raise InputError(NO_NUMBERS)
    if others:
        choices = {name: name for name in (first.name, *others)}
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


def _check_archive(data: bytes) -> zipfile.ZipFile | None:
    """Refuse a zipped workbook that would exhaust the memory. Return it if it is an .xlsx."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    unpacked = sum(member.file_size for member in archive.infolist())
    limits.check_size(unpacked, limits.MAX_UNPACKED_BYTES, "The unpacked workbook")
    if "content.xml" in archive.namelist():
        _check_ods_extent(archive.read("content.xml"))
    if "xl/workbook.xml" not in archive.namelist():
        archive.getinfo("content.xml")  # fails for other formats, whose extent we cannot check
        return None
    _check_string_count(archive)
    return archive


def _has_numbers(sheet: Sheet) -> bool:
    return any(is_number(cell) or cell[:1] == "=" for row in sheet.rows[:200] for cell in row)


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where in the archive each sheet is."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    return {
        sheet.attrib["name"]: "xl/" + targets[value].removeprefix("/").removeprefix("xl/")
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for key, value in sheet.attrib.items()
        if key.endswith("}id")
    }


def _check_string_count(archive: zipfile.ZipFile) -> None:
    """calamine may reserve memory for as many strings as the workbook claims to have."""
    for name in archive.namelist():
        if name.lower().endswith("sharedstrings.xml"):
            claim = _STRING_COUNT.search(archive.read(name))
            limits.check_count(int(claim[1]) if claim else 0, limits.MAX_CELLS, "cells")


def _rows(workbook: CalamineWorkbook, name: str, xlsx: zipfile.ZipFile | None) -> Rows:
    xml = xlsx.read(_sheet_parts(xlsx)[name]) if xlsx else b""
    width = max(map(_column_number, set(_COLUMN_LETTERS.findall(xml))), default=1)
    _check_extent(f"Sheet {quoted(name)}", width, max(map(int, _FAR_ROW.findall(xml)), default=1))
    cells = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
    rows: list[Row] = [tuple(map(_as_text, row)) for row in cells]
    # calamine shows errors and formulas with no result as empty or 0, which would hide them.
    hidden = [(b't="e"', _ERROR_CELL, ""), (b"f>", _UNCALCULATED, "=")]
    if xlsx and _AWAITS_CALCULATION.search(xlsx.read("xl/workbook.xml")):
        hidden.append((b"v>0<", _PLACEHOLDER, "="))
    for hint, pattern, prefix in hidden:
        for letters, number, text in pattern.findall(xml) if hint in xml else ():
            row, column = int(number) - 1, _column_number(letters) - 1
            rows += [()] * (row + 1 - len(rows))
            before = (*rows[row], *[""] * column)[:column]
            rows[row] = (*before, prefix + text.decode(), *rows[row][column + 1 :])
    return rows


def _check_ods_extent(xml: bytes) -> None:
    """An .ods file can repeat a row or a cell any number of times in a few bytes."""
    row = column = height = width = 0
    for tag in _ODS_TAG.finditer(xml):
        repeats = _ODS_REPEATS.search(tag[2])
        count = int(repeats[1]) if repeats else 1
        if tag[1] == b"table":
            row = height  # all sheets are loaded at once, so their rows add up
        elif tag[1] == b"table-row":
            row, column = row + count, 0
        else:
            column += count
            if b"value" in tag[2] or b"formula" in tag[2]:
                height, width = row, max(width, column)
    _check_extent("The workbook", width, height)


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
