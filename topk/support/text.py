"""Numbers and users' words as short, plain text."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from difflib import get_close_matches
from fractions import Fraction
from numbers import Integral

_MOST_ZEROS = 30  # a number that needs more padding than this is written with an exponent
_FLOAT_DIGITS = 15  # the digits of a float that rounding has not touched

# Characters that would break a line, drive a terminal or reverse the text after them.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]+")


def format_number(x: object) -> str:
    """Write a number in plain ASCII: exactly, or a float without its rounding noise.

    >>> format_number(0.1 + 0.2), format_number(Decimal("-12.50")), format_number(Fraction(1, 3))
    ('0.3', '-12.5', '1/3')
    """
    if isinstance(x, Decimal):
        return _format_decimal(x)
    if isinstance(x, int | Integral):
        return f"{Decimal(int(x)):f}"  # str() refuses integers of over 4,300 digits
    if isinstance(x, float):
        is_exact = x.is_integer() and abs(x) <= 2**53
        return _format_decimal(Decimal(x if is_exact else f"{x:.{_FLOAT_DIGITS}g}"))
    if isinstance(x, Fraction):
        return _format_fraction(x)
    return _format_decimal(Decimal(str(x)))  # NumPy's other floats print their own precision


def _format_decimal(x: Decimal) -> str:
    if not x:
        return "0"
    text = str(x)
    if "E" in text:
        digits, exponent = f"{x:e}".split("e")
        if abs(int(exponent)) > _MOST_ZEROS:
            return f"{_without_trailing_zeros(digits)}e{int(exponent)}"
        text = f"{x:f}"
    return _without_trailing_zeros(text)


def _without_trailing_zeros(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def _format_fraction(x: Fraction) -> str:
    places = x.denominator.bit_length()  # enough for any denominator made of twos and fives
    scaled, remainder = divmod(x.numerator * 10**places, x.denominator)
    if remainder:
        return f"{format_number(x.numerator)}/{format_number(x.denominator)}"
    return _format_decimal(Decimal(f"{format_number(scaled)}e-{places}"))


def one_line(text: str) -> str:
    """Replace line breaks and control characters by spaces."""
    return text if text.isprintable() else _CONTROLS.sub(" ", text)


def whole_characters(text: str) -> str:
    """Replace by "?" any half of a surrogate pair, which could not be written out again."""
    return text.encode(errors="replace").decode()


def quoted(text: str, most: int = 40) -> str:
    """Quote a user's text in a message, cut short if it is long."""
    text = text.strip()
    return f'"{one_line(text[:most])}{"..." if len(text) > most else ""}"'


def counted(count: int, thing: str) -> str:
    """Write "1 row" or "1,200 rows"."""
    return f"{count:,} {thing}{'' if count == 1 else 's'}"


def listed(parts: Sequence[str], most: int = 5) -> str:
    """Write "a, b and c", or "a, b and 7 more"."""
    if len(parts) > most:
        parts = [*parts[:most], f"{len(parts) - most:,} more"]
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Name the nearest of the right words, of which there must be one.

    >>> did_you_mean("wlak", ["guide", "walk"])
    'Did you mean “walk”?'
    """
    return f"Did you mean “{get_close_matches(word.lower(), list(known), 1, cutoff=0)[0]}”?"
