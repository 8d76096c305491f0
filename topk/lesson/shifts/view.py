"""Choosing a stage, a band or a node, and saying what the stage does there."""

from collections import Counter

import streamlit as st

from topk.draw.labels import STAGE_TITLES, band_titles
from topk.io.text import counted
from topk.lesson.shifts.reasons import Verdict, judge_children, judge_parents
from topk.model.edges import stage_edges
from topk.model.stages import STAGES, Stage, stage_before
from topk.model.subsets import all_subsets, from_bits, to_bits
from topk.ui.controls import Controls


def stage_steps(controls: Controls) -> str:
    """The stages in a row, with a button that goes on to the next."""
    names = list(STAGES)
    numbered = {name: f"{i}\u2002{STAGE_TITLES[name]}" for i, name in enumerate(names, 1)}
    with st.container(horizontal=True, vertical_alignment="center"):
        name = controls.choice(
            "stage", "Stage", numbered, widget="segments", wrap=True, label_visibility="collapsed"
        )
        following = names[(names.index(name) + 1) % len(names)]
        label = "Next stage" if following != names[0] else "First stage"
        controls.button(label, {"stage": following}, type="primary", key="next-stage")
    return name


def band_choice(controls: Controls, n: int) -> int | None:
    size = controls.choice("size", "Show", {"all": "All of G"} | band_titles(n))
    if size == "all":
        controls.remember("size", "")
        return None
    return int(size)


def node_choice(controls: Controls, n: int, size: int | None) -> str | None:
    nodes = [to_bits(subset, n) for subset in all_subsets(n, size)]
    node = controls.choice("node", "Node", {"none": "None"} | {bits: bits for bits in nodes})
    if node == "none":
        controls.remember("node", "")
        return None
    return node


def describe_stage(stage: Stage, n: int, size: int | None) -> None:
    edges = set(stage_edges(n, stage, size))
    st.subheader(stage.title, anchor=False)
    st.markdown(stage.explanation)
    nodes = sum(1 for _ in all_subsets(n, size))
    facts = [f"**{counted(len(edges), 'edge')}** on {counted(nodes, 'node')}"]
    if before := stage_before(stage):
        earlier = set(stage_edges(n, before, size))
        changes = {"dropped": len(earlier - edges), "new": len(edges - earlier)}
        moves = [f"{count:,} {verb}" for verb, count in changes.items() if count]
        facts.append(f"Since the stage before: **{', '.join(moves) or 'no change'}**")
    children, parents = (Counter(edge[end] for edge in edges) for end in (0, 1))
    facts.append(f"Most parents of one node: **{max(parents.values(), default=0)}**")
    facts.append(f"Most children of one node: **{max(children.values(), default=0)}**")
    st.markdown("  \n".join(facts))


def explain_node(stage: Stage, bits: str, *, local: bool) -> None:
    node, n = from_bits(bits), len(bits)
    parents = judge_parents(stage, node, n, local=local)
    children = judge_children(stage, node, n, local=local)
    with st.container(border=True, height=490, key="why"):
        st.markdown(f"**Parents of {bits}**")
        _list_verdicts([(to_bits(verdict.parent, n), verdict) for verdict in parents])
        st.markdown(f"**Children of {bits}**")
        _list_verdicts([(to_bits(verdict.child, n), verdict) for verdict in children])


def _list_verdicts(verdicts: list[tuple[str, Verdict]]) -> None:
    lines = [
        f"{':green-badge[kept]' if verdict.kept else ':red-badge[dropped]'} **{other}** "
        f"{verdict.reason}"
        for other, verdict in sorted(verdicts, key=lambda pair: not pair[1].kept)
    ]
    st.markdown("\n\n".join(lines) or "None: no shift of this stage fits.")
