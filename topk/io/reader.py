"""Read a user's numbers from typed text or from a file."""

import re
from decimal import Decimal

from topk.io.errors import InputError
from topk.io.result import NumberList
from topk.io.text import counted, quoted

__all__ = ["NumberList", "read_bytes", "read_text"]


def read_text(text: str, *, column: str | None = None, decimal: str | None = None) -> NumberList:
    """Read a list of numbers, or lines of a name and a number."""
    lines = text.strip().splitlines()
    pairs = [re.fullmatch(r"(.*[^\W\d].*)[:,]\s*(-?\d+\.?\d*)", line) for line in lines]
    named = [pair for pair in pairs if pair]
    cells = [pair[2] for pair in named] or re.findall(r"[^\s,;\[\]{}]+", text)
    if not cells:
        raise InputError("There are no numbers. Enter some, such as 3, 7, 12, 14.")
    for cell in cells:
        if not re.fullmatch(r"-?\d+\.?\d*", cell):
            raise InputError(f"{quoted(cell)} is not a number. Correct or remove it.")
    names = tuple(pair[1] for pair in named) or None
    summary = f"Read {counted(len(cells), 'number')}."
    return NumberList(tuple(map(Decimal, cells)), names, summary=summary)


def read_bytes(
    data: bytes, filename: str = "", *, column: str | None = None, decimal: str | None = None
) -> NumberList:
    """Read the contents of a file."""
    return read_text(data.decode("utf-8-sig", "replace"), column=column, decimal=decimal)
