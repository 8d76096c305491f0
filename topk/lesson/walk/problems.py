"""What a walk runs on, and what its nodes stand for."""

from typing import NamedTuple

from topk import money
from topk.draw.labels import Items, runs_label, shown
from topk.engine.plan import Plan
from topk.io.write.writer import Names, Values
from topk.model.subsets import Number, Subset, root, to_bits

MOST_BITS = 10  # past this n, nodes are named by their positions and G is not drawn whole


class Report(NamedTuple):
    members: str
    sum: Number


class Problem:
    """The numbers as they are, for the algorithms as the paper prints them."""

    as_printed = True
    shifted = False  # whether a node's sum differs from that of the subset it stands for

    def __init__(self, items: Items) -> None:
        self.items = items
        self.n = len(items)

    def name(self, subset: Subset) -> str:
        return to_bits(subset, self.n) if self.n <= MOST_BITS else "{" + runs_label(subset) + "}"

    def text(self, cost: Number) -> str:
        return shown(cost)

    def reports(self, subset: Subset) -> bool:
        """Whether a node is reported; `()` asks whether anything comes before the root."""
        return bool(subset)

    def report(self, subset: Subset) -> Report | None:
        return self._describe(subset) if self.reports(subset) else None

    def _describe(self, subset: Subset) -> Report:
        return Report(self.items.members(subset), self.items.total(subset))


class PlannedProblem(Problem):
    """The numbers as the engine ranks them: a 1 adds its number to a start set or removes it."""

    as_printed = False

    def __init__(self, plan: Plan, values: Values, names: Names, reach: int) -> None:
        """`reach` is a position that the walk will not get to. Later ones are left out, unless
        there are so few numbers that the whole graph is drawn."""
        positions = range(1, min(plan.n, max(reach, MOST_BITS)) + 1)
        costs = plan.cost_units(0, len(positions))
        cost_names = tuple(names[plan.index_at(p)] for p in positions) if names else None
        super().__init__(Items(tuple(costs), cost_names))
        self.n = plan.n
        self.shifted = plan.start_size > 0 or plan.sign < 0
        self._plan, self._values, self._names = plan, values, names

    def text(self, cost: Number) -> str:
        return shown(self._plan.unit.number(cost))

    def reports(self, subset: Subset) -> bool:
        return self._plan.reports(subset)

    def _describe(self, subset: Subset) -> Report:
        indices = self._plan.indices_of(subset)
        first = indices[:MOST_BITS]
        names = [self._names[i] for i in first] if self._names else None
        numbers = [self._values[i] for i in first]
        if self._plan.unit.places == money.PLACES:
            numbers = list(map(money.to_cents, numbers))
        items = Items.in_order(numbers, names)
        members = items.members(root(len(first)), more=len(indices) - len(first))
        return Report(members, self._plan.sum_of(subset))
