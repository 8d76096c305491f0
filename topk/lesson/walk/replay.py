"""The start of a large run, recorded for the player."""

from topk.engine.plan import Plan
from topk.io.write.writer import Names, Values
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import PlannedProblem
from topk.lesson.walk.trace import Trace, record


def record_replay(plan: Plan, k: int, values: Values, names: Names) -> Trace:
    """The first k reports. `values` and `names` are what the plan was made from."""
    # The engine takes the oldest of equal sums first.
    walk = Walk("pointers", k, size=plan.size, ties="oldest-first")
    # Each extraction reaches one position further at most. Three more allow for the empty
    # subset, the last node's children, and the position after theirs.
    reach = (plan.size or 1) + k + 3
    return record(walk, PlannedProblem(plan, values, names, reach))
