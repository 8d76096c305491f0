"""The paper's three programs, compiled alike and sharing one plain binary heap.

Nothing here is tuned: these exist to be compared with each other. Each takes the ascending
numbers r[1..n], fills `sums`, and returns the heap's entries and its peak size.

The heap is an array of records from place 1 on. Place 0 holds the node that is about to be
inserted, or has just been extracted.
"""

import numpy as np

from topk.engine.compiled.jit import inlined, kernel
from topk.engine.exact import Array


def _node(*fields: str) -> np.dtype[np.void]:
    return np.dtype([("sum", "i8"), *((field, "u4") for field in fields)], align=True)


EPPSTEIN_NODE = _node("last")
POINTER_NODE = _node("size", "p1", "p2", "p3", "p4", "tail")
BIT_NODE = _node("size", "p1", "p2", "p3", "vector")


@kernel
def eppstein(r: Array, sums: Array, heap: Array) -> tuple[int, int]:
    """Replace the last position by the next one, or append the next one. Sums only."""
    n, node = len(r) - 1, heap[0]
    node.sum, node.last = r[1], 1
    length = peak = insert(heap, 0)
    for q in range(len(sums)):
        length = extract_min(heap, length)
        total, last = node.sum, node.last
        sums[q] = total
        if last < n:
            node.sum, node.last = total + r[last + 1] - r[last], last + 1
            length = insert(heap, length)
            node.sum = total + r[last + 1]
            length = insert(heap, length)
        peak = max(peak, length)
    return len(sums) + length, peak


@kernel
def pointers(r: Array, sums: Array, heap: Array, links: Array) -> tuple[int, int]:
    """Four pointers. Given room in `links`, it also reads out the members of every subset."""
    n, node = len(r) - 1, heap[0]
    length = peak = _insert_pointers(heap, 0, r[1], 1, 0, 1, 1, 0, 0)
    for q in range(len(sums)):
        length = extract_min(heap, length)
        total, size, tail = node.sum, node.size, node.tail
        p1, p2, p3, p4 = node.p1, node.p2, node.p3, node.p4
        if len(links):
            links[q, 0], links[q, 1] = p1, tail
            sums[q] = _add_up_links(r, p2, links, q)
        else:
            sums[q] = total
        if 1 < p1 < n and p4 != p1 + 1:  # static, type 1
            child, last = total + r[p1 + 1] - r[p1], p3 + (p3 == p1)
            length = _insert_pointers(heap, length, child, size, p1 + 1, p2, last, p4, tail)
        if 0 < p2 < n:  # static, type 2
            child, last = total + r[p2 + 1] - r[p2], p3 + (p3 == p2)
            length = _insert_pointers(heap, length, child, size, p2 + 1, p2 - 1, last, p1, q)
        if p3 == size + 1 and p1 == 2 and p2 == 0:  # incremental
            length = _insert_pointers(heap, length, total + r[1], size + 1, 0, p3, p3, 0, 0)
        peak = max(peak, length)
    return len(sums) + length, peak


@kernel
def bit_vector(
    r: Array, sums: Array, heap: Array, vectors: Array, free: Array, shift: int
) -> tuple[int, int]:
    """Algorithm 2, unpruned: each child copies its parent's bits.

    With `shift` 0 they are the paper's array B[1..n], a byte each and all read for the report.
    With 3 they are packed eight to a byte, and read only up to p3.
    `free` is a stack of the unused rows of `vectors`. Row 0 starts with position 1 alone.
    """
    n, node, top = len(r) - 1, heap[0], len(free)
    length = peak = _insert_bits(heap, 0, r[1], 1, 0, 1, 1, 0)
    for q in range(len(sums)):
        length = extract_min(heap, length)
        total, size, p1, p2, p3 = node.sum, node.size, node.p1, node.p2, node.p3
        row = node.vector
        bits = vectors[row]
        sums[q] = _add_up_bits(r, bits, p3, shift)
        if 1 < p1 < n and not _bit(bits, p1 + 1, shift):  # static, type 1
            top -= 1
            _copy_and_move(bits, vectors[free[top]], p1, shift)
            child, last = total + r[p1 + 1] - r[p1], p3 + (p3 == p1)
            length = _insert_bits(heap, length, child, size, p1 + 1, p2, last, free[top])
        if 0 < p2 < n:  # static, type 2
            top -= 1
            _copy_and_move(bits, vectors[free[top]], p2, shift)
            child, last = total + r[p2 + 1] - r[p2], p3 + (p3 == p2)
            length = _insert_bits(heap, length, child, size, p2 + 1, p2 - 1, last, free[top])
        if p3 == size + 1 and p1 == 2 and p2 == 0:  # incremental: a 1 arrives from position 0
            top -= 1
            _copy_and_move(bits, vectors[free[top]], 0, shift)
            length = _insert_bits(heap, length, total + r[1], size + 1, 0, p3, p3, free[top])
        free[top] = row
        top += 1
        peak = max(peak, length)
    return len(sums) + length, peak


@inlined
def insert(heap: Array, length: int) -> int:
    """Add the node at place 0. Returns the new length."""
    place = length + 1
    while place > 1 and heap[0].sum < heap[place >> 1].sum:
        heap[place] = heap[place >> 1]
        place >>= 1
    heap[place] = heap[0]
    return length + 1


@inlined
def extract_min(heap: Array, length: int) -> int:
    """Move the least node to place 0. Returns the new length."""
    heap[0] = heap[1]
    last, place, child = heap[length].sum, 1, 2
    while child < length:
        child += child + 1 < length and heap[child + 1].sum < heap[child].sum
        if last <= heap[child].sum:
            break
        heap[place] = heap[child]
        place, child = child, 2 * child
    heap[place] = heap[length]
    return length - 1


@inlined
def _insert_pointers(
    heap: Array, length: int, total: int, size: int, p1: int, p2: int, p3: int, p4: int, tail: int
) -> int:
    node = heap[0]
    node.sum, node.size, node.tail = total, size, tail
    node.p1, node.p2, node.p3, node.p4 = p1, p2, p3, p4
    return insert(heap, length)


@inlined
def _insert_bits(
    heap: Array, length: int, total: int, size: int, p1: int, p2: int, p3: int, vector: int
) -> int:
    node = heap[0]
    node.sum, node.size, node.vector = total, size, vector
    node.p1, node.p2, node.p3 = p1, p2, p3
    return insert(heap, length)


# Reporting a subset means visiting its members. Adding them up keeps the compiler from skipping
# that, and lets the sums be checked.
@inlined
def _add_up_links(r: Array, p2: int, links: Array, row: int) -> int:
    total = 0
    for position in range(1, p2 + 1):
        total += r[position]
    while links[row, 0]:
        total += r[links[row, 0]]
        row = links[row, 1]
    return total


@inlined
def _add_up_bits(r: Array, bits: Array, p3: int, shift: int) -> int:
    total = 0
    if shift:
        for position in range(1, p3 + 1):
            total += r[position] * _bit(bits, position, shift)
    else:
        for position in range(1, len(r)):
            if bits[position]:
                total += r[position]
    return total


@inlined
def _bit(bits: Array, position: int, shift: int) -> int:
    return int(bits[position >> shift] >> (position & ((1 << shift) - 1)) & 1)


@inlined
def _copy_and_move(bits: Array, copy: Array, position: int, shift: int) -> None:
    """Copy a vector, moving the 1 at `position` a step to the right."""
    for place in range(len(bits)):
        copy[place] = bits[place]
    within = (1 << shift) - 1
    copy[position >> shift] &= ~(1 << (position & within))
    copy[(position + 1) >> shift] |= 1 << ((position + 1) & within)
