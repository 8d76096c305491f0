"""What `top_k` returns."""

import operator
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple, SupportsIndex, overload

import numpy as np

from topk.engine import members, preview
from topk.engine.ancestry import Path, path_to
from topk.engine.compiled.runner import SMALL_JOB
from topk.engine.exact import Array
from topk.engine.listing import Listing
from topk.engine.members import Batch, Members
from topk.engine.plan import Plan, whole_number
from topk.engine.run import Run
from topk.engine.subset import RankedSubset, subsets_of
from topk.engine.sums import Sums
from topk.model.pointers import Pointers, pointers_of
from topk.model.subsets import Number, Subset

if TYPE_CHECKING:
    import pandas

_LOOP_BATCH = 8192  # subsets that a loop prepares at a time
_LARGE_SUBSET = 64  # members. A loop lists those of a larger subset only if they are read.


class Profile(NamedTuple):
    """Evenly spaced ranks, from 1, with the sum, the subset's size and the heap's size at each."""

    rank: Array
    sum: Array
    size: Array
    heap: Array
    change: Array  # the sum less the first one, which huge sums would lose to rounding


class Ranking(Sequence[RankedSubset]):
    """The best subsets in order. It holds 18 bytes for each and builds a subset on request."""

    more_within_budget = False  # whether k ended the list before the budget did

    def __init__(self, plan: Plan, run: Run, *, with_start: bool, skipped: int | None) -> None:
        self.plan = plan
        self._run = run
        self._with_start = with_start
        self._skipped = skipped

    def __len__(self) -> int:
        return len(self._listing)

    @overload
    def __getitem__(self, i: int) -> RankedSubset: ...
    @overload
    def __getitem__(self, i: slice) -> list[RankedSubset]: ...
    def __getitem__(self, i: int | slice) -> RankedSubset | list[RankedSubset]:
        if isinstance(i, slice):
            return [self[j] for j in range(len(self))[i]]
        return self._subset(self._row(i))

    def __iter__(self) -> Iterator[RankedSubset]:
        listing = self._listing
        if members.usual_size(self.plan) > _LARGE_SUBSET or not members.is_worth_compiling(listing):
            return map(self._subset, map(listing.row, range(len(self))))
        sums = Sums(listing)
        return chain.from_iterable(
            subsets_of(sums.of(rows).tolist(), found)
            for rows, found in members.member_batches(listing, len(self), _LOOP_BATCH)
        )

    def __repr__(self) -> str:
        return preview.as_text(self._title(), self)

    def _repr_html_(self) -> str:
        return preview.as_html(self._title(), self)

    def members(self, start: int = 0, stop: int | None = None) -> Members:
        """The indices of `self[start:stop]` as two arrays, laid out as in a CSR matrix.

        >>> from topk import top_k
        >>> offsets, indices = top_k([12, 3, 14, 7], 4).members()
        >>> offsets.tolist(), indices.tolist()
        ([0, 1, 2, 4, 5], [1, 3, 1, 3, 0])
        """
        for name, value in (("start", start), ("stop", stop)):
            if value is not None and not hasattr(value, "__index__"):
                raise TypeError(f"{name} must be a whole number, not {value!r:.40}.")
        wanted = range(len(self))[start:stop]
        return members.members_between(self._listing, wanted.start, wanted.start + len(wanted))

    def to_pandas(self) -> "pandas.DataFrame":
        """A table with the columns `sum` and `indices`, whose row i is `self[i]`."""
        import pandas

        fitting = members.MAX_BYTES // (8 * max(1, len(self.plan.first_indices)))
        if len(self) > fitting:
            raise ValueError(
                f"The members of {len(self):,} subsets this large do not fit in a table. "
                f"Lower k to {fitting:,}, or take members() a range at a time."
            )
        indices = np.fromiter((subset.indices for subset in self), object, len(self))
        sums = pandas.Series(self.sums, dtype=self.sums.dtype, copy=True)
        return pandas.DataFrame({"sum": sums, "indices": indices})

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
        return self.plan.sum_for(self._listing.cost(self._row(i)))

    def sum_batches(self) -> Iterator[Array]:
        """The same as `sums`, in pieces that nothing keeps."""
        return Sums(self._listing).batches()

    def batches(self, stop: int) -> Iterator[Batch]:
        """The first `stop` subsets with their sums, in pieces that nothing keeps."""
        return members.batches(self._listing, stop)

    def indices_in_reach(self, stop: int) -> Array:
        """Indices that include every member of the first `stop` subsets."""
        return members.indices_in_reach(self._listing, stop)

    def is_slow_to_list(self, stop: int) -> bool:
        """Whether plain Python takes longer over the first `stop` subsets than numba to load."""
        return members.plain_work(self._listing, stop) > SMALL_JOB

    def positions(self, i: int) -> Subset:
        """The node behind a subset: its 1-based positions among the plan's costs."""
        return self._listing.positions(self._row(i))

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
        totals = [plan.sign * (plan.start_units + self._listing.cost(row)) for row in rows]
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
        sums = Sums(self._listing).all()
        sums.flags.writeable = False
        return sums

    @cached_property
    def _listing(self) -> Listing:
        return Listing(self.plan, self._run, self._with_start, self._skipped)

    def _title(self) -> str:
        title = f"Ranking of {len(self):,} subsets of {self.plan.n:,} numbers"
        return f"{title}; more are within the budget" if self.more_within_budget else title

    def _row(self, i: SupportsIndex) -> int:
        index, length = operator.index(i), len(self)
        if not -length <= index < length:
            raise IndexError(f"Index {index} is outside a ranking of {length:,} subsets.")
        return self._listing.row(index % length)

    def _subset(self, row: int) -> RankedSubset:
        listing = self._listing
        return RankedSubset(self.plan.sum_for(listing.cost(row)), self.plan, listing.positions(row))
