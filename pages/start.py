"""The problem, the paper's idea, and the way through the other pages."""

import streamlit as st

from topk.draw.labels import Items, shortened
from topk.draw.picture import draw_stage
from topk.engine.plan import make_plan
from topk.lesson.start.view import show_contents
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import MOST_BITS, PlannedProblem
from topk.lesson.walk.trace import record
from topk.model.stages import STAGES
from topk.model.subsets import all_subsets, root
from topk.ui.graph import show_graph
from topk.ui.numbers import PAPER_NUMBERS, numbers_input
from topk.ui.page import open_page
from topk.ui.text import plain

MOST_LISTED = 10

controls = open_page(
    "Top-k subset sums",
    "A guide to *Efficient Reporting of Top-k Subset Sums*, by Sanyal, Majumder and "
    "Sinha Mahapatra.",
)
problem, idea = st.columns([1, 2.3], gap="medium")
with problem:
    st.markdown(
        "**The problem.** Of all the subsets of n numbers, list the k with the smallest sums. "
        "Trying them all is hopeless: each further number doubles them."
    )
    with st.container(horizontal=True):
        with st.container(width="stretch"):
            found = numbers_input(
                controls, default=PAPER_NUMBERS, most=MOST_BITS, files=False, line=True
            )
        k = controls.integer("k", "How many, k", 1, MOST_LISTED, 6, widget="slider", width=120)
    controls.require_valid()

    n, plan = len(found.values), make_plan(found.values)
    trace = record(Walk("pointers", k), PlannedProblem(plan, found.values, found.names, reach=n))
    reports = [step for step in trace.steps if "report" in step]
    cells = [(step["report"]["members"], step["report"]["sum"]) for step in reports]
    rows = [
        f"| {rank} | {plain(shortened(members, 200))} | **{plain(shortened(total, 40))}** |"
        for rank, (members, total) in enumerate(cells, 1)
    ]
    with st.container(key="best"):
        st.markdown("\n".join(["| Rank | Subset | Sum |", "| --: | :-- | --: |", *rows]))

with idea:
    st.markdown(
        "**The idea.** Arrange the subsets in a tree in which no child costs less than its "
        "parent. The next best is then always a child of one already reported, so a heap of those "
        "children finds it, and the rest of the tree is never built."
    )
    looks = {"insert": "heap", "extract": "reported"}
    chosen = {node: [found.values[i] for i in plan.indices_of(node)] for node in all_subsets(n)}
    labels = {node: Items.in_order(some).label(root(len(some))) for node, some in chosen.items()}
    show_graph(
        draw_stage(n, STAGES["final"], labels=labels),
        "start",
        height="calc(100vh - 350px)",
        states={step["node"]: looks[step["op"]] for step in trace.steps if step["op"] in looks},
        state_key=True,
        tags={s["node"]: str(rank) for rank, s in enumerate(reports, 1) if s["op"] == "extract"},
    )
    key = (
        "Rank 1 is all the negative numbers and needs no node. Gᵢ holds the subsets that differ "
        "from it in i numbers, added or taken out."
        if trace.problem.shifted
        else "Gᵢ holds those of size i. A static shift swaps a number for the next; an "
        "incremental one adds a number."
    )
    st.caption(f"Nodes looked at: {len(trace.subsets):,} of {2**n - 1:,}. {key}")
show_contents()
