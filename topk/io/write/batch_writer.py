"""The text that `topk.io.write.writer` makes, byte for byte, but from arrays and at compiled speed.

Python writes each number's label once. The kernel then only joins texts together.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple, Protocol

import numpy as np

from topk.io.write import writer
from topk.io.write.writer import Indexed, Names
from topk.io.write.writer_kernel import (
    BLOCK,
    Array,
    Labels,
    Texts,
    Widths,
    measure_numbers,
    write_numbers,
    write_rows,
)
from topk.support.text import format_number, one_line

_MOST_PLACES = 18  # that the kernel can write
_LONGEST_NUMBER = 21  # of those it writes: a sign, 19 digits and a point
_NO_PADDING = Widths(0, 0, 0)
_MOST_BYTES = 1 << 23  # written at once, unless one row has more
_MEMBERS_PER_TEXT = 1 << 15  # for longer strings, Python would ask the system for memory each time


class SubsetBatch(Protocol):
    """Consecutive subsets. The members of subset i are `indices[offsets[i] : offsets[i + 1]]`."""

    @property
    def sums(self) -> Array:
        """int64 counts of 10 ** -places, or the sums themselves if `places` is None."""

    @property
    def places(self) -> int | None: ...
    @property
    def offsets(self) -> Array: ...
    @property
    def indices(self) -> Array: ...


class TextBatch(NamedTuple):
    """A batch whose sums have been written as text."""

    first_rank: int
    sums: Texts
    offsets: Array
    indices: Array

    def part(self, start: int, stop: int) -> "TextBatch":
        sums = Texts(self.sums.data, self.sums.offsets[start : stop + 1])
        return TextBatch(
            self.first_rank + start, sums, self.offsets[start : stop + 1], self.indices
        )


def csv_chunks(
    batches: Iterable[SubsetBatch], used: Array, values: Indexed, names: Names
) -> Iterator[str]:
    """`used` must include every index in the batches, here and in the other formats."""
    yield writer.CSV_HEADER
    items = [writer.label(index, values, names) for index in used.tolist()]
    quoted = used[[writer.needs_quotes(item) for item in items]] if items else used
    labels = _labels(len(values), used, map(_csv_texts, items), quoted)
    write = _RowWriter(labels, ["", ",", ",", "", "\n"])
    for rows in _rows(batches, str):
        yield from write(rows)


def json_chunks(
    batches: Iterable[SubsetBatch], used: Array, values: Indexed, names: Names
) -> Iterator[str]:
    yield "["
    items = (writer.json_item(index, values, names) for index in used.tolist())
    labels = _labels(len(values), used, (_joined(item, ", ") for item in items), used[:0])
    write = _RowWriter(labels, [',\n  {"rank": ', ', "sum": ', ', "items": [', "", "]}"])
    for rows in _rows(batches, writer.json_number):
        pieces = write(rows)
        if rows.first_rank == 1:
            yield next(pieces).removeprefix(",")
        yield from pieces
    yield "\n]\n"


def table_chunks(
    batches: Iterable[SubsetBatch], used: Array, values: Indexed, names: Names
) -> Iterator[str]:
    items = (one_line(writer.label(index, values, names)) for index in used.tolist())
    labels = _labels(len(values), used, (_joined(item, " + ") for item in items), used[:0])
    write = _RowWriter(labels, ["", "  ", "  ", writer.EMPTY_SUBSET, "\n"])
    widths, is_first = Widths(len("rank"), len("sum"), 0), True
    for chunk in _as_plain_chunks(_rows(batches, str)):
        for rows in chunk:
            last_rank = rows.first_rank + len(rows.offsets) - 2
            widths = Widths(*map(max, widths, (len(str(last_rank)), *measure_numbers(rows.sums))))
        if is_first:
            yield writer.table_header(widths.rank, widths.whole + widths.fraction)
            is_first = False
        for rows in chunk:
            yield from write(rows, widths)
    if is_first:
        yield writer.table_header(widths.rank, widths.whole)


FORMATS = {"table": table_chunks, "csv": csv_chunks, "json": json_chunks}


class _RowWriter:
    """Writes rows in one format, whose `fixed` texts are in the order that the kernel lists."""

    def __init__(self, labels: Labels, fixed: Sequence[str]) -> None:
        self._labels = labels
        self._fixed = _texts(fixed)
        self._label_lengths = np.diff(labels.texts.offsets).reshape(-1, 4).max(axis=1)
        self._longest_label = int(self._label_lengths.max(initial=0))
        self._buffer = np.empty(0, np.uint8)

    def __call__(self, rows: TextBatch, widths: Widths = _NO_PADDING) -> Iterator[str]:
        room, count = self._room_for(rows, widths), len(rows.offsets) - 1
        if room > _MOST_BYTES and count > 1:
            yield from self(rows.part(0, count // 2), widths)
            yield from self(rows.part(count // 2, count), widths)
            return
        if room > len(self._buffer):
            self._buffer = np.empty(room + room // 4, np.uint8)
        length = write_rows(self._buffer, self._fixed, widths, self._labels, *rows)
        yield str(self._buffer[:length].data, "utf-8", "surrogatepass")

    def _room_for(self, rows: TextBatch, widths: Widths) -> int:
        """At least the bytes that the kernel will write. It checks no bounds itself."""
        members = rows.indices[rows.offsets[0] : rows.offsets[-1]]
        for_labels = len(members) * self._longest_label
        if for_labels > _MOST_BYTES:  # one long name must not reserve gigabytes
            for_labels = int(self._label_lengths[self._labels.first_text[members] // 4].sum())
        for_sums = int(rows.sums.offsets[-1] - rows.sums.offsets[0])
        per_row = len(self._fixed.data) + sum(widths) + _LONGEST_NUMBER + len('""')
        return for_labels + for_sums + per_row * len(rows.offsets) + BLOCK


def _rows(batches: Iterable[SubsetBatch], finish: Callable[[str], str]) -> Iterator[TextBatch]:
    """`finish` is applied to any sum that may not be plain digits, such as 1/3."""
    rank = 1
    for batch in batches:
        count = len(batch.sums)
        if batch.places is not None and batch.places <= _MOST_PLACES:
            data = np.empty(count * _LONGEST_NUMBER + BLOCK, np.uint8)
            sums = Texts(data, np.empty(count + 1, np.int64))
            write_numbers(batch.sums, batch.places, sums)
        else:
            sums = _texts([finish(text) for text in _in_python(batch)])
        rows = TextBatch(rank, sums, batch.offsets, batch.indices)
        step = 1 + count * _MEMBERS_PER_TEXT // (count + len(batch.indices))
        yield from (rows.part(start, start + step) for start in range(0, count, step))
        rank += count


def _in_python(batch: SubsetBatch) -> Iterator[str]:
    sums = batch.sums.tolist()
    if batch.places is not None:
        return (format_number(Decimal(f"{count}e-{batch.places}")) for count in sums)
    return map(writer.format_sum, sums)


def _as_plain_chunks(batches: Iterable[TextBatch]) -> Iterator[list[TextBatch]]:
    """Regroup rows into the plain writer's chunks, since a table widens between those."""
    chunk: list[TextBatch] = []
    missing = writer.CHUNK_SIZE
    for rows in batches:
        size_before = rows.offsets + np.arange(len(rows.offsets))  # rows and members together
        start, count = 0, len(rows.offsets) - 1
        while start < count:
            stop = min(count, int(size_before.searchsorted(size_before[start] + missing)))
            chunk.append(rows.part(start, stop))
            missing -= int(size_before[stop] - size_before[start])
            start = stop
            if missing <= 0:
                yield chunk
                chunk, missing = [], writer.CHUNK_SIZE
    if chunk:
        yield chunk


def _joined(item: str, separator: str) -> tuple[str, str, str, str]:
    """An item's texts in the middle of a row, at its start, at its end, and alone."""
    followed = item + separator
    return followed, followed, item, item


def _csv_texts(item: str) -> tuple[str, str, str, str]:
    """Like `_joined`, but what is escaped depends on an item's neighbours. "x" stands for them."""
    if item[:1].isalnum() and not writer.needs_quotes(item):
        return _joined(item, " + ")
    escaped = writer.csv_escaped
    middle, first = escaped(f"x{item} + x"), escaped(f"{item} + x")
    return middle[1:-1], first[:-1], escaped(f"x{item}")[1:], escaped(item)


def _labels(count: int, used: Array, texts: Iterable[Sequence[str]], quoted: Array) -> Labels:
    first_text = np.zeros(count, np.int64)
    first_text[used] = 4 * np.arange(len(used))
    needs_quotes = np.zeros(count if len(quoted) else 0, np.bool_)
    needs_quotes[quoted] = True
    return Labels(_texts([text for four in texts for text in four]), first_text, needs_quotes)


def _texts(texts: Sequence[str]) -> Texts:
    encoded = [text.encode("utf-8", "surrogatepass") for text in texts]
    offsets = np.fromiter(accumulate(map(len, encoded), initial=0), np.int64, len(encoded) + 1)
    return Texts(np.frombuffer(bytearray().join([*encoded, bytes(BLOCK)]), np.uint8), offsets)
