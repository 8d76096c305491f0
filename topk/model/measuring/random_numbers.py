"""Seeded random integers: the same ones as NumPy's `default_rng(seed).integers`, without NumPy.

The course site has no NumPy, and its lessons must show the numbers that the engine ranks.
NumPy hashes the seed with its SeedSequence, draws bits with PCG64, and fits them to a range by
Lemire's method. The constants are those algorithms' own.
"""

from collections.abc import Callable, Iterator
from itertools import islice, permutations

TABLE_2_N = 100  # the smallest n of the paper's experiments


def random_numbers(n: int, seed: int = 1, low: int = 1, high: int = 10**6) -> list[int]:
    """Uniform integers from `low` to `high`. The usual range comes close to the paper's Table 2.

    >>> random_numbers(3)
    [473189, 511822, 755168]
    """
    span = high - low + 1
    if not (0 <= seed < 2**32 and 0 < span < 2**32):
        raise ValueError("the seed must be from 0, and the range from 1, to below 2³²")
    scaled = (divmod(word * span, 2**32) for word in _pcg64(seed))
    unbiased = (low + number for number, remainder in scaled if remainder >= 2**32 % span)
    return list(islice(unbiased, n))


def _pcg64(seed: int) -> Iterator[int]:
    """Random 32-bit words."""
    w = _seed_sequence(seed)
    start, stream = (w[i + 1] << 96 | w[i] << 64 | w[i + 3] << 32 | w[i + 2] for i in (0, 4))
    multiplier, increment = 0x2360ED051FC65DA44385DF649FCCF645, 2 * stream + 1
    state = (start + increment) * multiplier + increment
    while True:
        state = (state * multiplier + increment) % 2**128
        folded, turn = (state >> 64 ^ state) % 2**64, state >> 122
        rotated = (folded >> turn | folded << 64 - turn) % 2**64
        yield rotated % 2**32
        yield rotated >> 32


def _seed_sequence(seed: int) -> list[int]:
    """Eight well-mixed 32-bit words."""
    hash_in, hash_out = _hasher(0x43B0D7E5, 0x931E8875), _hasher(0x8B51F9DD, 0x58F38DED)
    pool = [hash_in(word) for word in (seed, 0, 0, 0)]
    for source, target in permutations(range(4), 2):
        mixed = (0xCA01F9DD * pool[target] - 0x4973F715 * hash_in(pool[source])) % 2**32
        pool[target] = mixed ^ mixed >> 16
    return [hash_out(word) for word in pool + pool]


def _hasher(key: int, multiplier: int) -> Callable[[int], int]:
    """A hash of 32-bit words whose key changes with every call."""

    def hash_word(word: int) -> int:
        nonlocal key
        word ^= key
        key = key * multiplier % 2**32
        word = word * key % 2**32
        return word ^ word >> 16

    return hash_word
