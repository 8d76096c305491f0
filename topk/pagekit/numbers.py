"""A list of numbers in a link, and the lists that pages open on."""

import re

from topk.io.list_text import list_as_text
from topk.io.read import InputError, NumberList, read_text
from topk.support.money import with_cents
from topk.support.text import counted

PAPER_NUMBERS = "3, 7, 12, 14"
SAMPLE = (3, 7, 12, 14, 25, 31, 38, 46, 53, 61)  # the paper's four, and six more
LONGEST_LINK = 4000  # characters of `values`; servers refuse far longer addresses
MOST_LINKED = LONGEST_LINK // 2  # numbers
TOO_LONG_FOR_LINK = "Too long for a link: keep your own copy."

_BARE_LIST = re.compile(r"[-−+\d.eE, ]+")


def as_money(found: NumberList) -> NumberList:
    """Only the numbers and their names. If the numbers are prices, each has its cents."""
    return NumberList(with_cents(found.values), found.names)


def to_link(found: NumberList) -> str:
    """The `values` of a link, or "" if they are too long. The link then has their count, `omitted`.

    >>> to_link(read_text("3 7.5")), to_link(read_text("Tea 3\\nJam 4"))
    ('3,7.5', 'Tea: 3, Jam: 4')
    """
    if len(found.values) > MOST_LINKED:
        return ""
    text = list_as_text(found.values, found.names)
    text = text if found.names else text.replace(" ", "")
    return text if len(text) <= LONGEST_LINK else ""


def from_link(text: str, most: int) -> str | None:
    """A link's `values` as one line that reads with no question, or None if they cannot be used.

    In a link, every row counts, and a comma between bare numbers always separates.

    >>> from_link("3,700", most=2), from_link("3,700", most=1)
    ('3, 700', None)
    """
    if _BARE_LIST.fullmatch(text):
        text = re.sub(", *", ", ", text)
    try:
        found = read_text(text, rows="1-")
    except InputError:
        return None
    if len(found.values) > most:
        return None
    return text if len(text.splitlines()) == 1 else list_as_text(found.values, found.names)


def expected_list(most: int) -> str:
    """What a link's `values` must be, for the notice about one that is not."""
    return f"a list of 1 to {most:,} numbers"


def omitted_notice(count: int) -> str:
    return (
        f"This view was made with {counted(count, 'number')}, too many for a link to hold. "
        "Sample numbers are shown until you paste or upload the list again."
    )


def too_many(count: int, most: int, *, suggest_large_n: bool) -> str:
    advice = "Remove some, or rank them on the Large n page." if suggest_large_n else "Remove some."
    return f"That is {counted(count, 'number')}, and this view takes at most {most:,}. {advice}"
