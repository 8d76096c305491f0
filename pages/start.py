"""The problem, the paper's idea, and the way through the other pages."""

import streamlit as st

from topk.draw.picture import draw_stage, labels_for
from topk.engine.plan import make_plan
from topk.io.text import counted
from topk.lesson.labels import Items
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import MOST_BITS, PlannedProblem
from topk.lesson.walk.trace import record
from topk.model.stages import STAGES
from topk.ui.graph import show_graph
from topk.ui.numbers import PAPER_NUMBERS, numbers_input
from topk.ui.page import open_page, show_contents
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
    rows = [
        f"| {rank} | {plain(step['report']['members'])} | **{plain(step['report']['sum'])}** |"
        for rank, step in enumerate(reports, 1)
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
    labels = labels_for("numbers", n, None, Items(tuple(plan.costs(n))))
    show_graph(
        draw_stage(n, STAGES["final"], labels=labels),
        "start",
        height="calc(100vh - 350px)",
        states={step["node"]: looks[step["op"]] for step in trace.steps if step["op"] in looks},
        state_key=True,
        tags={s["node"]: str(rank) for rank, s in enumerate(reports, 1) if s["op"] == "extract"},
    )
    flips = " With negative numbers, a node lists those to flip in or out of the best subset."
    st.caption(
        f"{len(trace.subsets):,} of the {counted(2**n - 1, 'subset')} were looked at. "
        "Gᵢ holds those of size i. A static shift swaps a number for the next; an incremental one "
        "adds a number." + flips * trace.problem.shifted
    )
show_contents()
