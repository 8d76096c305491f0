"""Why a stage keeps or drops each edge."""

from typing import NamedTuple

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
    """What a stage does with one possible edge."""

    parent: Subset
    child: Subset
    kept: bool
    reason: str


def judge(stage: Stage, parent: Subset, child: Subset, n: int) -> Verdict:
    """Test an edge against the stage's rule, and first against the looser ones that it thins."""
    if not is_shift(parent, child, n):
        reason = "It is not a shift, which moves one 1 one place right or turns one 0 into a 1."
        return Verdict(parent, child, False, reason)
    kind = kind_of(parent, child)
    rule = stage.static if kind == "static" else stage.incremental
    if rule is None:
        return Verdict(parent, child, False, "This stage has no incremental edges yet.")
    for step in _loosest_first(rule):
        if child not in step.children(parent, n):
            # An edge that a looser rule has dropped is still explained by this stage's rule.
            explain = _why_dropped if step is rule else _apply
            return Verdict(parent, child, False, explain(rule, parent, child, n))
    return Verdict(parent, child, True, _apply(rule, parent, child, n))


def judge_parents(stage: Stage, node: Subset, n: int, *, local: bool = False) -> list[Verdict]:
    """Every subset that could be this node's parent; with `local`, within its band."""
    joined = stage.connected and not local
    parents = static_parents(node) + (incremental_parents(node) if joined else [])
    return [judge(stage, parent, node, n) for parent in parents]


def judge_children(stage: Stage, node: Subset, n: int, *, local: bool = False) -> list[Verdict]:
    joined = stage.connected and not local
    children = static_shifts(node, n) + (incremental_shifts(node, n) if joined else [])
    return [judge(stage, node, child, n) for child in children]


def changed_position(parent: Subset, child: Subset) -> int:
    """Where the child has the 1 that a shift moved or added."""
    (position,) = set(child) - set(parent)
    return position


def _loosest_first(rule: Rule) -> list[Rule]:
    if rule.refines is None:
        return [rule]
    return [*_loosest_first(rule.refines), rule]


def _apply(rule: Rule, parent: Subset, child: Subset, n: int) -> str:
    """The rule, and what it finds in this edge."""
    bits, position = to_bits(child, n), changed_position(parent, child)
    if rule.kind == "incremental":
        return f"{rule.by_eye} In {bits}, the new 1 is at position {position}."
    if rule.chooses is None:
        return f"{rule.by_eye} In {bits}, a 1 has moved to position {position}."
    chosen = _chosen_parent(rule, child, n)
    other = "" if chosen == parent else f", not {to_bits(parent, n)}"
    return f"{rule.by_eye} For {bits} that gives {to_bits(chosen, n)}{other}."


def _why_dropped(rule: Rule, parent: Subset, child: Subset, n: int) -> str:
    reason = _apply(rule, parent, child, n)
    if rule.kind == "static":
        return reason
    if rule.chooses == "parent":
        chosen = _chosen_parent(rule, child, n)
        return f"{reason} Only the edge from {to_bits(chosen, n)} passes this test."
    if rule.chooses == "child":
        (chosen,) = rule.children(parent, n)
        return f"{reason} Only the edge to {to_bits(chosen, n)} passes this test."
    return f"{reason} But {to_bits(child, n)} is not a root."


def _chosen_parent(rule: Rule, child: Subset, n: int) -> Subset:
    rivals = static_parents(child) if rule.kind == "static" else incremental_parents(child)
    return next(rival for rival in rivals if child in rule.children(rival, n))
