"""Subsets as the paper writes them: ascending positions, from 1, among the sorted numbers."""

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import Any, TypeAlias

Subset: TypeAlias = tuple[int, ...]
# An int, float, Decimal or Fraction. One run uses one kind, which no union can express.
Number: TypeAlias = Any
Numbers: TypeAlias = tuple[Number, ...]


def one_based(numbers: Iterable[Number]) -> Numbers:
    """Sort the numbers and pad the front, so that r[1] is the smallest, as in the paper.

    >>> one_based([7, 3, 12])[1]
    3
    """
    return (None, *sorted(numbers))


def total(subset: Subset, r: Numbers) -> Number:
    """The paper's F(S)."""
    return sum(r[position] for position in subset)


def root(size: int) -> Subset:
    """The root of G_size: the first `size` positions."""
    return tuple(range(1, size + 1))


def all_subsets(n: int, size: int | None = None) -> Iterator[Subset]:
    """Every non-empty subset of 1..n, or those of one size, small ones first."""
    for count in range(1, n + 1) if size is None else [size]:
        yield from combinations(range(1, n + 1), count)


def to_bits(subset: Subset, n: int) -> str:
    """The bit string of a subset, position 1 leftmost.

    >>> to_bits((2, 3), 4)
    '0110'
    """
    return "".join("1" if position in subset else "0" for position in range(1, n + 1))


def from_bits(bits: str) -> Subset:
    """The subset that a bit string stands for.

    >>> from_bits("0110")
    (2, 3)
    """
    return tuple(position for position, bit in enumerate(bits, 1) if bit == "1")
