"""Ranked subsets as CSV, JSON or a table, a chunk at a time so that output can stream.

These plain writers define the formats. `batch_writer` makes the same text for large jobs.
"""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Protocol

from topk.support.text import format_number, one_line

EMPTY_SUBSET = "(nothing)"
CSV_HEADER = "rank,sum,items\n"
PIECE_SIZE = 1 << 20  # text is yielded at about this length, since one name may be as long
CHUNK_SIZE = 20_000  # rows and their members together, since one subset may have a million

# A spreadsheet runs a cell that starts with one of = + - @. Depending on its language,
# it may also start a new cell after a semicolon or a tab, whatever the quotes say.
_FORMULA_START = re.compile(r'(?:^|(?<=[;\t\r\n]))(?=[ "]*[-=+@＝＋－＠])')
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
_JSON_NUMBER = re.compile(r"-?[\d.]+(?:e-?\d+)?")


class Subset(Protocol):
    """What the writers need to know of a ranked subset."""

    @property
    def sum(self) -> object: ...
    @property
    def indices(self) -> Iterable[int]: ...


class Indexed(Protocol):
    """A sequence or NumPy array of numbers."""

    def __len__(self) -> int: ...
    def __getitem__(self, index: int, /) -> Any: ...


Names = Sequence[str] | None


def describe(
    indices: Iterable[int],
    values: Indexed,
    names: Names,
    most: int | None = None,
    write: Callable[[object], str] = format_number,
) -> str:
    """Name the members of a subset, or the first `most` of them. `write` is for unnamed ones.

    >>> describe([0, 2], [12, 8, 3], ["Museum", "Harbour", "Old town"])
    'Museum + Old town'
    >>> describe(range(4), [3, 7, 12, 14], None, most=2)
    '3 + 7 + ... (2 more)'
    """
    members = list(indices)
    parts = [write(values[i]) if names is None else names[i] for i in members[:most]]
    if len(parts) < len(members):
        parts.append(f"... ({len(members) - len(parts):,} more)")
    return " + ".join(parts) if parts else EMPTY_SUBSET


def csv_chunks(subsets: Iterable[Subset], values: Indexed, names: Names) -> Iterator[str]:
    """Yield CSV with the columns rank, sum and items, safe to open in a spreadsheet."""
    yield CSV_HEADER
    for rows in _chunks(subsets, lambda index: label(index, values, names)):
        yield from _in_pieces(
            f"{rank},{total},{_csv_cell(' + '.join(items))}\n" for rank, total, items in rows
        )


def json_chunks(subsets: Iterable[Subset], values: Indexed, names: Names) -> Iterator[str]:
    """Yield a JSON list of {"rank", "sum", "items"}, with every digit of each number."""
    yield "["
    for rows in _chunks(subsets, lambda index: json_item(index, values, names)):
        yield from _in_pieces(
            ("\n" if rank == 1 else ",\n")
            + f'  {{"rank": {rank}, "sum": {json_number(total)}, "items": [{", ".join(items)}]}}'
            for rank, total, items in rows
        )
    yield "\n]\n"


def table_chunks(subsets: Iterable[Subset], values: Indexed, names: Names) -> Iterator[str]:
    """Yield a table for people, with the decimal points of the sums in line."""
    rank_width, whole_width, fraction_width = len("rank"), len("sum"), 0
    is_first = True
    for rows in _chunks(subsets, lambda index: one_line(label(index, values, names))):
        # Later rows are not known yet, so the columns widen when they have to.
        sums = [total.partition(".") for _, total, _ in rows]
        rank_width = max(rank_width, len(str(rows[-1][0])))
        whole_width = max(whole_width, *(len(whole) for whole, _, _ in sums))
        fraction_width = max(fraction_width, *(len(point + rest) for _, point, rest in sums))
        if is_first:
            yield table_header(rank_width, whole_width + fraction_width)
            is_first = False
        yield from _in_pieces(
            f"{str(rank).rjust(rank_width)}  {whole.rjust(whole_width)}"
            f"{(point + rest).ljust(fraction_width)}  {' + '.join(items) or EMPTY_SUBSET}\n"
            for (rank, _, items), (whole, point, rest) in zip(rows, sums, strict=True)
        )
    if is_first:
        yield table_header(rank_width, whole_width)


def table_header(rank_width: int, sum_width: int) -> str:
    return f"{'rank':>{rank_width}}  {'sum':>{sum_width}}  items\n"


def label(index: int, values: Indexed, names: Names) -> str:
    return format_number(values[index]) if names is None else names[index]


def json_item(index: int, values: Indexed, names: Names) -> str:
    if names is None:
        return json_number(format_number(values[index]))
    return json.dumps(names[index], ensure_ascii=False)


def format_sum(total: object) -> str:
    """`format_number`, with quicker ways for the usual integers and floats."""
    if type(total) is int and abs(total) < 2**64:
        return str(total)
    if type(total) is float and 1e-4 <= abs(total) < 1e14:  # the range that needs no exponent
        return f"{total:.15g}"
    return format_number(total)


class _Labels(dict[int, str]):
    """Labels made on first use: of a million values, a ranking may mention twenty."""

    def __init__(self, make: Callable[[int], str]) -> None:
        self.make = make

    def __missing__(self, index: int) -> str:
        text = self[index] = self.make(index)
        return text


def _chunks(
    subsets: Iterable[Subset], make_label: Callable[[int], str]
) -> Iterator[list[tuple[int, str, tuple[str, ...]]]]:
    """Yield lists of (rank, sum, labels of the members)."""
    label_of = _Labels(make_label).__getitem__
    rows, size = [], 0
    for rank, subset in enumerate(subsets, start=1):
        members = tuple(map(label_of, subset.indices))
        rows.append((rank, format_sum(subset.sum), members))
        size += 1 + len(members)
        if size >= CHUNK_SIZE:
            yield rows
            rows, size = [], 0
    if rows:
        yield rows


def _in_pieces(lines: Iterable[str]) -> Iterator[str]:
    piece, size = [], 0
    for line in lines:
        piece.append(line)
        size += len(line)
        if size >= PIECE_SIZE:
            yield "".join(piece)
            piece, size = [], 0
    yield "".join(piece)


def json_number(text: str) -> str:
    return text if _JSON_NUMBER.fullmatch(text) else f'"{text}"'  # JSON has no 1/3


def needs_quotes(text: str) -> bool:
    return _NEEDS_QUOTES.search(text) is not None


def csv_escaped(text: str) -> str:
    """Double the quotes, and put an apostrophe before anything that might run as a formula."""
    if not _JSON_NUMBER.fullmatch(text):
        text = _FORMULA_START.sub("'", text)
    return text.replace('"', '""')


def _csv_cell(text: str) -> str:
    if needs_quotes(text):
        return f'"{csv_escaped(text)}"'
    return text if text[:1].isalnum() else csv_escaped(text)
