"""Tables 1–2 and Figures 6–8, measured again."""

from functools import partial
from typing import Any

import streamlit as st

from topk.engine.experiments.trials import KS, NS, quoted_results
from topk.lesson.experiments.charts import METRICS, figure_6, figure_7, figure_8, with_hint
from topk.lesson.experiments.view.run import is_measuring, measure_some, set_up
from topk.lesson.experiments.view.tables import show_findings, show_table, table_1, table_2
from topk.ui.charts import show_chart
from topk.ui.page import open_page

FIGURES = {"6": "Figure 6: by n", "7": "Figure 7: by k", "8": "Figure 8: Eppstein"}
METHOD = """
- **The same conditions.** numba compiles every contender, and all share one plain binary heap,
  the same numbers and one thread. Their sums are compared after each trial. Sorting is not timed.
- **Table 1, Figures 6 and 7.** The contenders read out every member of every subset. The bit
  vector is the paper's array B[1..n], a byte for each position, without pruning. As in the paper,
  it sits out k = 10,000,000. *Packed bits* is our addition.
- **Table 2, Figure 8.** The contenders report sums only. Entries include the last round's.
- **The tuned queue** is what the Large n page runs: the same tree and pointers on another kind of
  queue, so it is no part of the comparison. Its time includes sorting and setting up.
- **The paper's seconds** come from C on a 2.4 GHz Xeon, so compare shapes and ratios. We do not
  have its images: its figures are drawn here from its tables. It names no distribution.
"""

controls = open_page(
    "Experiments",
    "Press **Measure** to run the paper’s experiments again on this machine, beside its own "
    "numbers, and see below which of its conclusions hold.",
)
with st.container(horizontal=True, vertical_alignment="bottom"):
    bench = set_up(controls)
status_place = st.empty()
with st.container(horizontal=True, vertical_alignment="center"):
    quiet: dict[str, Any] = {"label_visibility": "collapsed"}
    number = controls.choice("figure", "Figure", FIGURES, widget="segments", **quiet)
    if number == "7":
        sizes = {str(n): f"n = {n:,}" for n in NS}
        draw = partial(
            figure_7, n=int(controls.choice("n", "n", sizes, "1000", width=170, **quiet))
        )
    else:
        counts = {str(k): f"k = {k:,}" for k in KS}
        k = int(controls.choice("k", "k", counts, "100000", width=170, **quiet))
        draw = partial(figure_6, k=k)
    if number == "8":
        metric = controls.choice("metric", "Measure of cost", METRICS, widget="segments", **quiet)
        draw = partial(figure_8, k=k, metric=metric)
controls.require_valid()

quoted, measured = quoted_results(), bench.results
hint = "Measuring…" if is_measuring(controls, bench) else "Press Measure to fill this in."
if number != "7" and k > bench.wanted[-1].k:
    hint = "Choose a grid that reaches this k."
left, right = st.columns(2, gap="medium")
with left:
    show_chart(draw(quoted, "Quoted from the paper"), f"figure-{number}-quoted")
with right:
    chart = with_hint(draw(measured, "Measured here: median and range of seeds"), hint)
    show_chart(chart, f"figure-{number}-measured", download=bool(chart.data))

show_findings(measured, bench.wanted[-1].k)
for title, table in (
    ("Table 1: with and without the bit vector", table_1),
    ("Table 2: against Eppstein’s method", table_2),
):
    with st.expander(title):
        show_table(table(quoted), "Quoted from the paper")
        show_table(table(measured), "Measured here, median of the seeds")
with st.expander("How the comparison is kept fair"):
    st.markdown(METHOD)

with status_place.container():
    measure_some(controls, bench)
