"""The members of many subsets at once, as two arrays."""

import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import accumulate, chain
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from topk.engine.compiled.runner import most_plain_rounds
from topk.engine.exact import Array
from topk.engine.listing import START_ROW, Listing
from topk.engine.plan import Plan
from topk.engine.sums import Sums

if TYPE_CHECKING:  # importing the kernel imports numba, which small jobs never wait for
    from topk.engine.compiled.members_kernel import MemberArrays

MAX_BYTES = 2_000_000_000  # of the two arrays together
BATCH = 1 << 18  # about this many members are listed at a time
MOST_THREADS = 4
FEW_MEMBERS = 16  # a subset of up to this many is sorted whole, and not by how it differs
MEMBERS_PER_ROUND = 50  # plain Python lists this many in the time that it takes for one round
_BLOCK = 64  # rows whose tails are loaded together
_MOST_POSITIONS = 255  # a node with s positions comes after some 2^(s/2) others, so this is ample


class Members(NamedTuple):
    """Subset i is `indices[offsets[i] : offsets[i + 1]]`, as in a CSR matrix."""

    offsets: Array  # int64
    indices: Array  # int32


class Batch(NamedTuple):
    """Consecutive subsets with their sums."""

    sums: Array  # counts of 10 ** -places, or the sums themselves if `places` is None
    places: int | None
    offsets: Array
    indices: Array


def members_between(listing: Listing, start: int, stop: int) -> Members:
    """The members of the subsets from `start` to `stop`. Refused if they exceed MAX_BYTES."""
    if not is_worth_compiling(listing):
        return _in_plain_python(listing, start, stop)
    ranges, sizes = _sizes_that_fit(listing, start, stop)
    first_subsets = list(accumulate(map(len, ranges), initial=0))
    first_members = list(accumulate((int(some.sum()) for some in sizes), initial=0))
    offsets = np.zeros(stop - start + 1, np.int64)
    indices = np.empty(first_members[-1], np.int32)

    def fill(part: int) -> None:
        own_offsets = _offsets(sizes[part])
        own_indices = indices[first_members[part] : first_members[part + 1]]
        _fill(listing, ranges[part], own_offsets, own_indices)
        place = slice(first_subsets[part] + 1, first_subsets[part + 1] + 1)
        np.add(own_offsets[1:], first_members[part], out=offsets[place])

    threads = min(MOST_THREADS, os.cpu_count() or 1, len(ranges) // 2)
    if threads > 1:
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(fill, range(len(ranges))))
    else:
        for part in range(len(ranges)):
            fill(part)
    return Members(offsets, indices)


def member_batches(listing: Listing, stop: int, longest: int) -> Iterator[tuple[range, Members]]:
    """The rows and members of the first `stop` subsets, at most `longest` at a time. Compiled."""
    for rows in listing.row_ranges(0, stop, min(longest, _rows_per_batch(listing.plan))):
        offsets = _offsets(_sizes(listing, rows))
        indices = np.empty(offsets[-1], np.int32)
        _fill(listing, rows, offsets, indices)
        yield rows, Members(offsets, indices)


def batches(listing: Listing, stop: int) -> Iterator[Batch]:
    """The first `stop` subsets, in the form that is quickest to write out."""
    sums = Sums(listing)
    found = member_batches(listing, stop, BATCH)

    def next_batch() -> Batch | None:
        if (following := next(found, None)) is None:
            return None
        rows, members = following
        if sums.are_fixed_point:
            return Batch(sums.counts(rows), listing.plan.unit.places, *members)
        return Batch(sums.of(rows), None, *members)

    with ThreadPoolExecutor(1) as worker:  # it makes the next batch while the caller uses this one
        coming = worker.submit(next_batch)
        while batch := coming.result():
            coming = worker.submit(next_batch)
            yield batch


def indices_in_reach(listing: Listing, stop: int) -> Array:
    """Indices that include every member of the first `stop` subsets."""
    plan, run = listing.plan, listing.first(stop).run
    # A 1 moves one place at a time and is then p1, so no leading run gets past the largest p1.
    last_position = max(int(run.p1.max(initial=0)), plan.size or 1)
    in_reach = plan.in_start.copy()
    in_reach[:last_position] = True
    indices: Array = plan.order[in_reach]
    return indices


def usual_size(plan: Plan) -> int:
    """Roughly how many members a subset has. The best subsets all resemble the first."""
    return len(plan.first_indices) + 8


def plain_work(listing: Listing, count: int) -> int:
    """The time that plain Python would take to list this many subsets, counted in rounds."""
    return count + count * usual_size(listing.plan) // MEMBERS_PER_ROUND


def is_worth_compiling(listing: Listing) -> bool:
    return plain_work(listing, len(listing)) > most_plain_rounds()


def _rows_per_batch(plan: Plan) -> int:
    return max(1, BATCH // usual_size(plan))


def _in_plain_python(listing: Listing, start: int, stop: int) -> Members:
    rows = map(listing.row, range(start, stop))
    subsets = [listing.plan.indices_of(listing.positions(row)) for row in rows]
    offsets = _offsets(np.array(list(map(len, subsets)), np.int64))
    return Members(offsets, np.fromiter(chain.from_iterable(subsets), np.int32, offsets[-1]))


def _offsets(sizes: Array) -> Array:
    offsets = np.zeros(len(sizes) + 1, np.int64)
    offsets[1:] = sizes
    return np.cumsum(offsets, out=offsets)


def _sizes_that_fit(listing: Listing, start: int, stop: int) -> tuple[list[range], list[Array]]:
    """Ranges of rows, and the sizes of each range's subsets."""
    ranges, sizes, counted, room = [], [], start, MAX_BYTES - 8
    for rows in listing.row_ranges(start, stop, _rows_per_batch(listing.plan)):
        some = _sizes(listing, rows)
        needed = 8 * len(some) + 4 * int(some.sum())
        if needed > room:
            fitting = np.count_nonzero(np.cumsum(8 + 4 * some.astype(np.int64)) <= room)
            raise ValueError(
                f"The members of {stop - start:,} subsets would take more than "
                f"{MAX_BYTES / 1e9:g} GB. Ask for a range at a time: "
                f"members({start}, {counted + fitting}) fits."
            )
        ranges.append(rows)
        sizes.append(some)
        counted, room = counted + len(rows), room - needed
    return ranges, sizes


def _sizes(listing: Listing, rows: range) -> Array:
    from topk.engine.compiled.members_kernel import count_members

    plan, run = listing.plan, listing.run
    if rows.start == START_ROW or plan.size is not None:
        return np.full(len(rows), len(plan.first_indices), np.int32)
    if plan.start_size == 0 and run.sizes is not None:
        return run.sizes[rows.start : rows.stop]
    sizes = np.empty(len(rows), np.int32)
    count_members(_source(listing), plan.in_start, rows.start, sizes)
    return sizes


def _fill(listing: Listing, rows: range, offsets: Array, indices: Array) -> None:
    from topk.engine.compiled.members_kernel import list_members

    if rows.start == START_ROW:
        indices[:] = listing.plan.first_indices
    else:
        list_members(_source(listing), rows.start, offsets, indices)


def _source(listing: Listing) -> "MemberArrays":
    from topk.engine.compiled.members_kernel import MemberArrays

    plan, run = listing.plan, listing.run
    base, base_run = plan.first_indices, plan.size or 0
    if 0 < base_run <= FEW_MEMBERS:
        base, base_run = base[:0], 0
    longest = _MOST_POSITIONS if plan.size is None else plan.size
    positions, changes = np.empty(longest, np.int64), np.empty(2 * longest, np.int64)
    block = np.empty(_BLOCK, np.int64)
    return MemberArrays(run.p1, run.tail, plan.order, base, base_run, positions, changes, block)
