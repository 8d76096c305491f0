"""A budget: the ranking ends at the last sum that is at most this much."""

import math
import sys
from fractions import Fraction

from topk.engine.exact import to_fraction
from topk.engine.plan import Plan
from topk.model.subsets import Number

WHY_NOT_LARGEST = (
    "Finding the dearest subset within a budget is the subset sum problem, which is NP-hard: "
    "that subset may come after nearly all the others."
)


def exact_budget(plan: Plan, budget: Number | None) -> Fraction | None:
    """Check a caller's budget. As a Fraction, it compares exactly with sums of any type."""
    if budget is None:
        return None
    exact = to_fraction("budget", budget)
    if plan.sign < 0:
        raise ValueError(
            f"budget cannot be combined with largest. {WHY_NOT_LARGEST} "
            "Leave out largest to list the subsets within the budget, cheapest first."
        )
    return exact


def most_cost_within(plan: Plan, budget: Fraction) -> Number:
    """A node that costs more units than this has a sum over the budget."""
    if plan.unit.kind is float:
        budget = _last_that_rounds_within(budget)
    cost = budget * plan.unit.denominator - plan.start_units
    costs_are_fractions = plan.n > 0 and isinstance(plan.stored_costs[0], Fraction)
    return cost if costs_are_fractions else math.floor(cost)


def _last_that_rounds_within(budget: Fraction) -> Fraction:
    """Any larger number rounds to a float that is over the budget.

    A float sum is compared as the caller sees it, so that `budget=best[i].sum` keeps subset i.

    >>> _last_that_rounds_within(Fraction(2**53)) - 2**53
    Fraction(1, 1)
    """
    largest = Fraction(sys.float_info.max)
    if not -largest <= budget < largest:
        return max(budget, -largest) + Fraction(math.ulp(largest))
    below = float(budget)
    if below > budget:
        below = math.nextafter(below, -math.inf)
    return (Fraction(below) + Fraction(math.nextafter(below, math.inf))) / 2
