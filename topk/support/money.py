"""Money on the pages: 10.50 beside 13.75. Numbers count as money if their finest has two places."""

from collections.abc import Sequence
from decimal import Decimal

from topk.support.text import format_number

PLACES = 2


def format_money(number: object) -> str:
    """Write a number that has at most two decimal places with exactly two.

    >>> format_money(Decimal("10.5")), format_money(8)
    ('10.50', '8.00')
    """
    text = format_number(number)
    if "e" in text:
        return text
    whole, _, fraction = text.partition(".")
    return f"{whole}.{fraction.ljust(PLACES, '0')}"


def format_keeping_cents(number: object) -> str:
    """Like `format_number`, but a Decimal with two places keeps them.

    >>> format_keeping_cents(Decimal("10.50")), format_keeping_cents(Decimal("10.500"))
    ('10.50', '10.5')
    """
    return format_money(number) if _places(number) == PLACES else format_number(number)


def with_cents(values: Sequence[Decimal]) -> Sequence[Decimal]:
    """If the values are money, give each two places, so that every sum of them has two.

    >>> with_cents([Decimal("8"), Decimal("2.25")])
    [Decimal('8.00'), Decimal('2.25')]
    """
    if max(map(_places, values), default=0) != PLACES:
        return values
    return list(map(to_cents, values))


def to_cents(number: object) -> Decimal:
    """A number that has at most two decimal places, as a Decimal with exactly two."""
    return Decimal(format_money(number))


def _places(number: object) -> int:
    exponent = number.as_tuple().exponent if isinstance(number, Decimal) else 0
    return -exponent if isinstance(exponent, int) else 0
