"""Rows that sum up a table. Ranking one as if it were an item would spoil every result."""

import decimal
from collections.abc import Sequence
from decimal import Decimal

from topk.io import words
from topk.io.text import format_number

_ENOUGH_DIGITS = decimal.Context(prec=4000)  # for an exact sum of numbers within the limits
_NOISE = Decimal("1e-12")  # a spreadsheet adds floats


def is_summary_label(label: str) -> bool:
    """Whether a label says "Total", "Total cost", "Average" or the like, and nothing more."""
    if total := words.TOTAL.match(bare := _bare(label)):
        rest = bare[total.end() :].strip()
        return not rest or rest in words.VALUE_HEADINGS
    return bare in words.STATISTICS


def _bare(label: str) -> str:
    return label.partition("(")[0].strip(" :*=.").lower()


def find_totals(
    values: Sequence[Decimal], labels: dict[int, str]
) -> tuple[dict[int, str], list[int]]:
    """Sort the labelled rows into totals, each with the reason, and items that only sound so.

    `labels` holds the rows whose label starts like a total, and "" for a last row with no name.
    "Total Recall" stays an item unless its price is the sum of the rows above.
    """
    closing = len(values)  # where the unbroken run of summaries at the end begins
    while closing > max(1, len(values) - 10) and is_summary_label(labels.get(closing - 1, "")):
        closing -= 1
    totals: dict[int, str] = {}
    items = []
    overall = section = Decimal(0)
    start = 0
    with decimal.localcontext(_ENOUGH_DIGITS):
        for index, label in sorted(labels.items()):
            part = sum(values[start:index], Decimal(0))
            overall, section, start = overall + part, section + part, index + 1
            value = values[index]
            enough_above = index - len(totals) >= (1 if is_summary_label(label) else 2)
            if enough_above and (_agree(value, overall) or _agree(value, section)):
                totals[index] = "the sum of the rows above"
                section = Decimal(0)
            elif index >= closing and words.TOTAL.match(label):
                totals[index] = f"a total, though the rows above add up to {format_number(overall)}"
            elif index >= closing and (
                totals or len(values) - closing > 1 or _is_statistic(label, value, values[:closing])
            ):
                totals[index] = "a summary of the rows above"
            elif index == 0 and _is_total_on_top(label, values):
                totals[index] = "the sum of the rows below"
            else:
                overall, section = overall + value, section + value
                if is_summary_label(label) or (label and index == len(values) - 1):
                    items.append(index)
    return totals, items


def _agree(value: Decimal, total: Decimal | int) -> bool:
    return abs(value - total) <= abs(value) * _NOISE


def ends_in_its_sum(values: Sequence[Decimal]) -> bool:
    """Whether the last of several values may be a total, under a word that we do not know."""
    return len(values) > 3 and _agree(values[-1], sum(values[:-1]))


def _is_total_on_top(label: str, values: Sequence[Decimal]) -> bool:
    return len(values) > 2 and is_summary_label(label) and _agree(values[0], sum(values[1:]))


def _is_statistic(label: str, value: Decimal, above: Sequence[Decimal]) -> bool:
    """Whether a lone "Count" or "Average" is what it says. A lone "Max" is somebody's name."""
    if _bare(label) == "count":
        return value == len(above)
    return _bare(label) not in ("max", "min") and min(above) <= value <= max(above)
