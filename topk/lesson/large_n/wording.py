"""A ranking's subsets and figures in a few words each, however large they are."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from itertools import groupby

from topk.engine.ancestry import TYPE_1, Path
from topk.engine.plan import Plan
from topk.engine.ranking import rank_plan
from topk.engine.results import Ranking
from topk.io.limits import MAX_K
from topk.io.write.writer import Indexed, Names, describe
from topk.model.pointers import pointers_of
from topk.support import money
from topk.support.text import format_number, listed

MOST_LISTED = 14
PATH_ROWS = 100
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def is_money(plan: Plan) -> bool:
    return plan.unit.places == money.PLACES


def number_writer(plan: Plan) -> Callable[[object], str]:
    """How the page writes this plan's numbers and sums."""
    return money.format_money if is_money(plan) else format_number


def members(plan: Plan, positions: Sequence[int], values: Indexed, names: Names) -> str:
    """A subset's members. Large subsets share most of theirs, so say how this one differs."""
    write = partial(describe, values=values, names=names, write=number_writer(plan))

    def named(some: Sequence[int]) -> str:
        return listed([write([plan.index_at(position)]) for position in some], MOST_LISTED)

    if plan.size_of(positions) <= MOST_LISTED:
        return write(plan.indices_of(positions))
    if plan.start_size > 1:
        text = f"the {plan.start_size:,} {start_set_sign(plan)} numbers"
        if added := [position for position in positions if not plan.starts_in(position)]:
            text += f"; with {named(added)}"
        if removed := [position for position in positions if plan.starts_in(position)]:
            text += f"; without {named(removed)}"
        return text
    run = pointers_of(tuple(positions)).p2
    if plan.start_size or run <= MOST_LISTED // 2:
        return write(plan.indices_of(positions), most=MOST_LISTED)
    text = f"the {run:,} {'smallest' if plan.sign > 0 else 'largest'} numbers"
    return f"{text}; with {named(positions[run:])}" if positions[run:] else text


def start_set_sign(plan: Plan) -> str:
    return "negative" if plan.sign > 0 else "positive"


def what_positions_count(plan: Plan) -> str:
    if plan.start_size:
        return (
            "Positions count the numbers by magnitude. The search starts from all the "
            f"{start_set_sign(plan)} numbers. A position leaves its number out if it is one of "
            "those, and otherwise adds it."
        )
    return f"Positions count the numbers from the {'smallest' if plan.sign > 0 else 'largest'}."


def path_rows(path: Path, write: Callable[[object], str]) -> list[dict[str, str]]:
    """A row for each node, but only one for a series of shifts that all move p₁."""
    rows, depth = [], path.edges - len(path.nodes)
    for rule, group in groupby(path.nodes, lambda node: node.rule):
        nodes = list(group)
        times = len(nodes) if rule == TYPE_1 else 1
        for node in nodes[times - 1 :]:
            depth += times
            rows.append((depth, rule if times == 1 else f"{rule}, {times:,} times", node))
    return [
        {
            "Depth": f"{depth:,}",
            "Reached by": how,
            "Positions": positions_text(node.positions),
            "p₁, p₂, p₃, p₄": f"{node.p1}, {node.p2}, {node.p3}, {node.p4}",
            "Sum": write(node.sum),
        }
        for depth, how, node in rows[-PATH_ROWS:]
    ]


def count_label(best: Ranking, k: int, budget: Decimal | None) -> str:
    if budget is not None and not best.more_within_budget:
        return "Subsets within budget"
    return "Subsets ranked" if len(best) == k else "Subsets (all there are)"


def why_k_ended_the_list(k: int) -> str:
    """For a ranking that ended before its budget did."""
    if k == MAX_K:
        return (
            f"More subsets are within the budget, but this page ranks at most {k:,}. "
            "Lower the budget to get a complete list."
        )
    return (
        f"More subsets are within the budget, but the list stops at k = {k:,}. Raise k to see them."
    )


def why_none_is_within(plan: Plan, budget: Decimal | None) -> str:
    least = number_writer(plan)(rank_plan(plan, 1).sum_at(0))
    return (
        f"No subset is within the budget of {money.format_keeping_cents(budget)}. "
        f"The smallest sum is {least}. Raise the budget, or clear it."
    )


def duration_text(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{math.ceil(seconds * 1000)} ms"


def positions_text(positions: Sequence[int]) -> str:
    """Positions with their leading run as a range, as in "1–5, 9, 12"."""
    run = pointers_of(tuple(positions)).p2
    if run > 2:
        parts, rest = [f"1–{run}"], positions[run:]
    else:
        parts, rest = [], positions
    parts += map(str, rest[:MOST_LISTED])
    if len(rest) > MOST_LISTED:
        parts.append(f"… {rest[-1]}")
    return ", ".join(parts)


def share_built(best: Ranking) -> str:
    """The share of the tree's nodes that were ever created: a percentage, or "1 in 10⁹⁶"."""
    if not best.insertions:
        return "0%"
    digits = best.plan.log10_nodes() - math.log10(best.insertions)
    if digits < 4:
        return f"{100 * 10**-digits:.3g}%"
    return f"1 in 10{str(round(digits)).translate(_SUPERSCRIPTS)}"
