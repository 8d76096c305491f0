"""Jobs that the engine and a baseline both do, from unsorted numbers, and how they are timed."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from benchmarks.baselines import PlainC, eppstein_on_heapq, merged_sums
from topk import top_k
from topk.engine.exact import Array

Side = Callable[[Array, int], Any]
CHECKED_K = 200_000  # large enough for the compiled path


class Seconds(NamedTuple):
    elapsed: float
    processor: float  # of all threads and child processes


class Times(NamedTuple):
    theirs: Seconds
    ours: Seconds


class Race(NamedTuple):
    job: str
    baseline: str
    theirs: Side
    ours: Side
    essence: Callable[[Any], Any]  # the part of a result that both sides must agree on
    k: int
    target: str
    repeats: int = 2
    distribution: str = "uniform"

    def run(self, values: Array) -> tuple[Times, Times]:
        """One call of each side in turn, then each side's best of several calls in a row.

        A repeat reuses the memory that the last one freed. A single call may get memory that a
        virtual machine has handed back to its host, which is slow to touch again.
        """
        sides = (self.theirs, self.ours)
        theirs, ours = (self.essence(side(values, CHECKED_K)) for side in sides)
        if theirs != ours:
            raise SystemExit(f"The engine and {self.baseline} differ in {self.job}.")
        jobs = [partial(side, values, self.k) for side in sides]  # the check has loaded their code
        (their_time, theirs), (our_time, ours) = map(timed, jobs)
        if not isinstance(ours, Path) and not np.array_equal(theirs[0], ours[0]):
            raise SystemExit(f"The sums of the engine and {self.baseline} differ.")
        del theirs, ours
        repeated = (min(timed(job)[0] for _ in range(self.repeats)) for job in jobs)
        return Times(their_time, our_time), Times(*repeated)


def races(in_c: PlainC | None, folder: Path) -> Iterator[Race]:
    if in_c:
        sums = partial(Race, "sums", "C", in_c.sums, engine_sums, _sums)
        yield sums(10**7, "4×")
        yield sums(10**7, "4×", distribution="wide")
        yield sums(10**6, "2.5×", repeats=5)
        yield Race("`members()`", "C", in_c.members, engine_members, _subsets, 10**7, "2×")
        loop = "a loop over `.indices`"
        yield Race(loop, "C", in_c.members, engine_loop, _sums, 10**6, "0.25×", repeats=3)
        theirs = partial(_csv_from, [in_c.program], folder)
        command = [sys.executable, "-m", "topk", "rank", "-", "--format", "csv", "-k"]
        ours = partial(_csv_from, command, folder)
        yield Race("CSV, the whole process", "C", theirs, ours, _csv_rows, 5 * 10**6, "1×")
    eppstein = "Eppstein on heapq"
    yield Race("sums", eppstein, eppstein_on_heapq, engine_sums, _sums, 10**6, "50×", repeats=1)
    for k in (10**7, 10**6):
        yield Race("sums", "merging", merged_sums, engine_sums, _sums, k, "", repeats=3)


def timed(job: Callable[[], Any]) -> tuple[Seconds, Any]:
    def now() -> Seconds:
        times = os.times()
        children = times.children_user + times.children_system
        return Seconds(time.perf_counter(), time.process_time() + children)

    started = now()
    result = job()
    ended = now()
    return Seconds(ended.elapsed - started.elapsed, ended.processor - started.processor), result


def engine_sums(values: Array, k: int, **options: Any) -> tuple[Array]:
    return (top_k(values, k, **options).sums,)


def engine_members(values: Array, k: int) -> tuple[Array, Array, Array]:
    best = top_k(values, k)
    return best.sums, *best.members()


def engine_loop(values: Array, k: int) -> tuple[Array, int]:
    best, members = top_k(values, k), 0
    for subset in best:
        members += len(subset.indices)
    return best.sums, members


def _csv_from(command: list[Any], folder: Path, values: Array, k: int) -> Path:
    numbers = "\n".join(map(str, values.tolist())).encode()
    path = folder / "output.csv"
    path.unlink(missing_ok=True)
    with path.open("wb") as output:
        words = [*command, str(k)]
        subprocess.run(words, input=numbers, stdout=output, stderr=subprocess.PIPE, check=True)
    return path


# The baselines order equal sums differently, so they may list other subsets of the last sum.


def _sums(result: tuple[Any, ...]) -> list[int]:
    return list(result[0])


def _subsets(result: tuple[Array, Array, Array]) -> list[tuple[int, list[int]]]:
    sums, offsets, indices = result
    subsets = zip(sums.tolist(), np.split(indices, offsets[1:-1]), strict=True)
    return sorted((total, members.tolist()) for total, members in subsets if total < sums[-1])


def _csv_rows(path: Path) -> tuple[list[list[str]], list[list[str]]]:
    rows = [line.split(",") for line in path.read_text().splitlines()]
    return [row[:2] for row in rows], sorted(row[1:] for row in rows if row[1] != rows[-1][1])
