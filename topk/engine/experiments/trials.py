"""The paper's experiments: the programs compared, the grid of n and k, and one trial."""

import csv
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from itertools import product
from typing import NamedTuple, TypeAlias, TypeVar

import numpy as np

from topk.engine.compiled.runner import load_kernel
from topk.engine.distributions import DISTRIBUTIONS, generate
from topk.engine.exact import Array
from topk.engine.ranking import top_k
from topk.support.resources import ASSETS

NS = tuple(range(100, 1001, 100))
KS = tuple(10**power for power in range(3, 8))
PAPER_SEEDS = 5  # the paper drew five data sets for each n and k
LARGEST_BIT_VECTOR_K = 10**6  # the largest that the paper ran it for

# Table 1's contenders read out every subset; Table 2's report sums only.
BIT_VECTOR, PACKED_BITS, POINTERS = TABLE_1 = "bit-vector", "packed-bits", "pointers"
EPPSTEIN, POINTER_SUMS, TUNED = TABLE_2 = "eppstein", "pointer-sums", "tuned"
CONTENDERS = (*TABLE_1, *TABLE_2)

# The paper ran on integers, and its algorithms need them to be non-negative.
INPUTS = {name: DISTRIBUTIONS[name].title for name in ("uniform", "wide", "ties", "narrow")} | {
    "log-normal": "Log-normal, scaled to integers"
}

# The thread's own time ignores other visitors' work, but on Windows it ticks too slowly.
_clock = time.perf_counter if sys.platform == "win32" else time.thread_time


class Trial(NamedTuple):
    n: int
    k: int
    seed: int


class Measurement(NamedTuple):
    seconds: float
    entries: int | None = None  # None where the paper gives no figure
    peak: int | None = None


# For each (contender, n, k), one measurement a seed.
Results: TypeAlias = dict[tuple[str, int, int], list[Measurement]]
Outcome: TypeAlias = tuple[Measurement, Array]  # with the sums that were reported
T = TypeVar("T")


def grid(largest_k: int, seeds: int) -> list[Trial]:
    """The paper's n and k, in an order that shows whole curves early and their spread later."""
    ks = [k for k in KS if k <= largest_k]
    return [Trial(n, k, seed) for seed, k, n in product(range(seeds), ks, NS)]


def numbers_for(distribution: str, trial: Trial) -> Array:
    # Each n has numbers of its own; with one seed, the longer lists would extend the shorter.
    values = generate(distribution, trial.n, trial.seed * 10_000 + trial.n)
    return np.ceil(values * 10**9).astype(np.int64) if values.dtype == np.float64 else values


@cache
def warm_up() -> None:
    """Compile every contender, or read it from the cache, so that no trial pays for that."""
    load_kernel()
    run_trial("uniform", Trial(NS[0], KS[0], 0))


def run_trial(
    distribution: str, trial: Trial, order: Sequence[str] = CONTENDERS
) -> dict[str, Measurement]:
    """Run every contender once on the same numbers, and check that they report the same sums."""
    values = numbers_for(distribution, trial)
    measured, first_sums = {}, None
    for contender in order:
        if contender in (BIT_VECTOR, PACKED_BITS) and trial.k > LARGEST_BIT_VECTOR_K:
            continue
        measured[contender], sums = run_contender(contender, values, trial.k)
        if first_sums is None:
            first_sums = sums
        elif not np.array_equal(sums, first_sums):
            raise RuntimeError(f"{contender} reported different sums in {trial}.")
    return measured


def run_contender(contender: str, values: Array, k: int) -> Outcome:
    """Time one contender on non-negative integers that have at least k subsets."""
    if not (0 < k < 2 ** len(values) and values.min() >= 0):
        raise ValueError("The contenders need non-negative numbers with at least k subsets.")
    if contender == TUNED:
        started = _clock()
        best = top_k(values, k)
        sums = best.sums
        return Measurement(_clock() - started, best.insertions, best.peak), sums
    sums = np.empty(k, np.int64)
    program = _program(contender, np.concatenate([[0], np.sort(values)]), sums)
    started = _clock()
    entries, peak = program()
    return Measurement(_clock() - started, entries, peak), sums


def gather(trials: Mapping[Trial, Mapping[str, T]]) -> dict[tuple[str, int, int], list[T]]:
    """Regroup by (contender, n, k), with one item for each seed."""
    results: dict[tuple[str, int, int], list[T]] = {}
    for (n, k, _), measured in trials.items():
        for contender, measurement in measured.items():
            results.setdefault((contender, n, k), []).append(measurement)
    return results


@cache
def quoted_results() -> Results:
    """Tables 1 and 2 as the paper prints them."""
    results: Results = {}
    tables = {
        "table1.csv": {"bit_vector": BIT_VECTOR, "pointers": POINTERS},
        "table2.csv": {"eppstein": EPPSTEIN, "paper": POINTER_SUMS},
    }
    for name, columns in tables.items():
        lines = (ASSETS / "paper" / name).read_text(encoding="utf-8").splitlines()
        for row, (column, contender) in product(csv.DictReader(lines), columns.items()):
            if seconds := row[f"{column}_seconds"]:
                cells = (row.get(f"{column}_entries"), row.get(f"{column}_peak"))
                counts = (int(cell) for cell in cells if cell)
                key = (contender, int(row["n"]), int(row["k"]))
                results[key] = [Measurement(float(seconds), *counts)]
    return results


def _program(contender: str, r: Array, sums: Array) -> Callable[[], tuple[int, int]]:
    """A contender with its memory allocated. Memory that it never touches costs no time."""
    # Imported here, so that quoting the paper never loads numba.
    from topk.engine.experiments import contenders

    k = len(sums)
    room = k + 3  # a round adds at most one node, and place 0 is spare
    if contender == EPPSTEIN:
        return partial(contenders.eppstein, r, sums, np.empty(room, contenders.EPPSTEIN_NODE))
    if contender in (POINTERS, POINTER_SUMS):
        links = np.empty((k if contender == POINTERS else 0, 2), np.uint32)
        return partial(contenders.pointers, r, sums, np.empty(room, contenders.POINTER_NODE), links)
    shift = {BIT_VECTOR: 0, PACKED_BITS: 3}[contender]
    vectors = np.empty((room, (len(r) >> shift) + 1), np.uint8)
    vectors[0] = 0
    vectors[0, 1 >> shift] = 2 if shift else 1
    free = np.arange(room - 1, 0, -1, dtype=np.uint32)
    heap = np.empty(room, contenders.BIT_NODE)
    return partial(contenders.bit_vector, r, sums, heap, vectors, free, shift)
