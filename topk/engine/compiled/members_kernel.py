"""From a run's rows to the members of their subsets, compiled. `topk.engine.members` sets it up.

The helpers share this file because numba renews its cache only when the kernel's file changes.
Indices are cast to unsigned so that numba leaves out its check for negative ones.
"""

from typing import Any, NamedTuple

from numpy import int64, uint64

from topk.engine.compiled.jit import VECTOR, choose, inlined, insert_into_vector, kernel
from topk.engine.exact import Array

PAST_ANY_INDEX = 2**31 - 1
LINKS_LOADED = 6  # later links of a tail lead to early rows, which stay in the cache anyway


class MemberArrays(NamedTuple):
    """A run, what its positions mean, and room to work in.

    A large subset differs from `base` in a few members only, so only those need sorting.
    """

    p1: Array
    tail: Array
    index_at: Array  # the caller's index of each position, from position 1
    base: Array  # ascending indices: the start set, or the root of the band, or none
    base_run: int  # the node 1..base_run stands for `base`
    positions: Array  # room for the p1 and the tail of one node
    changes: Array  # room for the indices in which one subset differs from `base`
    block: Array  # room for the numbers of a block of rows


@kernel
def count_members(source: MemberArrays, in_start: Array, first_row: int, sizes: Array) -> None:
    """The size of each row's subset, where a position adds its number or leaves it out."""
    for i in range(len(sizes)):
        if i % len(source.block) == 0:
            _load_tails(source, first_row + i)
        run, count = _read_node(source, first_row + i)
        left_out = 0
        for place in range(run):
            left_out += in_start[place]
        for place in range(count):
            left_out += in_start[uint64(source.positions[place] - 1)]
        sizes[i] = len(source.base) + run + count - 2 * left_out


@kernel
def list_members(source: MemberArrays, first_row: int, offsets: Array, indices: Array) -> None:
    """Write the ascending members of row `first_row + i` from `indices[offsets[i]]` on."""
    rows, end = len(offsets) - 1, offsets[-1]
    for block_start in range(0, rows, len(source.block)):
        _load_tails(source, first_row + block_start)
        for i in range(block_start, min(rows, block_start + len(source.block))):
            start = offsets[uint64(i)]
            size = offsets[uint64(i + 1)] - start
            if len(source.base) == 0 and size <= VECTOR and start + VECTOR <= end:
                _list_small_subset(source, first_row + i, size, indices, start)
            else:
                _apply_changes(source, _find_changes(source, first_row + i), indices, start)


@inlined
def _load_tails(source: MemberArrays, first_row: int) -> None:
    """Bring the tails of a block of rows into the cache.

    Following one tail waits for memory at every link. Following many together overlaps the waits.
    """
    block, last_row = source.block, len(source.tail) - 1
    for i in range(len(block)):
        block[i] = first_row + i
    for _ in range(LINKS_LOADED):
        for i in range(len(block)):
            block[i] = source.tail[uint64(min(block[i], last_row))]


@inlined
def _list_small_subset(
    source: MemberArrays, row: int, size: int, indices: Array, start: int
) -> None:
    """Sort by insertion. It writes VECTOR entries; the next subsets overwrite the spare ones."""
    for place in range(VECTOR):
        indices[uint64(start + place)] = PAST_ANY_INDEX
    for missing in range(size, 0, -1):
        p1, tail = source.p1[uint64(row)], source.tail[uint64(row)]
        position = choose(p1 != 0, p1, missing)  # after the tail comes the leading run
        row = choose(p1 != 0, tail, row)
        insert_into_vector(indices, start, source.index_at[uint64(position - 1)])


@inlined
def _read_node(source: MemberArrays, row: int) -> tuple[Any, int]:
    """Put p1 and the tail in `source.positions`. Returns p2, and how many those are."""
    count, at = 0, uint64(row)
    while source.p1[at]:
        source.positions[uint64(count)] = source.p1[at]
        count += 1
        at = uint64(source.tail[at])
    return int64(source.tail[at]) - count, count


@inlined
def _find_changes(source: MemberArrays, row: int) -> int:
    """Put in `source.changes` the ascending indices that are in the subset or `base`, not both."""
    previous, tail_length = _read_node(source, row)
    count = 0
    for position in range(source.base_run + 1, previous + 1):
        count = _note_change(source, count, position)
    for place in range(tail_length):
        position = source.positions[place]
        for passed in range(previous + 1, min(position, source.base_run + 1)):
            count = _note_change(source, count, passed)
        if position > source.base_run:
            count = _note_change(source, count, position)
        previous = position
    return count


@inlined
def _note_change(source: MemberArrays, count: int, position: int) -> int:
    """One step of an insertion sort. Returns the new count."""
    changes, index = source.changes, source.index_at[uint64(position - 1)]
    place = count
    while place > 0 and changes[uint64(place - 1)] > index:
        changes[uint64(place)] = changes[uint64(place - 1)]
        place -= 1
    changes[uint64(place)] = index
    return count + 1


@inlined
def _apply_changes(source: MemberArrays, count: int, indices: Array, start: int) -> None:
    """Write `base` from `indices[start]` on, less the changes that it holds and with the others."""
    base, copied = source.base, 0
    for change in range(count):
        index = source.changes[change]
        place = _place_in(base, index)
        start = _copy(base, copied, place, indices, start)
        if place < len(base) and base[uint64(place)] == index:
            copied = place + 1
        else:
            indices[uint64(start)] = index
            start, copied = start + 1, place
    _copy(base, copied, len(base), indices, start)


@inlined
def _place_in(ascending: Array, value: int) -> int:
    """`bisect_left`, without branches."""
    low, length = 0, len(ascending)
    while length > 0:
        half = length // 2
        low = choose(ascending[uint64(low + half)] < value, low + length - half, low)
        length = half
    return low


@inlined
def _copy(source: Array, start: int, stop: int, target: Array, at: int) -> int:
    for i in range(stop - start):
        target[uint64(at + i)] = source[uint64(start + i)]
    return at + stop - start
