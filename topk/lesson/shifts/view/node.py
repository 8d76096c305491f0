"""A selected node's possible edges: each rule once, then what it keeps and drops."""

import streamlit as st

from topk.model.by_eye import parent_in_band
from topk.model.edges import kind_of
from topk.model.reasons import Verdict, changed_position, judge_children, judge_parents
from topk.model.stages import Stage
from topk.model.subsets import Subset, from_bits, to_bits


def explain_node(stage: Stage, bits: str, *, local: bool) -> None:
    """With `local`, only the edges within its band."""
    node, n = from_bits(bits), len(bits)
    verdicts = judge_parents(stage, node, n, local=local)
    verdicts += judge_children(stage, node, n, local=local)
    with st.container(border=True, key="why", gap="xsmall"):
        for rule in stage.rules:
            of_kind = [each for each in verdicts if kind_of(each.parent, each.child) == rule.kind]
            if of_kind:
                heading = f"**{rule.kind.capitalize()} edges of {bits}.** {rule.by_eye}"
                parents = [each for each in of_kind if each.child == node]
                children = [each for each in of_kind if each.parent == node]
                lines = [_line("Parents", parents, node, n), _line("Children", children, node, n)]
                st.markdown("  \n".join([heading, *lines]))
        if any(verdict.parent == node for verdict in verdicts):
            st.caption("The marked 1 is the one that moved or was added.")
        if not verdicts:
            st.markdown(f"No shift of this stage leads to or from {bits} in this picture.")


def _line(title: str, verdicts: list[Verdict], node: Subset, n: int) -> str:
    kept = [_other_end(verdict, node, n) for verdict in verdicts if verdict.kept]
    dropped = [_other_end(verdict, node, n) for verdict in verdicts if not verdict.kept]
    parts = []
    if kept:
        parts.append(f":green-badge[kept]\u00a0{', '.join(kept)}")
    if dropped:
        parts.append(f":red-badge[dropped]\u00a0{', '.join(dropped)}")
    return f"{title}: {' '.join(parts) if parts else 'none'}"


def _other_end(verdict: Verdict, node: Subset, n: int) -> str:
    """Its bits. A child's moved or new 1 is marked, as that is the one that the rule looks at."""
    if verdict.child == node:
        return to_bits(verdict.parent, n)
    bits, position = to_bits(verdict.child, n), changed_position(verdict.parent, verdict.child)
    marked = f"{bits[: position - 1]}:violet[**1**]{bits[position:]}"
    if verdict.kept or kind_of(verdict.parent, verdict.child) == "incremental":
        return marked
    return f"{marked} (its parent is {to_bits(parent_in_band(verdict.child) or (), n)})"
