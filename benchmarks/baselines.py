"""What the engine is measured against. Each takes unsorted positive integers."""

import ctypes
import shutil
import subprocess
from heapq import heappop, heappush, heapreplace
from pathlib import Path

import numpy as np

from topk.engine.compiled.jit import choose, kernel
from topk.engine.exact import Array

CELLS = 1 << 14  # of the counting table that bounds the k-th sum


class PlainC:
    """pointers.c, compiled into `folder` as a library and as a program that prints CSV."""

    def __init__(self, folder: Path) -> None:
        source, library = Path(__file__).with_name("pointers.c"), folder / "pointers.so"
        self.program = folder / "pointers"
        subprocess.run(["cc", "-O2", "-shared", "-fPIC", "-o", library, source], check=True)
        subprocess.run(["cc", "-O2", "-o", self.program, source], check=True)
        self._library = ctypes.CDLL(str(library))
        self._library.top_k.restype = ctypes.c_int64

    @staticmethod
    def can_be_built() -> bool:
        return shutil.which("cc") is not None

    def sums(self, values: Array, k: int) -> tuple[Array, Array, Array]:
        """For each rank: the sum, p1, and the rank at which its tail continues."""
        r = np.concatenate([[0], np.sort(values)]).astype(np.int64)
        sums, p1s, tails = np.empty(k, np.int64), np.empty(k, np.int32), np.empty(k, np.int32)
        sizes = ctypes.c_int32(len(values)), ctypes.c_int64(k)
        count = self._library.top_k(r.ctypes, *sizes, sums.ctypes, p1s.ctypes, tails.ctypes)
        if count < 0:
            raise MemoryError("The C baseline could not allocate its heap.")
        return sums[:count], p1s[:count], tails[:count]

    def members(self, values: Array, k: int) -> tuple[Array, Array, Array]:
        """The sums, and the two arrays that `Ranking.members` returns."""
        sums, p1s, tails = self.sums(values, k)
        order = np.concatenate([[0], np.argsort(values, kind="stable")]).astype(np.int32)
        # The k-th subset has at most log₂(k + 1) members. Memory that is not written costs no time.
        offsets, indices = np.empty(len(sums) + 1, np.int64), np.empty(k * k.bit_length(), np.int32)
        arrays = (array.ctypes for array in (p1s, tails, offsets, indices))
        self._library.list_members(order.ctypes, ctypes.c_int64(len(sums)), *arrays)
        return sums, offsets, indices[: offsets[-1]]


def merged_sums(values: Array, k: int) -> tuple[Array]:
    """The sums alone, with no heap and no tree. It cannot say which subset has which sum.

    For each number, largest first, merge the sorted sums so far with the same sums plus that
    number, and drop those over a bound on the k-th sum.
    """
    numbers = np.sort(values)
    bound, most = _bound_on_kth_sum(numbers, k)
    sums, length = np.empty(most + 1, np.int64), 1
    sums[0] = 0
    for number in numbers[numbers <= bound][::-1].tolist():
        shifted = int(sums[:length].searchsorted(bound - number, side="right"))
        _merge_shifted(sums, length, shifted, number)
        length += shifted
    return (sums[1 : k + 1],)


@kernel
def _merge_shifted(sums: Array, length: int, shifted: int, number: int) -> None:
    """Merge sums[:length] with sums[:shifted] + number, in place from the back.

    sums[0] is 0, less than any shifted sum, so the first list never runs out.
    """
    i, j = length - 1, shifted - 1
    while j >= 0:
        kept, moved = sums[np.uint64(i)], sums[np.uint64(j)] + number
        is_kept = kept > moved
        sums[np.uint64(i + j + 1)] = choose(is_kept, kept, moved)
        i, j = i - is_kept, j - 1 + is_kept


def _bound_on_kth_sum(numbers: Array, k: int) -> tuple[int, int]:
    """A sum that at least k non-empty subsets are within, and a number that they do not exceed."""
    bound = int(numbers[: k.bit_length()].sum())  # the first few numbers alone have k subsets
    step = -(-bound // CELLS) + 1
    rounded_up = _subsets_within(-(-numbers[numbers <= bound] // step), CELLS + k.bit_length())
    bound = step * int(rounded_up.searchsorted(k + 1))
    rounded_down = _subsets_within(numbers[numbers <= bound] // step, bound // step)
    return bound, int(rounded_down[-1])


def _subsets_within(numbers: Array, last: int) -> Array:
    """For each total up to `last`, how many subsets of these small integers are within it."""
    counts = np.zeros(last + 1)
    counts[0] = 1
    for number in numbers[numbers <= last].tolist():
        counts[number:] += counts[: last + 1 - number].copy()
    return counts.cumsum()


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
