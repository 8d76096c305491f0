"""What the engine is measured against. Both keep enough to recover every subset, as it does."""

import ctypes
import shutil
import subprocess
from collections.abc import Callable
from heapq import heappop, heappush, heapreplace
from pathlib import Path
from typing import Any

import numpy as np

from topk.engine.exact import Array

Baseline = Callable[[Array, int], tuple[Any, ...]]  # the sums come first


def build_c(folder: Path) -> Baseline | None:
    """Compile pointers.c into `folder`. None if there is no C compiler."""
    compiler = shutil.which("cc")
    if compiler is None:
        return None
    source, library = Path(__file__).with_name("pointers.c"), folder / "pointers.so"
    subprocess.run([compiler, "-O2", "-shared", "-fPIC", "-o", library, source], check=True)
    top_k = ctypes.CDLL(str(library)).top_k
    top_k.restype = ctypes.c_int64

    def pointers_in_c(values: Array, k: int) -> tuple[Array, Array, Array]:
        r = np.concatenate([[0], np.sort(values)]).astype(np.int64)
        sums, p1s, tails = np.empty(k, np.int64), np.empty(k, np.int32), np.empty(k, np.int32)
        outputs = (sums.ctypes, p1s.ctypes, tails.ctypes)
        count = top_k(r.ctypes, ctypes.c_int32(len(values)), ctypes.c_int64(k), *outputs)
        if count < 0:
            raise MemoryError("The C baseline could not allocate its heap.")
        return sums[:count], p1s[:count], tails[:count]

    return pointers_in_c


def eppstein_on_heapq(values: Array, k: int) -> tuple[list[int], list[int], list[int]]:
    """For each rank: the sum, the last position, and the rank of the rest (-1 if none)."""
    r = sorted(values.tolist())
    sums: list[int] = []
    lasts: list[int] = []
    rests: list[int] = []
    heap = [(r[0], 0, -1)]
    for rank in range(k):
        if not heap:
            break
        total, last, rest = heap[0]
        sums.append(total)
        lasts.append(last)
        rests.append(rest)
        following = last + 1
        if following < len(r):
            total += r[following]
            heapreplace(heap, (total - r[last], following, rest))
            heappush(heap, (total, following, rank))
        else:
            heappop(heap)
    return sums, lasts, rests
