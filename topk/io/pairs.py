"""Names and numbers in a row: {"Tea": 2.50, "Cake": 3} as in JSON, or Tea 2.50, Cake 3."""

import json
import re
from decimal import Decimal

from topk.io.errors import InputError
from topk.io.limits import MAX_NUMBERS, check_count
from topk.io.numerals import to_decimals
from topk.io.result import Reading
from topk.io.spelling import is_number, is_unit
from topk.io.text import quoted, whole_characters

_START = re.compile(r'\s*\{\s*"(?:[^"\\]|\\.)*+"\s*:')
_BEFORE_NAME = re.compile(r"[,;]\s*+(?=['\"]?[^\W\d])")
_NAME_AND_NUMBER = re.compile(
    r"['\"]?([^\W\d][^:=,;]{0,99}?)['\"]?(?: ?[:=] ?| )(\S+(?: \D{1,3})?)"
)


def named_numbers(line: str) -> list[list[str]] | None:
    """Rows of a name and a number, if the line holds nothing else."""
    if not _NAME_AND_NUMBER.match(line.lstrip()):
        return None  # without searching a long list for names
    rows = []
    for piece in _BEFORE_NAME.split(line, maxsplit=MAX_NUMBERS):
        match = _NAME_AND_NUMBER.fullmatch(piece.strip())
        if match is None or not is_number(match[2]) or is_unit(match[1]):
            return None
        rows.append(list(match.groups()))
    # In "x 3" a word may have strayed among the numbers, and "prices: 3,7" labels a list.
    is_clear = len(rows) > 1 or (":" in line and "," not in line)
    return rows if is_clear else None


def is_json_object(text: str) -> bool:
    """Whether a text starts as a JSON object does."""
    return _START.match(text) is not None


def read_pairs(text: str, reading: Reading) -> tuple[list[Decimal], list[str]]:
    """Read the values and names of a JSON object. Names are kept exactly, repeats too."""
    check_count(text.count('":'), MAX_NUMBERS, "numbers")
    try:
        # Numbers stay text, so that they are read exactly and within the limits.
        pairs = json.loads(
            text, object_pairs_hook=list, parse_int=str, parse_float=str, strict=False
        )
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(
            f"Row {getattr(error, 'lineno', 1):,} is not valid JSON. "
            'Write names and numbers as {"Tea": 2.50, "Cake": 3}.'
        ) from None
    names = [whole_characters(name) for name, _ in pairs]  # JSON can spell half of one
    cells = [whole_characters(str(value)).replace("\0", "?") for _, value in pairs]
    reading.decimal = "."
    return to_decimals(cells, lambda index: f"Under {quoted(names[index])}", reading), names
