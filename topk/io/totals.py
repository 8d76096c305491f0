"""Rows that sum up a table. Ranking one as if it were an item would spoil every result."""

import decimal
from collections.abc import Sequence
from decimal import Decimal
from statistics import median

from topk.io import words
from topk.io.grid import LAST_ROWS
from topk.io.text import format_number
from topk.io.words import bare_label, is_summary_label

_STRETCH = 1000  # names
_ENOUGH_DIGITS = decimal.Context(prec=4000)  # for an exact sum of numbers within the limits
_NOISE = Decimal("1e-12")  # a spreadsheet adds floats


def sounds_like_total(label: str) -> bool:
    """Whether a label starts or ends as a total's does, like "Total Recall" or "Fruit subtotal"."""
    return only_ends_like_total(label) or words.TOTAL.match(label) is not None


def only_ends_like_total(label: str) -> bool:
    return label.lower().endswith("total") and not words.TOTAL.match(label)


def names_like_totals(names: Sequence[str]) -> dict[int, str]:
    """The names that sound like a total's. A stretch with no such word in it is passed at once."""
    found: dict[int, str] = {}
    for start in range(0, len(names), _STRETCH):
        stretch = names[start : start + _STRETCH]
        if any(map(" ".join(stretch).lower().__contains__, words.TOTALS)):
            found |= {i: name for i, name in enumerate(stretch, start) if sounds_like_total(name)}
    return found


def find_totals(
    values: Sequence[Decimal], labels: dict[int, str], *, last_is_chosen: bool
) -> tuple[dict[int, str], list[int]]:
    """Sort the labelled rows into totals, each with the evidence, and items that only sound so.

    `labels` holds the rows that sound like a total or a statistic, and "" for a last row with no
    name. If the user chose the last row by its number, only its being the sum counts as evidence.
    """
    totals: dict[int, str] = {}
    items = []
    overall = section = Decimal(0)
    start = 0
    with decimal.localcontext(_ENOUGH_DIGITS):
        closing = len(values) if last_is_chosen else _start_of_closing_summary(values, labels)
        for index, label in sorted(labels.items()):
            part = sum(values[start:index], Decimal(0))
            overall, section, start = overall + part, section + part, index + 1
            value = values[index]
            if _could_be_sum(label, index - len(totals)) and (
                _agree(value, overall) or _agree(value, section)
            ):
                totals[index] = "the sum of the rows above"
                section = Decimal(0)
            elif index >= closing and words.TOTAL.match(label):
                totals[index] = f"a total, though the rows above add up to {format_number(overall)}"
            elif index >= closing:
                totals[index] = "a summary of the rows above"
            elif index == 0 and _is_total_on_top(label, values):
                totals[index] = "the sum of the rows below"
            else:
                overall, section = overall + value, section + value
                if is_summary_label(label) or (label and index == len(values) - 1):
                    items.append(index)
    return totals, items


def _could_be_sum(label: str, items_above: int) -> bool:
    if bare_label(label) in words.STATISTICS:
        return False
    return items_above >= (1 if is_summary_label(label) else 2)


def _start_of_closing_summary(values: Sequence[Decimal], labels: dict[int, str]) -> int:
    """The first of the last rows that is a total, or is the statistic that it says it is."""
    end = start = len(values)
    while start > max(1, end - LAST_ROWS) and is_summary_label(labels.get(start - 1, "")):
        start -= 1
    for first in range(start, end):
        if words.TOTAL.match(labels[first]):
            return first
        subtotals = {index for index, label in labels.items() if sounds_like_total(label)}
        items = [values[index] for index in range(first) if index not in subtotals]
        fits = [_fits(labels[index], values[index], items) for index in range(first, end)]
        could_be_name = bare_label(labels[first]) in words.ALSO_NAMES  # so a second one must fit
        if fits[0] and (not could_be_name or any(fits[1:])):
            return first
    return end


def _fits(label: str, value: Decimal, items: list[Decimal]) -> bool:
    """Whether a value is what its label says of the items, as far as its digits go."""
    word = bare_label(label)
    if not items:
        return False
    if word in words.AVERAGES or word == "median":
        middle = median(items) if word == "median" else sum(items) / Decimal(len(items))
        last_digit = Decimal(1).scaleb(int(value.as_tuple().exponent))
        return abs(value - middle) < last_digit or _agree(value, middle)
    if word.startswith(("max", "min")):
        return value == (max(items) if word.startswith("max") else min(items))
    return _agree(value, len(items) if word == "count" else sum(items))


def _agree(value: Decimal, total: Decimal | int) -> bool:
    return abs(value - total) <= abs(value) * _NOISE


def ends_in_its_sum(values: Sequence[Decimal]) -> bool:
    """Whether the last of several values may be a total, under a word that we do not know."""
    return len(values) > 3 and _agree(values[-1], sum(values[:-1]))


def _is_total_on_top(label: str, values: Sequence[Decimal]) -> bool:
    return len(values) > 2 and is_summary_label(label) and _agree(values[0], sum(values[1:]))
