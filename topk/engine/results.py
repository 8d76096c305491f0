"""What `top_k` and `ranked` hand back."""

import operator
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, SupportsIndex, overload

import numpy as np

from topk.engine.ancestry import Path, Pointers, path_to, pointers_of
from topk.engine.exact import Array
from topk.engine.plan import Plan, whole_number
from topk.engine.run import Run
from topk.engine.sums import all_sums, sum_batches
from topk.model.subsets import Number, Subset


class RankedSubset:
    """A subset with its sum. The indices are worked out when they are first read."""

    __slots__ = ("_indices", "_plan", "_positions", "sum")

    def __init__(self, total: Number, plan: Plan, positions: Subset) -> None:
        self.sum = total
        self._plan = plan
        self._positions = positions
        self._indices: tuple[int, ...] | None = None

    @property
    def indices(self) -> tuple[int, ...]:
        """Ascending 0-based indices into the values as the caller gave them."""
        if self._indices is None:
            self._indices = self._plan.indices_of(self._positions)
        return self._indices

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RankedSubset):
            return NotImplemented
        return bool(self.sum == other.sum and self.indices == other.indices)

    def __hash__(self) -> int:
        return hash((self.sum, self.indices))

    def __repr__(self) -> str:
        return f"RankedSubset(sum={self.sum!r}, indices={self.indices})"


class Profile(NamedTuple):
    """Evenly spaced ranks, from 1, with the sum, the subset's size and the heap's size at each."""

    rank: Array
    sum: Array
    size: Array
    heap: Array
    change: Array  # the sum less the first one, which huge sums would lose to rounding


class Ranking(Sequence[RankedSubset]):
    """The best subsets in order. It holds 17 bytes for each and builds a subset on request."""

    def __init__(self, plan: Plan, run: Run, *, with_start: bool, skipped: int | None) -> None:
        self.plan = plan
        self._run = run
        self._with_start = with_start  # the start set comes first, and is no row of the run
        self._skipped = skipped  # the row of an unwanted empty subset
        self._length = with_start + len(run) - (skipped is not None)

    def __len__(self) -> int:
        return self._length

    @overload
    def __getitem__(self, i: int) -> RankedSubset: ...
    @overload
    def __getitem__(self, i: slice) -> list[RankedSubset]: ...
    def __getitem__(self, i: int | slice) -> RankedSubset | list[RankedSubset]:
        if isinstance(i, slice):
            return [self[j] for j in range(len(self))[i]]
        return self._subset(self._row(i))

    def __iter__(self) -> Iterator[RankedSubset]:
        rows = range(-self._with_start, len(self._run))
        return (self._subset(row) for row in rows if row != self._skipped)

    def __repr__(self) -> str:
        return f"<Ranking of {len(self):,} subsets of {self.plan.n:,} numbers>"

    @property
    def sums(self) -> Array:
        """Every sum, read-only: int64 or float64, or objects where exactness needs them."""
        sums = self._sums.view()
        sums.flags.writeable = False
        return sums

    @cached_property
    def insertions(self) -> int:
        """Nodes that entered the heap, counting the last round's as the paper's Table 2 does."""
        return self._run.insertions()

    @cached_property
    def peak(self) -> int:
        """The most nodes that the heap held at once."""
        return self._run.peak()

    @cached_property
    def nbytes(self) -> int:
        """The memory held, apart from any array that `sums` had to build."""
        return self._run.nbytes + self.plan.nbytes

    def sum_at(self, i: int) -> Number:
        """One sum, without building `sums` or the subset."""
        return self.plan.sum_for(self._cost(self._row(i)))

    def sum_batches(self) -> Iterator[Array]:
        """The same as `sums`, in pieces that nothing keeps."""
        return sum_batches(self.plan, self._run, self._with_start, self._skipped)

    def positions(self, i: int) -> Subset:
        """The node behind a subset: its 1-based positions among the plan's costs."""
        row = self._row(i)
        return self._run.positions(row) if row >= 0 else ()

    def pointers(self, i: int) -> Pointers:
        """(p1, p2, p3, p4) of the node behind a subset; all 0 for the start set."""
        return pointers_of(self.positions(i))

    def path(self, i: int, most: int = 200) -> Path:
        """The number of edges from the root, and the last `most` nodes (none for the start set)."""
        return path_to(self.plan, self.positions(i), whole_number("most", most))

    def profile(self, points: int = 1000) -> Profile:
        """At most `points` samples for charts, the first and last ranks among them."""
        plan = self.plan
        count = min(whole_number("points", points), len(self))
        ranks = np.linspace(1, len(self), count).round().astype(np.int64)
        rows = [self._row(rank - 1) for rank in ranks.tolist()]
        totals = [plan.sign * (plan.start_units + self._cost(row)) for row in rows]
        sizes = [plan.size or plan.size_of(self.positions(rank - 1)) for rank in ranks.tolist()]
        return Profile(
            ranks,
            np.array([plan.unit.nearest_float(total) for total in totals], dtype=np.float64),
            np.array(sizes, dtype=np.int64),
            self._run.heap_sizes(np.array(rows, dtype=np.int64) + 1),
            np.array([plan.unit.nearest_float(total - totals[0]) for total in totals]),
        )

    @cached_property
    def _sums(self) -> Array:
        sums = all_sums(self.plan, self._run, self._with_start, self._skipped)
        sums.flags.writeable = False
        return sums

    def _row(self, i: SupportsIndex) -> int:
        """The run's row for an index; -1 for the start set."""
        index = operator.index(i)
        if not -self._length <= index < self._length:
            raise IndexError(f"Index {index} is outside a ranking of {self._length:,} subsets.")
        row = index % self._length - self._with_start
        return row + (self._skipped is not None and row >= self._skipped)

    def _cost(self, row: int) -> Number:
        return self._run.cost(row) if row >= 0 else 0

    def _subset(self, row: int) -> RankedSubset:
        positions = self._run.positions(row) if row >= 0 else ()
        return RankedSubset(self.plan.sum_for(self._cost(row)), self.plan, positions)
