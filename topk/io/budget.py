"""A budget as a user types it, on the command line or on a page."""

from decimal import Decimal

from topk.io.read import AmbiguousInput, InputError, read_text
from topk.support.text import quoted


def read_budget(text: str) -> Decimal:
    """One number, in any spelling that a list accepts.

    >>> read_budget("12,50 €"), read_budget("-1e3")
    (Decimal('12.50'), Decimal('-1E+3'))
    """
    try:
        found = read_text(text, separator="line")
    except AmbiguousInput:
        raise InputError(
            f"The budget {quoted(text)} can be read in two ways. "
            "Write it with a decimal point and no thousands mark, as in 1200.50."
        ) from None
    except InputError:
        found = None
    if found is None or len(found.values) != 1 or found.names:
        raise InputError(f"The budget must be one number, such as 25 or 19.99, not {quoted(text)}.")
    return found.values[0]
