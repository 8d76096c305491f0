"""One subset of a ranking."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from topk.engine.members import Members
from topk.engine.plan import Plan
from topk.model.subsets import Number, Subset


@dataclass(init=False, repr=False, eq=False)
class RankedSubset:
    """A subset with its sum. It unpacks as `total, indices`."""

    __slots__ = ("_indices", "_plan", "_positions", "sum")

    # pandas names its columns after a dataclass's fields, unless it takes the object for a list.
    sum: Number
    indices: tuple[int, ...]
    ndim = 0

    def __init__(self, total: Number, plan: Plan, positions: Subset) -> None:
        self.sum = total
        self._plan = plan
        self._positions = positions
        self._indices: tuple[int, ...] | None = None  # worked out when first read

    @property  # type: ignore[no-redef]
    def indices(self) -> tuple[int, ...]:
        """Ascending 0-based indices into the values as the caller gave them."""
        if self._indices is None:
            self._indices = self._plan.indices_of(self._positions)
        return self._indices

    def __getstate__(self) -> tuple[None, dict[str, object]]:
        """What is pickled: the slots, without the plan, which holds all the numbers."""
        return None, {"sum": self.sum, "_indices": self.indices}

    def __iter__(self) -> Iterator[Any]:
        return iter((self.sum, self.indices))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RankedSubset):
            return NotImplemented
        return bool(self.sum == other.sum and self.indices == other.indices)

    def __hash__(self) -> int:
        return hash((self.sum, self.indices))

    def __repr__(self) -> str:
        return f"RankedSubset(sum={self.sum!r}, indices={self.indices})"


def subsets_of(sums: Iterable[Number], members: Members) -> Iterator[RankedSubset]:
    """Subsets whose indices are known already. They need no plan, so `__init__` is left out."""
    indices, start = tuple(members.indices.data), 0
    blank = RankedSubset.__new__
    for total, stop in zip(sums, members.offsets[1:].tolist(), strict=True):
        subset = blank(RankedSubset)
        subset.sum = total
        subset._indices = indices[start:stop]
        yield subset
        start = stop
