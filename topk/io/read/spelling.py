"""How one number may be spelled: its sign, its unit, and the marks between its digits."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from topk.io.read import words
from topk.io.read.limits import MAX_DIGITS

_LOOKALIKES = {
    **dict.fromkeys("−–—‐‑‒﹣－", "-"),
    **dict.fromkeys("’‘ʼ´`٬", "'"),
    **dict.fromkeys("\u2007\u2009\u202f", "\xa0"),  # spaces that only ever bind digits together
    **dict.fromkeys("\u200b\u200e\u200f\u061c\u202a\u202b\u202c\u2060\ufeff", ""),  # invisible
    **dict(zip("＋．٫，（）％", "+..,()%", strict=True)),
}

_SIGNS = "$£¤¥֏؋৳฿៛\u20a0-\u20c0﷼＄￡￥￦円元圆원"
_CURRENCY = rf"[A-Z]{{0,3}}[{_SIGNS}](?:US|CA|AU)?|(?:{'|'.join(words.CURRENCIES)})\.?"
_UNIT = rf"{_CURRENCY}|%|{'|'.join(words.MEASURES)}"
_NUMBER = re.compile(
    rf"""
    (?P<before> [-+(\s]{{0,4}} (?: (?P<currency>{_CURRENCY}) [-+(\s]*+ )? )
    (?P<digits> \d++ (?: [.,'_\ \xa0] \d++ )*+ \.?? | [.,] \d++ )
    (?P<exponent> [eE] [-+]? \d++ )?
    (?P<dash> [.,]--? | /- )?                  # "12,-" is a price with no cents
    (?P<after> [-)\s]{{0,4}} (?: (?P<unit>{_UNIT}) [-)\s]*+ )? )
    """,
    re.VERBOSE,
)
_LONE_UNIT = re.compile(rf"[(\[]?(?:{_UNIT})[)\]]?")
_CURRENCY_IN_TEXT = re.compile(rf"[{_SIGNS}]|(?<![^\W\d_])(?:{_CURRENCY})(?![^\W\d_])")
_START_OF_NUMBER = re.compile(rf"[-+(\s]{{0,4}}[{_SIGNS}]?\s?[.,]?\d")
_PRICE_WITH_UNKNOWN_SIGN = re.compile(r"[^\0-\x7f]\d+[.,]\d\d")  # £2.50 in the wrong code page
_DATE_OR_TIME = re.compile(r"\d{1,4}([-/.])\w{1,3}\1\d{2,4}\b|\d{1,2}:\d\d")
_LONGEST = 2 * MAX_DIGITS


def _digits_pattern(point: str, other: str) -> re.Pattern[str]:
    # Groups of three, or India's 12,34,567. A number keeps to one kind of separator.
    grouped = rf"\d{{1,3}}([{other}'_ \xa0])(?:(?:\d{{3}}\1)*|(?:\d\d\1)+)\d{{3}}"
    return re.compile(rf"(?:\d*|{grouped})(?:[{point}]\d*)?")


_DIGITS_BY_MARK = {".": _digits_pattern(".", ","), ",": _digits_pattern(",", ".")}


class Spelling(NamedTuple):
    """Where a number's digits are in its text, and what the rest of the text says."""

    start: int
    end: int
    exponent_end: int
    sign: str  # "-" or ""
    unit: str
    marks: str  # the decimal marks that it can be read with: ".", "," or both
    separators: str  # the characters between its digits
    oddity: str  # what stands for its minus sign, if that deserves a note


def tidy(text: str) -> str:
    """Replace the many lookalikes of signs and marks by their plain forms."""
    if not text.isascii():
        for lookalike, plain in _LOOKALIKES.items():
            if lookalike in text:
                text = text.replace(lookalike, plain)
    return text


def spelling_of(text: str) -> Spelling | None:
    """Take apart a tidy number. Only where its digits are matters, not which they are."""
    match = _NUMBER.fullmatch(text)
    if match is None or (match["currency"] and match["unit"]):
        return None
    signs = re.sub(r"[^-+()]", "", match["before"] + match["after"])
    if signs not in ("", "+", "-", "()") or (signs == "()" and "(" not in match["before"]):
        return None
    digits = match["digits"]
    marks = "".join(mark for mark, form in _DIGITS_BY_MARK.items() if form.fullmatch(digits))
    if match["dash"] and match["dash"][0] in ".,":
        marks = match["dash"][0] if match["dash"][0] in marks else ""
    if not marks:
        return None
    is_loose = text.startswith("- ") and not match["currency"]
    oddity = "a dash before a number" if is_loose else ""
    return Spelling(
        *match.span("digits"),
        exponent_end=max(match.end("digits"), match.end("exponent")),
        sign="-" if signs in ("-", "()") else "",
        unit=match["currency"] or match["unit"] or "",
        marks=marks,
        separators="".join(sorted(set(re.sub(r"\d", "", digits)))),
        oddity="brackets" if signs == "()" else oddity,
    )


def is_number(text: str) -> bool:
    """Whether a cell is a number under some convention.

    >>> [is_number(cell) for cell in ["1.204,50 €", "(4.50)", "2B pencil", "1.2.2024"]]
    [True, True, False, False]
    """
    return text.isdecimal() or (len(text) <= _LONGEST and _is_short_number(text))


@lru_cache(maxsize=4096)
def _is_short_number(text: str) -> bool:
    return spelling_of(tidy(text).strip().removeprefix("'")) is not None


def is_plain(text: str) -> bool:
    """Whether a text has only digits, signs and separators. This is quick on megabytes."""
    return not text.encode().translate(None, b"0123456789+-.,; \t\n\0")


def is_unit(text: str) -> bool:
    """Whether a text is only a currency or a unit, such as "€" or "(km)"."""
    return _LONE_UNIT.fullmatch(text) is not None


def has_currency(text: str) -> bool:
    """Whether a text names a currency, as "$4" and "Price (EUR)" do."""
    return _CURRENCY_IN_TEXT.search(text) is not None


def is_date(text: str) -> bool:
    """Whether a text starts with a date or a time of day."""
    return _DATE_OR_TIME.match(text) is not None


def is_year(text: str) -> bool:
    """Whether a number could be a year."""
    return len(text) == 4 and text.isdecimal() and 1900 <= int(text) <= 2100


def counts_rows(cells: Sequence[str]) -> bool:
    """Whether the numbers among some cells are 1, 2, 3 and so on, or start from 0."""
    counts = [cell.rstrip(".").lstrip("0") or "0" for cell in cells if is_number(cell)]
    start = 0 if counts[:1] == ["0"] else 1
    return len(counts) > 1 and counts == list(map(str, range(start, start + len(counts))))


def are_padded_ids(cells: Sequence[str]) -> bool:
    """Whether cells are whole numbers that zeros bring to one length, like 007, 012 and 340."""
    is_aligned = len(set(map(len, cells))) == 1 and all(map(str.isdecimal, cells))
    return is_aligned and any(re.match(r"0\d", cell) for cell in cells)


def starts_like_number(text: str) -> bool:
    """Whether a text begins as a number does, and is no date."""
    return _START_OF_NUMBER.match(tidy(text[:20])) is not None and not is_date(text)


def has_suffix(text: str) -> bool:
    """Whether a text is digits and then a few letters, such as 2.20e or 50p."""
    return re.fullmatch(r"-?\d[\d.,]*+ ?[^\W\d]{1,3}", text.strip()) is not None


def is_mistyped_number(text: str) -> bool:
    """Whether a text such as "1O.5" or "NaN" is a number gone wrong, and so no heading."""
    if text.lower().lstrip("+-") in words.MISSING_VALUES or text.startswith(words.SHEET_ERRORS):
        return True
    if _PRICE_WITH_UNKNOWN_SIGN.fullmatch(text.strip()):
        return True
    return starts_like_number(text) and sum(map(str.isalpha, text)) <= sum(map(str.isdigit, text))
