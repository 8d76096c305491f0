"""The pointer algorithm, compiled. Read `run_rounds` beside `topk.model.pointers`.

The tree and its four pointers are the paper's. The queue is not a heap. Every edge adds one of
a few *gaps* r[p+1] − r[p], and parents leave in ascending order, so the children made across
one gap arrive already sorted. Each gap therefore gets a first-in, first-out *bucket*, and a
tournament among the fronts of the buckets finds the minimum. A hundred buckets can hold a million
nodes, so a round costs 7 comparisons within the cache in place of 20 levels of a heap.

A key is a cost with its bucket's number in the last bits. Buckets are numbered from the widest gap
down: of two equal costs, the one across the wider gap had the earlier parent, so ties leave
oldest first, as in the model. A key has two words, and `high` stays 0 unless it is needed.

The helpers share this file because numba renews its cache only when the kernel's file changes.
Indices are cast to unsigned so that numba leaves out its check for negative ones.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy import int64, uint64

from topk.engine.compiled.jit import choose, inlined, kernel, prefetch
from topk.engine.exact import Array

_KEY = [("high", "i8"), ("low", "i8")]
KEY = np.dtype(_KEY, align=True)
NODE = np.dtype(_KEY + [(f, "u4") for f in ("size", "p1", "p2", "p3", "p4", "tail")], align=True)
# A bucket's key is what it adds to a parent's: the gap, and the bucket's number.
BUCKET = np.dtype([*_KEY, ("front", "u4"), ("back", "u4")], align=True)

EMPTY = 2**63 - 2  # the key of an empty bucket: larger than any other
SPARE_BLOCKS = 3  # enough for any one round
AHEAD = 8  # how many nodes ahead in a bucket to prefetch


class Queue(NamedTuple):
    """Buckets are chains of blocks of nodes, all drawn from one pool."""

    buckets: Array
    tournament: Array  # place 1 holds the least key, and place i the lesser of 2i and 2i + 1
    nodes: Array
    next_block: Array
    free_blocks: Array  # a stack, whose height is its entry 0
    block_bits: int
    bucket_bits: int
    low_bits: int  # of the low word, before it carries into the high one
    wide: bool  # whether the high word is in use
    ceiling_high: int  # the two words of the largest key that may be reported
    ceiling_low: int


class RunColumns(NamedTuple):
    """The columns of a `Run`. `low` is written only for wide keys."""

    high: Array
    low: Array
    links: Array  # p1 and the tail side by side, since they are read together
    children: Array
    sizes: Array


@kernel
def extract(
    queue: Queue, bucket_at: Array, n: int, any_size: bool, rows: RunColumns, start: int, stop: int
) -> int:
    """Run the rounds from `start` to `stop`, and return the next one.

    It ends sooner if the pool runs low, or for good at a node that costs more than the queue's
    ceiling. `bucket_at[p]` is the bucket of the gap r[p+1] − r[p], where r[0] is 0.
    """
    # Both calls are inlined, so each kind of key gets a loop with no further tests of `wide`.
    if queue.wide:
        return run_rounds(queue, bucket_at, n, any_size, rows, start, stop)
    return run_rounds(queue, bucket_at, n, any_size, rows, start, stop)


@inlined
def run_rounds(
    queue: Queue, bucket_at: Array, n: int, any_size: bool, rows: RunColumns, start: int, stop: int
) -> int:
    for row in range(start, stop):
        if queue.free_blocks[0] < SPARE_BLOCKS:
            return row
        high, low, size, p1, p2, p3, p4, tail = pop(queue)
        if high + (low > queue.ceiling_low) > queue.ceiling_high:
            return row
        children = 0
        if 1 < p1 < n and p4 != p1 + 1:  # static, type 1
            push(queue, bucket_at[p1], high, low, size, p1 + 1, p2, p3 + (p3 == p1), p4, tail)
            children += 1
        if 0 < p2 < n:  # static, type 2: the child's tail starts at this row
            push(queue, bucket_at[p2], high, low, size, p2 + 1, p2 - 1, p3 + (p3 == p2), p1, row)
            children += 1
        if p3 == size + 1 and p1 == 2 and p2 == 0 and any_size:  # incremental
            push(queue, bucket_at[0], high, low, size + 1, 0, p3, p3, 0, size + 1)
            children += 1
        at = uint64(row)
        rows.links[at].p1, rows.links[at].tail = p1, tail
        rows.children[at], rows.sizes[at] = children, size
        if queue.wide:
            rows.high[at], rows.low[at] = high, low >> queue.bucket_bits
        else:
            rows.high[at] = low >> queue.bucket_bits
    return stop


@inlined
def pop(queue: Queue) -> tuple[int, ...]:
    """Take the least node from the front of its bucket. Its key loses the bucket's number."""
    number = queue.tournament[1].low & ((1 << queue.bucket_bits) - 1)
    bucket = queue.buckets[uint64(number)]
    node = queue.nodes[bucket.front]
    slot = bucket.front + int64(1)
    if _starts_block(queue, slot):
        finished = bucket.front >> queue.block_bits
        slot = int64(queue.next_block[finished]) << queue.block_bits
        queue.free_blocks[0] += 1
        queue.free_blocks[queue.free_blocks[0]] = finished
    bucket.front = slot
    prefetch(queue.nodes, slot + AHEAD)
    following = queue.nodes[uint64(slot)]
    if slot == bucket.back:
        _update_tournament(queue, number, EMPTY, EMPTY)
    elif following.low != node.low or following.high != node.high:  # else it is still least
        _update_tournament(queue, number, following.high, following.low)
    return node.high, node.low - number, node.size, node.p1, node.p2, node.p3, node.p4, node.tail


@inlined
def push(
    queue: Queue, number: int, high: int, low: int,
    size: int, p1: int, p2: int, p3: int, p4: int, tail: int,
) -> None:  # fmt: skip
    """Add a child to the back of a bucket. `high` and `low` are its parent's."""
    bucket = queue.buckets[number]
    high, low = high + bucket.high, low + bucket.low
    if queue.wide:
        high, low = high + (low >> queue.low_bits), low & ((1 << queue.low_bits) - 1)
    back = bucket.back
    node = queue.nodes[back]
    node.high, node.low, node.size, node.tail = high, low, size, tail
    node.p1, node.p2, node.p3, node.p4 = p1, p2, p3, p4
    if back == bucket.front:
        _update_tournament(queue, int64(number), high, low)
    slot = back + int64(1)
    if _starts_block(queue, slot):
        fresh = queue.free_blocks[queue.free_blocks[0]]
        queue.free_blocks[0] -= 1
        queue.next_block[back >> queue.block_bits] = fresh
        slot = int64(fresh) << queue.block_bits
    bucket.back = slot
    prefetch(queue.nodes, slot + AHEAD)


@inlined
def _starts_block(queue: Queue, slot: int) -> bool:
    return slot & ((1 << queue.block_bits) - 1) == 0


@inlined
def _update_tournament(queue: Queue, number: Any, high: int, low: int) -> None:
    """A bucket has a new front: redo the comparisons from its leaf to the top."""
    tournament, one = queue.tournament, uint64(1)
    place = uint64((1 << queue.bucket_bits) + number)
    if queue.wide:
        while place > one:
            tournament[place].high, tournament[place].low = high, low
            rival = tournament[place ^ one]
            loses = rival.high < high + (rival.low < low)
            high, low = choose(loses, rival.high, high), choose(loses, rival.low, low)
            place >>= one
    else:
        while place > one:
            tournament[place].low = low
            rival = tournament[place ^ one]
            low = choose(rival.low < low, rival.low, low)
            place >>= one
    tournament[1].low = low
