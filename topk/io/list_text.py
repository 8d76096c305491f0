"""A list as one line of text, for a link or a text box."""

import json
from collections.abc import Iterable, Sequence
from decimal import Decimal

from topk.io.read import InputError, read_text
from topk.support.money import format_keeping_cents

_MOST_PLAIN_PAIRS = 10_000  # a longer list is written as JSON, as reading it back to check is slow


def list_as_text(values: Iterable[object], names: Sequence[str] | None) -> str:
    """Write a list on one line so that `read_text` reads it back without ambiguity.

    >>> list_as_text([3, 7.5], None)
    '3, 7.5'
    >>> list_as_text([3, Decimal("7.50")], ["Tea", "Cake"])
    'Tea: 3, Cake: 7.50'
    """
    numbers = [format_keeping_cents(Decimal(str(x)) if isinstance(x, float) else x) for x in values]
    if names is None:
        return ", ".join(numbers)
    pairs = list(zip(names, numbers, strict=True))
    if len(pairs) <= _MOST_PLAIN_PAIRS:
        plain = ", ".join(f"{name}: {number}" for name, number in pairs)
        if _reads_as(plain, numbers, names):
            return plain
    # JSON protects names that would be taken for something else, such as "Total" or "12".
    entries = (
        f"{json.dumps(name, ensure_ascii=not name.isprintable())}: {number}"
        for name, number in pairs
    )
    return "{" + ", ".join(entries) + "}"


def _reads_as(text: str, numbers: list[str], names: Sequence[str]) -> bool:
    try:
        found = read_text(text)
    except InputError:
        return False
    same_numbers = list(map(format_keeping_cents, found.values)) == numbers
    return same_numbers and list(found.names or ()) == list(names)
