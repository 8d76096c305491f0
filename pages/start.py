"""The problem, its result on a small case, and the way into the guide."""

import streamlit as st

from topk.lesson.guide.view import show_figure
from topk.lesson.start.result import find_best
from topk.lesson.start.view import guide_button, show_contents, show_reports
from topk.lesson.walk.problems import MOST_BITS
from topk.ui.frame import current_frame
from topk.ui.numbers import PAPER_NUMBERS, numbers_input
from topk.ui.page import open_page

MOST_LISTED = 10

controls = open_page(
    "The cheapest subsets, in order",
    "From *Efficient Reporting of Top-k Subset Sums*, by Sanyal, Majumder and Sinha Mahapatra.",
)
with current_frame().heading:
    guide_button()
problem, idea = st.columns([1, 2.3], gap="medium")
with problem:
    st.markdown(
        "**The problem.** Of all the subsets of n numbers, list the k with the smallest sums. "
        "Trying them all is too slow: each further number doubles them."
    )
    with st.container(horizontal=True):
        with st.container(width="stretch"):
            found = numbers_input(
                controls, default=PAPER_NUMBERS, most=MOST_BITS, files=False, line=True
            )
        k = controls.integer("k", "How many, k", 1, MOST_LISTED, 6, widget="slider", width=120)
    controls.require_valid()
    result = find_best(found.values, found.names, k)
    show_reports(result.reports)
with idea:
    st.markdown(
        "**The idea.** Arrange the subsets in a tree in which every arrow leads to a sum at least "
        "as large. The next best is then always one arrow away from those already listed, so the "
        "rest of the tree is never needed."
    )
    show_figure(result.figure, "start-tree")
show_contents()
