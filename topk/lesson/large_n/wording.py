"""A ranking's subsets and figures in a few words each, however large they are."""

import math
from collections.abc import Sequence

from topk.engine.ancestry import pointers_of
from topk.engine.plan import Plan
from topk.engine.results import Ranking
from topk.io.text import listed
from topk.io.writer import Names, Values, describe

MOST_LISTED = 14
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def members(plan: Plan, positions: Sequence[int], values: Values, names: Names) -> str:
    """A subset's members. Large subsets share most of theirs, so say how this one differs."""

    def named(some: Sequence[int]) -> str:
        labels = [describe([plan.index_at(position)], values, names) for position in some]
        return listed(labels, MOST_LISTED)

    if (plan.size or plan.size_of(positions)) <= MOST_LISTED:
        return describe(plan.indices_of(positions), values, names)
    if plan.start_size > 1:
        text = f"the {plan.start_size:,} {'negative' if plan.sign > 0 else 'positive'} numbers"
        if added := [position for position in positions if not plan.starts_in(position)]:
            text += f"; with {named(added)}"
        if removed := [position for position in positions if plan.starts_in(position)]:
            text += f"; without {named(removed)}"
        return text
    run = pointers_of(tuple(positions)).p2
    if plan.start_size or run <= MOST_LISTED // 2:
        return describe(plan.indices_of(positions), values, names, MOST_LISTED)
    text = f"the {run:,} {'smallest' if plan.sign > 0 else 'largest'} numbers"
    return f"{text}; with {named(positions[run:])}" if positions[run:] else text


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


def share_touched(best: Ranking) -> str:
    """The share of the graph's nodes that were ever created: a percentage, or "1 in 10⁹⁶"."""
    if not best.insertions:
        return "0%"
    digits = best.plan.log10_nodes() - math.log10(best.insertions)
    if digits < 4:
        return f"{100 * 10**-digits:.3g}%"
    return f"1 in 10{str(round(digits)).translate(_SUPERSCRIPTS)}"
