"""Rows that sum up a table. Ranking one as if it were an item would spoil every result."""

import decimal
from decimal import Decimal
from statistics import median

from topk.io.read import words
from topk.io.read.context import Reading
from topk.io.read.grid import LAST_ROWS, Grid
from topk.io.read.spelling import is_number
from topk.io.read.words import bare_label, is_summary_label
from topk.support.text import format_number

RowLabels = dict[int, str]  # by a value's index

_MOST_NOTES = 3
_STRETCH = 1000  # names that are searched at once, which is far quicker than one by one
_ENOUGH_DIGITS = decimal.Context(prec=4000)  # for an exact sum of numbers within the limits
_NOISE = Decimal("1e-12")  # a spreadsheet adds floats


def totals_of(
    grid: Grid, rows: list[int], values: list[Decimal], names: list[str], reading: Reading
) -> RowLabels:
    """Which values are totals or statistics. Each gets a note, as does a doubtful item."""
    labels, last = _labels(grid, rows, names), len(rows) - 1
    # A row that the user chose by its number is dropped only as the exact sum of the others.
    closing = len(rows) if rows[-1] == reading.rows.last else _start_of_closing(labels, len(rows))
    with decimal.localcontext(_ENOUGH_DIGITS):
        totals = _with_evidence(values, labels, closing)
    if len(totals) > _MOST_NOTES:
        reading.note_skipped(grid, [rows[i] for i in totals], "of totals")
    else:
        reading.notes += [f"Skipped {grid.quote(rows[i])}: it is {totals[i]}." for i in totals]
    kept = [i for i in sorted(labels.keys() - totals) if is_summary_label(labels[i]) or i == last]
    for index in list(filter(labels.get, kept))[:_MOST_NOTES]:
        reading.notes.append(f"Kept {grid.quote(rows[index])}. If it is a summary, remove it.")
    if names and last > 2 and last not in labels and _agree(values[-1], sum(values[:-1])):
        reading.notes.append(f"Kept {grid.quote(rows[-1])}. If it is a total, remove it.")
    return totals


def _labels(grid: Grid, rows: list[int], names: list[str]) -> RowLabels:
    """The label of each row that could be a total or a statistic. It is "" if there is no name."""
    labels: RowLabels = {}
    for start in range(0, len(names), _STRETCH):
        stretch = names[start : start + _STRETCH]
        if any(map(" ".join(stretch).lower().__contains__, words.TOTALS)):
            labels |= {
                i: name for i, name in enumerate(stretch, start) if _looks_like_total(grid, name)
            }
    for index in range(len(rows))[-LAST_ROWS:]:
        texts = [cell for cell in grid.cells(rows[index]) if not is_number(cell)]
        if not texts and index > 0 and rows[index - 1] < rows[index] - 1:
            texts = grid.cells(rows[index] - 1)  # the word "Total" above its amount
        for text in texts:
            if _looks_like_total(grid, text) or is_summary_label(text):
                labels.setdefault(index, text)
    above_closing = _start_of_closing(labels, len(rows)) - 1
    return {above_closing: ""} | labels if names and not names[above_closing] else labels


def _looks_like_total(grid: Grid, label: str) -> bool:
    """Whether a label starts or ends as a total's does, like "Total Recall" or "Fruit subtotal"."""
    # The app's links write items as "Fruit total: 3", and must open with every item.
    ends_in_total = label.lower().endswith("total") and grid.kind != "named"
    return ends_in_total or words.TOTAL.match(label) is not None


def _start_of_closing(labels: RowLabels, end: int) -> int:
    """The first of the last rows that are all labelled Total, Average or the like."""
    start = end
    while start > max(1, end - LAST_ROWS) and is_summary_label(labels.get(start - 1, "")):
        start -= 1
    return start


def _with_evidence(values: list[Decimal], labels: RowLabels, closing: int) -> RowLabels:
    """Those of the labelled rows that are totals or statistics, and what shows it."""
    totals: RowLabels = {}
    items: list[Decimal] = []
    overall = section = Decimal(0)
    start = 0
    for index, label in sorted(labels.items()):
        above, value = values[start:index], values[index]
        items += above
        overall, section, start = overall + sum(above), section + sum(above), index
        if _could_be_sum(label, len(items)) and (_agree(value, overall) or _agree(value, section)):
            totals[index] = "the sum of the rows above"
        elif index >= closing and words.TOTAL.match(label):
            totals[index] = f"a total, though the rows above add up to {format_number(overall)}"
        elif index >= closing and (
            index - 1 in totals or _is_statistic(values, labels, index, items)
        ):
            totals[index] = "a summary of the rows above"
        elif index == 0 and _is_total_on_top(label, values):
            totals[index] = "the sum of the rows below"
        if index in totals:
            section, start = Decimal(0), index + 1
    return totals


def _could_be_sum(label: str, items_above: int) -> bool:
    least = 1 if is_summary_label(label) else 2
    return items_above >= least and bare_label(label) not in words.STATISTICS


def _is_total_on_top(label: str, values: list[Decimal]) -> bool:
    return len(values) > 2 and is_summary_label(label) and _agree(values[0], sum(values[1:]))


def _is_statistic(
    values: list[Decimal], labels: RowLabels, index: int, items: list[Decimal]
) -> bool:
    """Whether a closing row is what it says. Max and Min could be names, so a second must be."""
    fits, *others_fit = (_fits(labels[i], values[i], items) for i in range(index, len(values)))
    return fits and (any(others_fit) or bare_label(labels[index]) not in words.ALSO_NAMES)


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
