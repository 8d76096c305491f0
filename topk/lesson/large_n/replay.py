"""The start of a large run, recorded for the player."""

from topk.draw.labels import Items, shown
from topk.engine.plan import Plan
from topk.io.write.writer import Indexed, Names
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import MOST_BITS, Problem, Report
from topk.lesson.walk.trace import Trace, record
from topk.model.subsets import Number, Subset
from topk.support import money
from topk.support.text import counted


class PlannedProblem(Problem):
    """The numbers as the engine ranks them: a 1 adds its number to a start set or removes it."""

    def __init__(self, plan: Plan, values: Indexed, names: Names, reach: int) -> None:
        """`reach` is a position that the walk will not get to. Later ones are left out, unless
        there are so few numbers that the whole graph is drawn."""
        positions = range(1, min(plan.n, max(reach, MOST_BITS)) + 1)
        costs = plan.cost_units(0, len(positions))
        cost_names = tuple(names[plan.index_at(p)] for p in positions) if names else None
        super().__init__(Items(tuple(costs), cost_names))
        self.n = plan.n
        self.subject = counted(plan.n, "number") + (", largest sums first" if plan.sign < 0 else "")
        self.shifted = plan.start_size > 0 or plan.sign < 0
        self._plan, self._values, self._names = plan, values, names

    def text(self, cost: Number) -> str:
        return shown(self._plan.unit.number(cost))

    def reports(self, subset: Subset) -> bool:
        return self._plan.reports(subset)

    def describe(self, subset: Subset) -> Report:
        indices = self._plan.indices_of(subset)
        first = indices[:MOST_BITS]
        is_short = self.n <= MOST_BITS  # only then is the whole list at hand, to letter equals
        known = sorted(range(self.n) if is_short else first, key=lambda i: self._values[i])
        names = tuple(self._names[i] for i in known) if self._names else None
        numbers = tuple(self._values[i] for i in known)
        if self._plan.unit.places == money.PLACES:
            numbers = tuple(map(money.to_cents, numbers))
        positions = tuple(position for position, i in enumerate(known, 1) if i in first)
        members = Items(numbers, names, is_short).members(positions, len(indices) - len(first))
        return Report(members, self._plan.sum_of(subset))


def record_replay(plan: Plan, k: int, values: Indexed, names: Names) -> Trace:
    """The first k reports. `values` and `names` are what the plan was made from."""
    # The engine takes the oldest of equal sums first.
    walk = Walk("pointers", k, size=plan.size, ties="oldest-first")
    # Each extraction reaches one position further at most. Three more allow for the empty
    # subset, the last node's children, and the position after theirs.
    reach = (plan.size or 1) + k + 3
    return record(walk, PlannedProblem(plan, values, names, reach))
