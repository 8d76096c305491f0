"""Short ways to state what the reader must make of an input."""

import io
from decimal import Decimal

import pytest
from openpyxl import Workbook

from topk.io.errors import AmbiguousInput, InputError
from topk.io.reader import read_bytes, read_text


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
