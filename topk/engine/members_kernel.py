"""From a run's rows to the members of their subsets, compiled. `topk.engine.members` sets it up.

The helpers share this file because numba renews its cache only when the kernel's file changes.
Indices are cast to unsigned so that numba leaves out its check for negative ones.
"""

from typing import Any, NamedTuple

from numpy import int64, uint64

from topk.engine.exact import Array
from topk.engine.jit import VECTOR, choose, inlined, insert_into_vector, kernel, prefetch

PAST_ANY_INDEX = 2**31 - 1
AHEAD = 16  # how many rows ahead to prefetch


class Source(NamedTuple):
    """A run, and what its positions mean.

    A large subset differs from `base` in a few members only, so only those need sorting.
    """

    p1: Array
    tail: Array
    index_at: Array  # the caller's index of each position, from position 1
    base: Array  # ascending indices: the start set, or the root of the band, or none
    base_run: int  # the node 1..base_run stands for `base`
    positions: Array  # room for the positions of one node
    changes: Array  # room for the indices in which one subset differs from `base`


@kernel
def count_members(source: Source, in_start: Array, first_row: int, sizes: Array) -> None:
    """The size of each row's subset, where a position adds its number or leaves it out."""
    for i in range(len(sizes)):
        size = len(source.base)
        for place in range(_read_positions(source, first_row + i)):
            size += 1 - 2 * in_start[uint64(source.positions[place] - 1)]
        sizes[i] = size


@kernel
def list_members(source: Source, first_row: int, offsets: Array, indices: Array) -> None:
    """Write the ascending members of row `first_row + i` from `indices[offsets[i]]` on."""
    last_row, end = len(source.tail) - 1, offsets[-1]
    for i in range(len(offsets) - 1):
        row, start = first_row + i, offsets[i]
        size = offsets[i + 1] - start
        if len(source.base) == 0 and size <= VECTOR and start + VECTOR <= end:
            later_tail = source.tail[uint64(min(row + AHEAD, last_row))]
            prefetch(source.p1, later_tail)
            prefetch(source.tail, later_tail)
            _list_small_subset(source, row, size, indices, start)
        else:
            count = _find_changes(source, _read_positions(source, row))
            _apply_changes(source, count, indices, start)


@inlined
def _list_small_subset(source: Source, row: int, size: int, indices: Array, start: int) -> None:
    """Sort by insertion. It writes VECTOR entries; the next subsets overwrite the spare ones."""
    for place in range(VECTOR):
        indices[uint64(start + place)] = PAST_ANY_INDEX
    for missing in range(size, 0, -1):
        p1, tail = source.p1[uint64(row)], source.tail[uint64(row)]
        position = choose(p1 != 0, p1, missing)  # after the tail comes the leading run
        row = choose(p1 != 0, tail, row)
        insert_into_vector(indices, start, source.index_at[uint64(position - 1)])


@inlined
def _read_positions(source: Source, row: int) -> Any:
    """Put a node's ascending positions in `source.positions`. Returns their number."""
    positions = source.positions
    count, at = 0, uint64(row)
    while source.p1[at]:
        count += 1
        at = uint64(source.tail[at])
    size: Any = int64(source.tail[at])
    for place in range(size - count):
        positions[place] = place + 1
    at = uint64(row)
    for place in range(size - count, size):
        positions[uint64(place)] = source.p1[at]
        at = uint64(source.tail[at])
    return size


@inlined
def _find_changes(source: Source, size: int) -> int:
    """Put in `source.changes` the ascending indices that are in the subset or `base`, not both."""
    count, previous = 0, 0
    for place in range(size):
        position = source.positions[place]
        for passed in range(previous + 1, min(position, source.base_run + 1)):
            count = _note_change(source, count, passed)
        if position > source.base_run:
            count = _note_change(source, count, position)
        previous = position
    return count


@inlined
def _note_change(source: Source, count: int, position: int) -> int:
    """One step of an insertion sort. Returns the new count."""
    changes, index = source.changes, source.index_at[uint64(position - 1)]
    place = count
    while place > 0 and changes[uint64(place - 1)] > index:
        changes[uint64(place)] = changes[uint64(place - 1)]
        place -= 1
    changes[uint64(place)] = index
    return count + 1


@inlined
def _apply_changes(source: Source, count: int, indices: Array, start: int) -> None:
    """Write `base` from `indices[start]` on, less the changes that it holds and with the others."""
    base, copied = source.base, 0
    for place in range(count):
        index = source.changes[place]
        while copied < len(base) and base[uint64(copied)] < index:
            indices[uint64(start)] = base[uint64(copied)]
            start, copied = start + 1, copied + 1
        if copied < len(base) and base[uint64(copied)] == index:
            copied += 1
        else:
            indices[uint64(start)] = index
            start += 1
    for place in range(len(base) - copied):
        indices[uint64(start + place)] = base[uint64(copied + place)]
