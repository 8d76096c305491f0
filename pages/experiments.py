"""Tables 1–2 and Figures 6–8, measured again."""

import streamlit as st

from topk.engine.experiments import repeats
from topk.engine.experiments.trials import quoted_results
from topk.hosts.app.experiments.chart_pairs import choose_figure, show_figure
from topk.hosts.app.experiments.run import (
    choose_what_to_measure,
    is_measuring,
    measure_some,
    start_or_stop_button,
)
from topk.hosts.app.experiments.tables import show_table, table_1, table_2
from topk.hosts.app.experiments.verdicts import show_findings
from topk.hosts.app.page import open_page
from topk.hosts.app.picture_first import controls_and_picture
from topk.lesson.experiments.curves import CACHE_ALLOWANCE
from topk.lesson.experiments.estimates import CONFIDENCE, RERUNS

METHOD = f"""
- **The same conditions.** numba compiles every contender, and all share one plain binary heap,
  the same numbers and one thread. Their sums are compared after each trial. Sorting is not timed.
  Each seed gives another list of random numbers.
- **Repeats.** Up to k = {repeats.LARGEST_REPEATED_K:,}, the contenders take turns in a shuffled
  order, {repeats.FEWEST_REPEATS} to {repeats.MOST_REPEATS} times. They stop once each median time
  is known to {repeats.WANTED_NOISE:.0%}, or after {repeats.SECONDS_FOR_REPEATS} s. The noise that
  is left goes into the ranges. A longer run is timed once, and we assume
  {repeats.ASSUMED_NOISE:.0%} noise.
- **Ranges.** Each figure is worked out again {RERUNS} times, with the seeds drawn anew from those
  measured and each time moved by its noise. The range holds {CONFIDENCE:.0%} of the results. With
  one seed it cannot show how much the numbers matter. The share of settings won ranges from those
  clearly won to those not clearly lost.
- **Growth with k.** A step slows down as the heap outgrows the processor’s caches. So a curve is
  ruled out only if it misses the measured growth by more than {CACHE_ALLOWANCE}×.
- **Table 1, Figures 6 and 7.** The contenders read out every member of every subset. The bit
  vector is the paper’s array B[1..n], a byte for each position, without pruning. As in the paper,
  it is not run for k = 10,000,000. *Packed bits* is our addition.
- **Table 2, Figure 8.** The contenders report sums only. Entries include the last round’s.
- **The tuned queue** is what the Large n page runs: the same tree and pointers on another kind of
  queue, so it is no part of the comparison. Its time includes sorting and setting up.
- **The paper’s seconds** come from C on a 2.4 GHz Xeon, so compare shapes and ratios. We do not
  have its images: its figures are drawn here from its tables. It names no distribution.
"""

controls = open_page(
    "Experiments",
    "Press **Measure** to run the paper’s experiments again on this machine, beside its own "
    "numbers, and see below which of its conclusions hold.",
)
controls_place, picture_place = controls_and_picture("experiments")
with controls_place:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        work = choose_what_to_measure(controls)
        start_or_stop_button(controls, work)
    status_place = st.empty()
    with st.container(horizontal=True, vertical_alignment="center"):
        figure = choose_figure(controls)
controls.form.require_valid()

measured, noise = work.results()
planned_k = work.wanted[-1].k
with picture_place:
    show_figure(figure, measured, planned_k, is_measuring(controls, work))
show_findings(measured, noise, planned_k)
for title, table in (
    ("Table 1: with and without the bit vector", table_1),
    ("Table 2: against Eppstein’s method", table_2),
):
    with st.expander(title):
        show_table(table(quoted_results()), "Quoted from the paper")
        show_table(table(measured), "Measured here, median of the seeds")
with st.expander("How the comparison is kept fair"):
    st.markdown(METHOD)

with status_place.container():
    measure_some(controls, work)
