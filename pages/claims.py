"""The paper's observations and lemmas, checked, with a counterexample where one fails."""

import streamlit as st

from topk.lesson.claims.core import MAX_BOUND, USUAL_BOUND
from topk.lesson.claims.graphs import LARGEST_N_FOR_PAIRS
from topk.lesson.claims.runs import LARGEST_N_FOR_RUNS
from topk.lesson.claims.view import (
    announce_main_result,
    claim_choice,
    explain_report,
    reports_up_to,
    verdict_filter,
)
from topk.lesson.figures.view import show_claim_in_figure
from topk.ui.page import open_page

controls = open_page(
    "Claims",
    "What the paper asserts, tried on every small case. A pass is evidence, not proof; "
    "one counterexample settles it. Pick a claim to see why.",
)
banner = st.container()
list_column, detail = st.columns([1, 1.35], gap="medium")

with list_column:
    list_place = st.container()
    bound = controls.integer(
        "bound", "Check every n up to", 2, MAX_BOUND, USUAL_BOUND, widget="slider"
    )
with banner:
    reports = reports_up_to(bound)
    announce_main_result(reports)
with list_place:
    shown = verdict_filter(controls, reports)
    with st.container(border=True, height=420):
        report = claim_choice(controls, shown)
with detail:
    explain_report(report, bound)
    if not report.as_printed.smallest:
        show_claim_in_figure(report.claim)

with st.expander("The terms, and how far the checks go"):
    st.markdown(
        f"""
- The task is to report the **k** subsets of **n** numbers that have the smallest sums.
- A **node** is a subset, written as bits: 0110 holds the 2nd and 3rd smallest numbers, so its
  **positions** are (2, 3). The **band** Gᵢ holds the subsets of size i, and its **root** is the
  cheapest of them. **G** is the whole graph, a **DAG**: its edges have directions and no cycles.
- A **static** edge moves a 1 a step to the right, and an **incremental** edge turns a 0 into a 1.
  Each later **stage** keeps fewer of them; the Shifts page shows how.
- The **heap** H holds the nodes that wait to be reported. Each **round** reports the cheapest and
  inserts its children. **Algorithm 1** walks a stored G; **Algorithm 2** makes children on demand.
- Checks that run an algorithm stop at n = {LARGEST_N_FOR_RUNS}, and those over pairs of nodes at
  n = {LARGEST_N_FOR_PAIRS}. Claims of the form O(…) are tried by counting operations.
- To see why a pass is not proof, lower the bound: claims that fail then seem to hold.
"""
    )
