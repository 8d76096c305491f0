"""Turning what a function gives into plain data of a bounded size."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from numbers import Number
from typing import Any

from .results import Interruption, clipped

MOST_ITEMS = 2500  # in one list; no input asks for so many


def plain(value: Any, depth: int = 0) -> Any:
    """`value` made of whole numbers, None, lists and tuples. Anything else becomes text."""
    if isinstance(value, Number):
        with suppress(TypeError, ValueError, OverflowError):
            whole = int(value)  # type: ignore[call-overload]
            if whole == value:
                return whole if whole.bit_length() < 200 else "a huge number"
    if value is None or isinstance(value, str):
        return value and clipped(value, 60)
    if not isinstance(value, Iterable) or isinstance(value, dict):
        return clipped(repr(value), 60)
    if depth > 20:
        raise Interruption("shape", "The answer holds itself, or is nested far too deeply.")
    items = [
        item if type(item) is int and abs(item) < 2**64 else plain(item, depth + 1)
        for item in drained(value)
    ]
    return tuple(items) if isinstance(value, tuple) else items


def drained(values: Iterable[Any]) -> list[Any]:
    items = list(islice(values, MOST_ITEMS + 1))
    if len(items) > MOST_ITEMS:
        message = f"Your code gave over {MOST_ITEMS:,} items, and was stopped. Does it never end?"
        raise Interruption("endless", message)
    return items


def holds(value: Any, tail: Any) -> bool:
    """Whether the very object `tail` is in `value`, and not only an equal one."""
    is_nested = isinstance(value, (list, tuple))
    return value is tail or (is_nested and any(holds(item, tail) for item in value))
