"""Short ways to state what the reader must make of an input."""

import io
import re
import zipfile
from decimal import Decimal

import pytest
from openpyxl import Workbook

from topk.io.read import AmbiguousInput, InputError, read_bytes, read_text


def read(source, **answers):
    return (read_bytes if isinstance(source, bytes) else read_text)(source, **answers)


def numbers(text):
    return tuple(map(Decimal, text.split()))


def refusal(source, **answers):
    with pytest.raises(InputError) as caught:
        read(source, **answers)
    assert not isinstance(caught.value, AmbiguousInput)
    return str(caught.value)


def question(source, **answers):
    with pytest.raises(AmbiguousInput) as caught:
        read(source, **answers)
    return caught.value


def xlsx(hidden=(), **sheets):
    """A workbook whose sheets are lists of rows, or dicts from addresses to cells."""
    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, content in sheets.items():
        sheet = workbook.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for entry in content:
            if isinstance(content, dict):
                sheet[entry] = content[entry]
            else:
                sheet.append(entry)
    workbook.save(saved := io.BytesIO())
    return saved.getvalue()


def rewritten(workbook, pattern, replacement):
    """A workbook with a regular expression replaced in its XML."""
    plain = zipfile.ZipFile(io.BytesIO(workbook))
    with zipfile.ZipFile(data := io.BytesIO(), "w") as changed:
        for name in plain.namelist():
            changed.writestr(name, re.sub(pattern, replacement, plain.read(name).decode()))
    return data.getvalue()


def ods(rows, repeats=1):
    """An OpenDocument workbook, padded with a million empty rows as LibreOffice may do."""

    def cell(value):
        if isinstance(value, str):
            kind = 'office:value-type="string"'
        else:
            kind = f'office:value-type="float" office:value="{value}"'
        return f"<table:table-cell {kind}><text:p>{value}</text:p></table:table-cell>"

    def row(cells, count):
        padding = '<table:table-cell table:number-columns-repeated="16000"/>'
        inside = "".join(map(cell, cells)) + padding
        return f'<table:table-row table:number-rows-repeated="{count}">{inside}</table:table-row>'

    table = "".join(row(cells, repeats) for cells in rows) + row([], 10**6)
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr(
            "content.xml",
            "<office:document-content><office:body><office:spreadsheet>"
            f'<table:table table:name="S">{table}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return data.getvalue()
