"""Which row of a run holds each subset of a ranking."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from topk.engine.plan import Plan
from topk.engine.run import Run
from topk.model.subsets import Number, Subset

START_ROW = -1  # stands for the start set, which is no node of the tree


@dataclass(frozen=True)
class Listing:
    """The start set if it is wanted, then the run's rows without the empty subset's."""

    plan: Plan
    run: Run
    with_start: bool
    skipped: int | None  # the row of an unwanted empty subset

    @cached_property
    def _length(self) -> int:
        return self.with_start + len(self.run) - (self.skipped is not None)

    def __len__(self) -> int:
        return self._length

    def row(self, index: int) -> int:
        row = index - 1 if self.with_start else index
        if self.skipped is not None and row >= self.skipped:
            return row + 1
        return row

    def row_ranges(self, start: int, stop: int, longest: int) -> Iterator[range]:
        """The rows of the subsets from `start` to `stop`. START_ROW gets a range of its own."""
        while start < stop:
            first = self.row(start)
            count = 1 if first == START_ROW else min(longest, stop - start)
            if self.skipped is not None and first < self.skipped:
                count = min(count, self.skipped - first)
            yield range(first, first + count)
            start += count

    def cost(self, row: int) -> Number:
        return 0 if row == START_ROW else self.run.cost(row)

    def positions(self, row: int) -> Subset:
        return () if row == START_ROW else self.run.positions(row)

    def first(self, count: int) -> "Listing":
        """The same, cut to `count` subsets."""
        rounds = self.row(count - 1) + 1 if count else 0
        skipped = self.skipped if self.skipped is not None and self.skipped < rounds else None
        return Listing(self.plan, self.run.first(rounds), self.with_start and count > 0, skipped)
