"""The inputs of each task, small ones first. The seed changes the random ones."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from .results import Arguments, Subset
from .right_answers import final_tree, node_of

NUMBERS = [3, 7, 12, 14, 25, 31, 48]
LARGEST_SUM = 2**31 - 1  # programs in other languages may use 32 bits


def some_subsets(random: Random) -> Iterator[tuple[Subset, int]]:
    for n in range(1, 8):
        yield from ((subset, n) for subset in final_tree(n))
    for size in range(1, 13):
        yield from ((tuple(sorted(random.sample(range(1, 13), size))), 12) for _ in range(3))
        yield from ((tuple(range(first, 13))[:size], 12) for first in (1, 2))


def parent_inputs(random: Random) -> Iterator[Arguments]:
    yield from dict.fromkeys((subset,) for subset, _ in some_subsets(random))


def pointer_inputs(random: Random) -> Iterator[Arguments]:
    with_ties = [0, *sorted(random.choices(range(20), k=11))]
    for subset, n in some_subsets(random):
        r = [None, *(NUMBERS if n <= len(NUMBERS) else with_ties)[:n]]
        yield node_of(subset, r), r


def ranking_inputs(random: Random) -> Iterator[Arguments]:
    for n in range(1, 8):
        every = 2**n - 1
        for numbers in (NUMBERS[:n], NUMBERS[:n][::-1], [2] * n, list(range(n)), [0] * n):
            yield numbers, every
        yield from ((NUMBERS[:n], k) for k in (max(1, every // 2), every + 1, every + 3))
        for most in (4, 9, 30, 99):
            yield random.choices(range(most), k=n), random.randint(1, every)
    yield from (([], 1), (NUMBERS[:2], 0))
    for n in (3, 6):  # sums above any number that may stand in for infinity
        most = LARGEST_SUM // n
        yield random.sample(range(most * 9 // 10, most), n), 2**n - 1
    yield random.choices(range(1, 99), k=9), 2**9 - 1  # large subsets, and a large k
    for low, high in ((1, 100), (0, 4), (1000, 1100), (0, LARGEST_SUM // 60)):
        yield random.choices(range(low, high), k=60), 200
    yield random.sample([2 ** min(power, 20) + power for power in range(60)], 60), 200
    for count in (2, 3, 4, 5):  # all of a few small numbers join each of many later ones
        small = random.choices(range(3), k=count)
        yield random.sample(small + random.sample(range(2000, 4000, 20), 60 - count), 60), 200


def top_k_inputs(random: Random) -> Iterator[Arguments]:
    yield from ranking_inputs(random)
    # With no negative numbers, a subset of 11 comes only after the 2,046 that it contains.
    yield random.choices(range(1, 99), k=11), 2**11 - 1


def signed_inputs(random: Random) -> Iterator[Arguments]:
    for index, (numbers, k) in enumerate(ranking_inputs(random)):
        if index % 5 == 0:
            yield numbers, k
        if index % 3 == 0:
            yield [-number for number in numbers], k
        yield [random.choice((-number, number)) for number in numbers], k
    yield [random.randint(-99, 99) for _ in range(9)], 100
