"""Rows of text from arrays, compiled. It knows no format: `batch_writer` supplies those.

The helpers share this file because numba renews its cache only when the kernel's file changes.
Indices are cast to unsigned so that numba leaves out its check for negative ones.
"""

from typing import Any, NamedTuple, TypeAlias

from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic
from numpy import uint64
from numpy.typing import NDArray

from topk.support.compiling import inlined, kernel

Array: TypeAlias = NDArray[Any]

BLOCK = 16  # bytes are copied this many at a time, so every array of bytes needs as many to spare
BEFORE_RANK, BEFORE_SUM, BEFORE_ITEMS, NO_ITEMS, AFTER_ITEMS = range(5)  # a format's fixed texts
MIDDLE, FIRST, LAST, ALONE = range(4)  # the places that an item can have in its row
_ZERO, _POINT, _MINUS, _SPACE, _QUOTE = b'0.- "'


class Texts(NamedTuple):
    """Text i is the UTF-8 in `data[offsets[i] : offsets[i + 1]]`."""

    data: Array
    offsets: Array


class Labels(NamedTuple):
    texts: Texts  # four for each number: one for each place in a row
    first_text: Array  # for each index, where its four begin
    needs_quotes: Array  # for each index; empty if none does


class Widths(NamedTuple):
    """Shorter ranks and sums are padded with spaces."""

    rank: int
    whole: int
    fraction: int  # the decimal point and what follows it


@kernel
def write_numbers(counts: Array, places: int, texts: Texts) -> None:
    """Write each count / 10 ** places, without trailing zeros. `places` is at most 18."""
    data, at, scale, ten = texts.data, 0, uint64(10**places), uint64(10)
    texts.offsets[0] = 0
    for i in range(len(counts)):
        if i > 0 and counts[i] == counts[i - 1]:  # common, and copying is quicker than dividing
            at = _put_text(data, at, texts, i - 1)
        else:
            if counts[i] < 0:
                at = _put_bytes(data, at, _MINUS, 1)
            whole, fraction = uint64(abs(counts[i])) // scale, uint64(abs(counts[i])) % scale
            at = _put_digits(data, at, whole, _digit_count(whole))
            if fraction:
                digits = places
                while fraction % ten == 0:
                    fraction, digits = fraction // ten, digits - 1
                at = _put_bytes(data, at, _POINT, 1)
                at = _put_digits(data, at, fraction, digits)
        texts.offsets[i + 1] = at


@kernel
def measure_numbers(texts: Texts) -> tuple[int, int]:
    """The longest whole part and the longest fraction among some numbers."""
    most_whole = most_fraction = 0
    for i in range(len(texts.offsets) - 1):
        whole = _whole_length(texts, i)
        most_whole = max(most_whole, whole)
        most_fraction = max(most_fraction, texts.offsets[i + 1] - texts.offsets[i] - whole)
    return most_whole, most_fraction


@kernel
def write_rows(
    out: Array, fixed: Texts, widths: Widths, labels: Labels,
    first_rank: int, sums: Texts, offsets: Array, indices: Array,
) -> int:  # fmt: skip
    """Write a row for each subset into `out`, which must have room. Returns the bytes written."""
    at = 0
    for i in range(len(offsets) - 1):
        at = _put_text(out, at, fixed, BEFORE_RANK)
        rank = uint64(first_rank + i)
        digits = _digit_count(rank)
        at = _put_bytes(out, at, _SPACE, widths.rank - digits)
        at = _put_digits(out, at, rank, digits)
        at = _put_text(out, at, fixed, BEFORE_SUM)
        at = _put_sum(out, at, sums, i, widths)
        at = _put_text(out, at, fixed, BEFORE_ITEMS)
        start, stop = offsets[i], offsets[i + 1]
        quotes = _quotes_needed(labels, indices, start, stop)
        at = items_start = _put_bytes(out, at, _QUOTE, quotes)
        for member in range(start, stop):
            place = FIRST * (member == start) + LAST * (member == stop - 1)
            text = labels.first_text[uint64(indices[uint64(member)])] + place
            at = _put_text(out, at, labels.texts, text)
        if at == items_start:
            at = _put_text(out, at, fixed, NO_ITEMS)
        at = _put_bytes(out, at, _QUOTE, quotes)
        at = _put_text(out, at, fixed, AFTER_ITEMS)
    return at


@inlined
def _put_sum(out: Array, at: int, sums: Texts, i: int, widths: Widths) -> int:
    if widths.whole == 0:
        return _put_text(out, at, sums, i)
    end = at + widths.whole + widths.fraction
    at = _put_bytes(out, at, _SPACE, widths.whole - _whole_length(sums, i))
    at = _put_text(out, at, sums, i)
    return _put_bytes(out, at, _SPACE, end - at)


@inlined
def _whole_length(texts: Texts, i: int) -> int:
    start, stop = texts.offsets[i], texts.offsets[i + 1]
    point = start
    while point < stop and texts.data[uint64(point)] != _POINT:
        point += 1
    return int(point - start)


@inlined
def _quotes_needed(labels: Labels, indices: Array, start: int, stop: int) -> int:
    """1 if the items need a quote on either side, and otherwise 0."""
    if len(labels.needs_quotes):
        for member in range(start, stop):
            if labels.needs_quotes[uint64(indices[uint64(member)])]:
                return 1
    return 0


# Each function below writes at `out[at]`, and returns where its writing ends.


@inlined
def _put_text(out: Array, at: int, texts: Texts, i: int) -> int:
    start = texts.offsets[uint64(i)]
    length = texts.offsets[uint64(i + 1)] - start
    _copy_block(out, at, texts.data, start)
    copied = BLOCK
    while copied < length:
        _copy_block(out, at + copied, texts.data, start + copied)
        copied += BLOCK
    return int(at + length)


@inlined
def _put_bytes(out: Array, at: int, byte: int, count: int) -> int:
    while count > 0:
        out[uint64(at)] = byte
        at, count = at + 1, count - 1
    return at


@inlined
def _put_digits(out: Array, at: int, number: Any, digits: int) -> int:
    ten = uint64(10)
    for place in range(at + digits - 1, at - 1, -1):
        out[uint64(place)] = uint64(_ZERO) + number % ten
        number //= ten
    return at + digits


@inlined
def _digit_count(number: Any) -> int:
    digits, limit = 1, uint64(10)
    while number >= limit:  # the numbers are below 10 ** 19, so `limit` cannot overflow
        digits, limit = digits + 1, limit * uint64(10)
    return digits


def _copy(typing_context: Any, target: Any, at: Any, source: Any, start: Any) -> Any:
    """`target[at : at + BLOCK] = source[start : start + BLOCK]`, as one load and one store."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        def address(kind: Any, array: Any, index: Any) -> Any:
            data = context.make_array(kind)(context, builder, array).data
            block = ir.VectorType(cgutils.int8_t, BLOCK)
            return builder.bitcast(builder.gep(data, [index]), block.as_pointer())

        block = builder.load(address(source, *arguments[2:]), align=1)
        builder.store(block, address(target, *arguments[:2]), align=1)

    return types.void(target, types.intp, source, types.intp), build


_copy_block: Any = intrinsic(_copy)
