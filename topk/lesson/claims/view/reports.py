"""Running the checks of all the claims, and summing up what they found."""

import time
from contextlib import closing

import streamlit as st

from topk.hosts.app.jobs import queued_job
from topk.lesson.claims.checking import (
    calls_left,
    calls_up_to,
    check_in_background,
    check_up_to,
    found_tally,
)
from topk.paper.checks import Standing
from topk.paper.claims import CLAIMS
from topk.paper.claims.algorithms import MAIN_RESULT
from topk.paper.claims.reports import USUAL_BOUND, ClaimReport, examine
from topk.support.text import counted


def reports_up_to(bound: int) -> dict[str, ClaimReport]:
    """Every claim's report, by name. Only a bound above the usual one has to queue."""
    bar = st.empty()

    def show_progress() -> None:
        done = 1 - len(calls_left(bound)) / len(calls_up_to(bound))
        bar.progress(done, f"Checking the claims for every n up to {bound}")

    background = check_in_background()
    while background.is_alive() and calls_left(min(bound, USUAL_BOUND)):
        show_progress()
        time.sleep(0.2)
    if calls_left(bound):
        with queued_job(), closing(check_up_to(bound)) as checks:
            for _ in checks:
                show_progress()
    bar.empty()
    return {name: examine(claim, bound, found_tally) for name, claim in CLAIMS.items()}


def announce_main_result(reports: dict[str, ClaimReport]) -> None:
    main = reports[MAIN_RESULT.name]
    runs = counted(main.as_printed.cases, "run")
    if main.standing is not Standing.HOLDS:
        st.error(f"**The main result fails** in {main.as_printed.failures:,} of {runs}.")
        return
    holding = sum(report.standing is Standing.HOLDS for report in reports.values())
    st.success(
        f"**The main result stands:** all {runs} match brute force. "
        f"Of {len(reports)} claims, {holding} hold."
    )
