"""Numbers that come with their names: JSON, or Tea 2.50, Cake 3 on one line."""

import json
import re
from itertools import zip_longest
from operator import methodcaller
from typing import Any

from topk.io.read.context import Reading
from topk.io.read.errors import InputError
from topk.io.read.grid import NESTED, Grid
from topk.io.read.limits import MAX_CELLS, MAX_COLUMNS, MAX_NUMBERS, check_count
from topk.io.read.spelling import has_suffix, is_number, is_unit
from topk.support.text import listed, quoted, whole_characters

_JSON_START = re.compile(r'\s*(?:\[\s*)?\{\s*"(?:[^"\\]|\\.)*+"\s*:')
_BRACKETED = re.compile(r"(?:\w{1,30} ?= ?)?[(\[{](.*)[)\]}][;,]?", re.DOTALL)
_BEFORE_NAME = re.compile(r"[,;]\s*+(?=['\"]?[^\W\d])")
_NAME_AND_NUMBER = re.compile(
    r"['\"]?([^\W\d][^:=,;]{0,99}?)['\"]?(?: ?[:=] ?| )(\S+(?: \D{1,3})?)"
)


def named_numbers(text: str) -> list[list[str]] | None:
    """Rows of a name and a number, if one line or one pair of brackets holds nothing else."""
    text = text.strip()
    if bracketed := _BRACKETED.fullmatch(text):
        text = bracketed[1].strip()
    elif "\n" in text:
        return None
    if not _NAME_AND_NUMBER.match(text):
        return None  # without searching a long list for names
    rows = []
    pieces = _BEFORE_NAME.split(text, maxsplit=MAX_NUMBERS)
    for piece in pieces:
        match = _NAME_AND_NUMBER.fullmatch(piece.strip())
        if match is None or is_unit(match[1]):
            return None
        # One such as 2.20e is kept among several items, so that the refusal names it.
        if not is_number(match[2]) and not (len(pieces) > 1 and has_suffix(match[2])):
            return None
        rows.append(list(match.groups()))
    # In "x 3" a word may have strayed among the numbers, and "prices: 3,7" labels a list.
    is_clear = len(rows) > 1 or (":" in text and "," not in text)
    return rows if is_clear else None


def is_json(text: str) -> bool:
    """Whether a text starts as a JSON object does, or a list of them."""
    return _JSON_START.match(text) is not None


def json_grid(text: str, reading: Reading) -> Grid:
    """One row for each record, or for each entry of an object of names and numbers."""
    if "[" in text:
        check_count(text.count('":'), MAX_CELLS, "cells")
    else:
        check_count(text.count('":'), MAX_NUMBERS, "numbers")
    reading.guesses.decimal = "."
    found = _parse(text, reading.choices.decimal or ".")
    if isinstance(found, list):
        return _records_grid(found)
    lists = {key: value for key, value in found if isinstance(value, list)}
    if not lists:
        return Grid([(_cell(name), _cell(value)) for name, value in found], "pairs")
    if others := [quoted(_cell(key)) for key, _ in found if key not in lists]:
        reading.notes.append(f"Skipped {listed(others)}, and read only the lists.")
    first, *more = lists.values()
    if not more and any(isinstance(entry, tuple) for entry in first):
        return _records_grid(first)
    rows = [tuple(map(_cell, row)) for row in zip_longest(*lists.values())]
    return Grid(rows, header=list(map(_cell, lists)))


def _parse(text: str, mark: str) -> Any:
    """An object becomes a tuple of pairs, since names may repeat. Numbers stay exact, as text."""
    as_text = methodcaller("replace", ".", mark)
    try:
        return json.loads(
            text, object_pairs_hook=tuple, parse_int=str, parse_float=as_text, strict=False
        )
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(
            f"Row {getattr(error, 'lineno', 1):,} is not valid JSON. "
            'Write names and numbers as {"Tea": 2.50, "Cake": 3}.'
        ) from None


def _records_grid(entries: list[Any]) -> Grid:
    if not all(isinstance(entry, tuple) for entry in entries):
        raise InputError('Write every record as {"name": "Tea", "price": 2.50}.')
    keys = dict.fromkeys(key for entry in entries for key, _ in entry)
    check_count(len(keys), MAX_COLUMNS, "columns")
    check_count(len(keys) * len(entries), MAX_CELLS, "cells")
    rows = [tuple(map(_cell, map(dict(entry).get, keys))) for entry in entries]
    return Grid(rows, header=list(map(_cell, keys)))


def _cell(value: object) -> str:
    if isinstance(value, str) and value.isprintable():
        return value
    if value is None:
        return ""
    if isinstance(value, list | tuple):
        return NESTED
    return whole_characters(str(value)).replace("\0", "?")  # JSON can spell half a character
