"""The XML inside an .xlsx or .ods workbook: how much memory it will need, and its failed formulas.

calamine tells neither. It fills a sheet's whole rectangle and makes a copy of a text for each cell
that shares it, so a file of a few kilobytes can need gigabytes.
"""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from xml.etree import ElementTree

from topk.io.read import limits
from topk.io.read.errors import InputError
from topk.io.read.limits import Workload
from topk.support.text import quoted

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
_XLSX_TAG = re.compile(rb"<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)>")
_PLACE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)(\d{1,20})""")
_NO_ADDRESS = re.compile(rb"""<(?:\w+:)?c(?=[\s/>])(?![^<>]*\sr=["'])""")
_SHARED_TEXT = re.compile(rb"<(?:\w+:)?si[\s/>]")
_SHARING_CELL = re.compile(rb"""t=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d{1,9})<""")

_LONG_TEXT = 500  # bytes of XML. If no shared text is longer, the copies are not added up.
_XML_PER_TEXT_BYTE = 8  # XML is read this many times as fast as a text file

Fault = tuple[int, int, str]  # the row, column and text of a failed or uncalculated formula


@dataclass
class UsedArea:
    """The rectangle from A1 to the last cell with a value, and the bytes that cells repeat."""

    width: int = 0
    height: int = 0
    repeated: int = 0

    def check(self, what: str, xml_size: int, work: Workload) -> None:
        """Refuse it if it is past a limit, or far larger in memory than it is as XML."""
        try:
            limits.check_count(self.width, limits.MAX_COLUMNS, "columns")
            limits.check_count(self.height, limits.MAX_ROWS, "rows")
            limits.check_count(self.width * self.height, limits.MAX_CELLS, "cells")
        except InputError as error:
            raise InputError(f"{what}: {error}") from None
        # Measured: a cell takes 48 bytes, a row as much as 4 cells, and a text is held 3 times.
        cells = (self.width + 4) * self.height
        allowed = max(limits.MAX_SHEET_MEMORY, limits.MAX_MEMORY_PER_XML_BYTE * xml_size)
        if 48 * cells + 3 * self.repeated > allowed:
            cause = "is mostly empty" if 16 * cells > self.repeated else "repeats its cells"
            raise InputError(
                f"{what} reaches row {self.height:,} and column {self.width:,} but {cause}, which "
                "would take too much memory. Copy the cells to rank into a new workbook."
            )
        work.add(cells + self.repeated // _XML_PER_TEXT_BYTE)


def check_archive(data: bytes, work: Workload) -> Callable[[int], list[Fault]]:
    """Refuse a workbook that would exhaust the memory. Return a way to find a sheet's faults."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    names = archive.namelist()
    is_xlsx, is_ods = "xl/workbook.xml" in names, "content.xml" in names
    if is_xlsx == is_ods:
        raise _other_format(names)
    unpacked = sum(member.file_size for member in archive.infolist())
    limits.check_size(unpacked, limits.MAX_UNPACKED_BYTES, "The unpacked workbook")
    work.add(unpacked // _XML_PER_TEXT_BYTE)
    if is_ods:
        return _scan_ods(archive.read("content.xml"), work).__getitem__
    shared = b"".join(archive.read(n) for n in names if n.lower().endswith("sharedstrings.xml"))
    # calamine may reserve memory for as many strings as the workbook claims to have.
    claimed = max(map(int, _STRING_COUNT.findall(shared)), default=0)
    limits.check_count(claimed, limits.MAX_CELLS, "cells")
    text_sizes = list(map(len, _SHARED_TEXT.split(shared)[1:]))
    return partial(_scan_xlsx, archive, text_sizes, work)


def _other_format(names: list[str]) -> InputError:
    if any(name.endswith((".iwa", "Index.zip")) for name in names):
        return InputError(
            "This is a file of Apple Numbers, Pages or Keynote. "
            "In Numbers, choose File > Export To > CSV or Excel."
        )
    return InputError(
        "This is a zip archive or a document, and not an .xlsx or .ods workbook. "
        "Unpack it, or open it and save the table as CSV."
    )


def _scan_xlsx(
    archive: zipfile.ZipFile, text_sizes: list[int], work: Workload, position: int
) -> list[Fault]:
    """Check one sheet's extent, and find its faults."""
    contents = archive.read("xl/workbook.xml")
    sheet = ElementTree.fromstring(contents).findall(".//{*}sheet")[position - 1].attrib
    link = next(value for key, value in sheet.items() if key.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(each.attrib["Target"] for each in links if each.attrib["Id"] == link)
    xml = archive.read("xl/" + target.removeprefix("/").removeprefix("xl/"))
    extent = _xlsx_extent(xml)
    if max(text_sizes, default=0) > _LONG_TEXT:
        extent.repeated = sum(text_sizes[int(index)] for index in _SHARING_CELL.findall(xml))
    extent.check(f"Sheet {quoted(sheet['name'])}", len(xml) + sum(text_sizes), work)
    kinds = [(b't="e"', _ERROR_CELL, ""), (b"f>", _UNCALCULATED, "=")]
    if _AWAITS_CALCULATION.search(contents):
        kinds.append((b"v>0<", _PLACEHOLDER, "="))
    return [
        (int(number) - 1, _column_number(letters) - 1, prefix + text.decode())
        for hint, pattern, prefix in kinds
        if hint in xml
        for letters, number, text in pattern.findall(xml)
    ]


def _xlsx_extent(xml: bytes) -> UsedArea:
    if not _NO_ADDRESS.search(xml):  # as nearly always, and far quicker than the loop below
        width = max(map(_column_number, set(_COLUMN_LETTERS.findall(xml))), default=1)
        return UsedArea(width, max(map(int, _FAR_ROW.findall(xml)), default=1))
    # A row or a cell with no address follows the one before it.
    row = column = width = height = 0
    for tag in _XLSX_TAG.finditer(xml):
        place = _PLACE.search(tag[2])
        if tag[1] == b"row":
            row, column = int(place[2]) if place else row + 1, 0
            continue
        column = _column_number(place[1]) if place else column + 1
        if not tag[2].endswith(b"/"):
            width, height = max(width, column), max(height, int(place[2]) if place else row)
    return UsedArea(width, height)


def _scan_ods(xml: bytes, work: Workload) -> dict[int, list[Fault]]:
    """Check the extent of all sheets, which are loaded at once, and find the faults of each.

    An .ods file can repeat a row or a cell any number of times in a few bytes.
    """
    faults = defaultdict(list)
    extent = UsedArea()
    sheet = rows_before = row = next_row = column = copies = start = 0
    for tag in _ODS_TAG.finditer(xml):
        extent.repeated += copies * (tag.start() - start)  # of the cell before this tag
        copies, start = 0, tag.start()
        repeats = _ODS_REPEATS.search(tag[2])
        count = int(repeats[1]) if repeats else 1
        if tag[1] == b"table":
            sheet, rows_before, next_row = sheet + 1, extent.height, 0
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
                extent.height, extent.width = rows_before + next_row, max(extent.width, column)
                copies = count * (next_row - row) - 1
    extent.repeated += copies * (len(xml) - start)
    extent.check("The workbook", len(xml), work)
    return faults


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters[:8].upper():
        number = 26 * number + letter - ord("A") + 1
    return number
