"""The paper's observations and lemmas, checked: why each holds, or a counterexample."""

import streamlit as st

from topk.hosts.app.claim_widgets.rows import detail_place
from topk.hosts.app.page import open_page
from topk.hosts.app.phone import fold_on_phone
from topk.lesson.claims.view.choice import choose_claim
from topk.lesson.claims.view.detail import explain_report
from topk.lesson.claims.view.reports import announce_main_result, reports_up_to
from topk.paper.checks import MAX_BOUND
from topk.paper.claims.reports import USUAL_BOUND
from topk.paper.claims.runs import LARGEST_N_FOR_RUNS
from topk.paper.graphs import LARGEST_N_FOR_PAIRS

controls = open_page(
    "Claims",
    "What the paper says, tried on small cases. Pick a claim to see why it holds, or the "
    "smallest case where it does not.",
)
banner = st.container()
list_column, detail_column = st.container(key="claims").columns([1, 1.35], gap="medium")

with list_column:
    list_place = st.container(gap="xsmall")
    fold_on_phone(controls, "claims-settings")
    with st.container(key="claims-settings"):
        bound = controls.integer(
            "bound", "Check every n up to", 2, MAX_BOUND, USUAL_BOUND, widget="slider"
        )
with banner:
    reports = reports_up_to(bound)
    announce_main_result(reports)
with list_place:
    report = choose_claim(controls, reports)
with detail_column, detail_place():
    explain_report(report, bound)

with st.expander("The terms, and how far the checks go"):
    st.markdown(
        f"""
- The task is to report the **k** subsets of **n** numbers that have the smallest sums.
- A **node** is a subset, written as **bits**: `0110` holds the 2nd and 3rd smallest numbers, so its
  **positions** are (2, 3). Its **leading run** is the 1s at the very start, if there are any.
- The **band** Gᵢ holds the subsets of size i, and its **root** is the cheapest of them,
  `11…100…0`. **G** is the whole graph.
- A **static** shift moves a 1 one place right, and an **incremental** shift turns a 0 into a 1.
  Each is an edge from a **parent** to a **child**. Each later **stage** keeps fewer edges, down to
  the **final tree**, which the paper calls the final DAG. The Shifts page shows how.
- The **heap** holds the nodes that wait to be reported. Each **round** reports the cheapest and
  inserts its children. **Algorithm 1** walks a stored G, and catches duplicates with a set, **T**.
  **Algorithm 2** makes each child when it is needed.
- **A slip of the pen** is a mistake in writing down something that the paper plainly means.
- Checks that run an algorithm stop at n = {LARGEST_N_FOR_RUNS}, and those over pairs of nodes at
  n = {LARGEST_N_FOR_PAIRS}. Claims of the form O(…) are tried by counting operations.
- A check that passes is evidence, not proof. Lower the bound, and some claims that fail will seem
  to hold. That is why each claim that holds also has an argument, in our own words.
"""
    )
