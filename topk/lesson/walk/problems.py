"""What a walk runs on, and what its nodes stand for."""

from collections.abc import Sequence
from decimal import Decimal, localcontext
from typing import NamedTuple

from topk.draw.labels import EXACT_DIGITS, Items, runs_label, shortened, shown
from topk.model.repair import Repair
from topk.model.subsets import Number, Numbers, Subset, to_bits
from topk.support.money import with_cents

MOST_BITS = 10  # past this n, nodes are named by their positions and G is not drawn whole


class Report(NamedTuple):
    members: str
    sum: Number


class Problem:
    """The numbers as they are, for the algorithms as the paper prints them."""

    shifted = False  # whether a node's sum differs from that of the subset it stands for

    def __init__(self, items: Items) -> None:
        self.items = Items(_exact(items.numbers), items.names)
        self.n = len(items)
        self.subject = _in_title(self.items.numbers)

    def name(self, subset: Subset) -> str:
        return to_bits(subset, self.n) if self.n <= MOST_BITS else "{" + runs_label(subset) + "}"

    def text(self, cost: Number) -> str:
        return shown(cost)

    def reports(self, subset: Subset) -> bool:
        """Whether a node is reported; `()` asks whether anything comes before the root."""
        return bool(subset)

    def report(self, subset: Subset) -> Report | None:
        return self.describe(subset) if self.reports(subset) else None

    def describe(self, subset: Subset) -> Report:
        return Report(self.items.members(subset), self.items.total(subset))


class RepairedProblem(Problem):
    """Any numbers, in any order. A 1 adds its number to the negative ones, or takes it out."""

    def __init__(self, values: Sequence[Number], names: Sequence[str] | None = None) -> None:
        with localcontext(prec=EXACT_DIGITS):
            self.repair = Repair(with_cents(_exact(values)))
        cost_names = tuple(names[index] for index in self.repair.order) if names else None
        super().__init__(Items(self.repair.costs, cost_names))
        self.shifted = bool(self.repair.start)
        self.subject = _in_title(sorted(self.repair.values)) + ", repaired"
        self.originals = Items.in_order(self.repair.values, names)
        self._ascending = sorted(range(self.n), key=self.repair.values.__getitem__)

    def reports(self, subset: Subset) -> bool:
        return bool(self.repair.indices_of(subset))

    def describe(self, subset: Subset) -> Report:
        positions = self.positions_of(subset)
        return Report(self.originals.members(positions), self.originals.total(positions))

    def positions_of(self, subset: Subset) -> Subset:
        """The subset that a node stands for, as positions in `originals`."""
        indices = self.repair.indices_of(subset)
        return tuple(p for p, index in enumerate(self._ascending, 1) if index in indices)


def _in_title(values: Sequence[Number]) -> str:
    if len(values) > MOST_BITS:
        return f"{len(values):,} numbers"
    return ", ".join(shortened(shown(value)) for value in values)


def _exact(numbers: Sequence[Number]) -> Numbers:
    """Floats become the decimals that they print as, so that rounding never reorders sums."""
    return tuple(Decimal(str(each)) if isinstance(each, float) else each for each in numbers)
