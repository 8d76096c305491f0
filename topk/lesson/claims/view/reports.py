"""Running the checks of all the claims, and summing up what they found."""

import threading
from contextlib import nullcontext

import streamlit as st

from topk.lesson.claims import CLAIMS
from topk.lesson.claims.algorithms import MAIN_RESULT
from topk.lesson.claims.core import USUAL_BOUND, Report, Standing, examine
from topk.text import counted
from topk.ui.jobs import queued_job

_reports: dict[int, dict[str, Report]] = {}  # by bound, shared by all visitors
_checking = threading.Lock()  # so that visitors who arrive together run each check once


def reports_up_to(bound: int) -> dict[str, Report]:
    """Every claim's report, by name."""
    if bound not in _reports:
        with queued_job() if bound > USUAL_BOUND else nullcontext():
            _reports[bound] = _check_with_progress(bound)
    return _reports[bound]


def announce_main_result(reports: dict[str, Report]) -> None:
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


def _check_with_progress(bound: int) -> dict[str, Report]:
    bar, reports = st.empty(), {}
    for done, claim in enumerate(CLAIMS.values()):
        text = f"Checking claim {done + 1} of {len(CLAIMS)} for every n up to {bound}"
        bar.progress(done / len(CLAIMS), text)
        with _checking:
            reports[claim.name] = examine(claim, bound)
    bar.empty()
    return reports
