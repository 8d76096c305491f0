"""Why a stage keeps or drops each edge."""

from typing import NamedTuple

from topk.draw.labels import describe_shift, positions_label
from topk.model.edges import is_shift, kind_of
from topk.model.shifts import (
    incremental_parents,
    incremental_shifts,
    static_parents,
    static_shifts,
)
from topk.model.stages import Rule, Stage
from topk.model.subsets import Subset, to_bits


class Verdict(NamedTuple):
    """What a stage does with one would-be edge."""

    parent: Subset
    child: Subset
    kept: bool
    reason: str


def judge(stage: Stage, parent: Subset, child: Subset, n: int) -> Verdict:
    """Put an edge through the stage's definitions, loosest first."""
    if not is_shift(parent, child, n):
        reason = "It is not a shift, which either moves a single 1 a step right or adds a single 1."
        return Verdict(parent, child, False, reason)
    kind = kind_of(parent, child)
    rule = stage.static if kind == "static" else stage.incremental
    if rule is None:
        return Verdict(parent, child, False, "This stage has no incremental edges yet.")
    for step in _lineage(rule):
        if child not in step.children(parent, n):
            return Verdict(parent, child, False, _why_dropped(step, parent, child, n))
    return Verdict(parent, child, True, _why_kept(rule, parent, child))


def judge_parents(stage: Stage, node: Subset, n: int, *, local: bool = False) -> list[Verdict]:
    """Every subset that could be this node's parent; with `local`, within its band."""
    joined = stage.connected and not local
    parents = static_parents(node) + (incremental_parents(node) if joined else [])
    return [judge(stage, parent, node, n) for parent in parents]


def judge_children(stage: Stage, node: Subset, n: int, *, local: bool = False) -> list[Verdict]:
    joined = stage.connected and not local
    children = static_shifts(node, n) + (incremental_shifts(node, n) if joined else [])
    return [judge(stage, node, child, n) for child in children]


def _lineage(rule: Rule) -> list[Rule]:
    return [*_lineage(rule.refines), rule] if rule.refines else [rule]


def _why_kept(rule: Rule, parent: Subset, child: Subset) -> str:
    move = describe_shift(parent, child).capitalize()
    if not rule.keeps:
        return f"{move}, and every {rule.title} is an edge."
    return f"{move}, and the {rule.title} keeps {rule.keeps}."


def _why_dropped(rule: Rule, parent: Subset, child: Subset, n: int) -> str:
    if rule.chooses == "parent":
        rivals = static_parents(child) if rule.kind == "static" else incremental_parents(child)
        winners = [rival for rival in rivals if child in rule.children(rival, n)]
    else:
        winners = rule.children(parent, n) if rule.chooses else []
    winner = f": {to_bits(winners[0], n)}" if winners else ""
    if rule.chooses == "parent":  # bits would seem to be in the opposite order
        winner += f", at {positions_label(winners[0])} against {positions_label(parent)}"
    return f"The {rule.title} keeps only {rule.keeps}{winner}."
