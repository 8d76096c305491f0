"""The first rows of a ranking, for a terminal and for a notebook."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from topk.engine.subset import RankedSubset
from topk.model.subsets import Number

ROWS = 10
MOST_INDICES = 12
LONGEST_SUM = 40  # characters
_HEADINGS = ("", "sum", "indices")


def as_text(title: str, subsets: Sequence[RankedSubset]) -> str:
    if not subsets:
        return f"<{title}>"
    rows = [_HEADINGS, *_cells(subsets)]
    first, second = (max(len(row[column]) for row in rows) for column in (0, 1))
    lines = [f"{i:>{first}}  {total:>{second}}  {indices}" for i, total, indices in rows]
    return "\n".join([f"<{title}>", *lines, *_rest(subsets)])


def as_html(title: str, subsets: Sequence[RankedSubset]) -> str:
    """Every cell is made of numbers, so nothing needs escaping."""
    head = "".join(f"<th>{heading}</th>" for heading in _HEADINGS)
    rows = [
        f"<tr><th>{i}</th><td>{total}</td><td>{indices}</td></tr>"
        for i, total, indices in _cells(subsets)
    ]
    rows += [f'<tr><td colspan="3">{line}</td></tr>' for line in _rest(subsets)]
    return (
        f"<p>{title}</p><table><thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table>"
    )


def _cells(subsets: Sequence[RankedSubset]) -> list[tuple[str, str, str]]:
    return [
        (str(i), _sum_text(subset.sum), _indices_text(subset.indices))
        for i, subset in enumerate(subsets[:ROWS])
    ]


def _rest(subsets: Sequence[RankedSubset]) -> list[str]:
    return [f"... and {len(subsets) - ROWS:,} more"] if len(subsets) > ROWS else []


def _sum_text(total: Number) -> str:
    if isinstance(total, Fraction) and total.denominator > 1:
        return f"{_sum_text(total.numerator)}/{_sum_text(total.denominator)}"
    if isinstance(total, float):
        return repr(total)
    # str() refuses integers of over 4,300 digits, and Decimal does not.
    number = total if isinstance(total, Decimal) else Decimal(int(total))
    text = f"{number:f}"
    return text if len(text) <= LONGEST_SUM else f"about {number:.15e}"


def _indices_text(indices: tuple[int, ...]) -> str:
    if len(indices) <= MOST_INDICES:
        return str(indices)
    first = ", ".join(map(str, indices[:MOST_INDICES]))
    return f"({first}, ... {len(indices) - MOST_INDICES:,} more)"
