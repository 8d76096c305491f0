"""Ranking on the page: with a progress bar, a Stop button, and the last result kept."""

import time
from collections.abc import Callable, Hashable
from contextlib import nullcontext
from functools import partial
from typing import TypeVar

import streamlit as st

from topk.engine.compiled.runner import SMALL_JOB
from topk.engine.plan import make_plan
from topk.engine.ranking import rank_plan
from topk.hosts.app.controls import Controls
from topk.hosts.app.jobs import queued_job, result_cache
from topk.lesson.large_n.query import Answer, Query
from topk.lesson.large_n.wording import why_none_is_within
from topk.pagekit.page import Refusal

READABLE_BYTES = 400_000_000  # for numbers too long for the compiled kernel
CHART_POINTS = 600
LARGE_SUBSET = 100_000  # members; a view of subsets twice this size takes about a second

T = TypeVar("T")


def answer(controls: Controls, query: Query) -> Answer | None:
    """The kept answer, or a new one. None if the visitor stopped the job."""
    state, stopped, kept = st.session_state, controls.key("stopped"), result_cache("ranking")
    place = st.empty()
    known: Answer | None = kept.get(query.key)
    if known:
        return known
    if state.get(stopped) == query.key:
        with place.container():
            st.info("Stopped. Change the question, or start again.", icon=":material/stop_circle:")
            st.button("Start again", on_click=partial(_note_stop, controls, None), type="primary")
        controls.form.keep_unread()
        return None
    state.pop(stopped, None)
    kept.clear()  # now, so that two results are never in memory together
    n = len(query.values)
    is_large = n + min(query.k, 2 ** min(n, 64)) > SMALL_JOB
    try:
        with place.container():
            if is_large:
                # The session keeps its callbacks, so this one must not hold the numbers.
                stop = partial(_note_stop, controls, query.key)
                st.button("Stop", on_click=stop, icon=":material/stop_circle:")
            with queued_job() if is_large else nullcontext():
                result = _rank(query)
                kept.put(query.key, result, result.best.nbytes)
    except Refusal:
        place.empty()
        raise
    place.empty()
    return result


def kept_view(
    query: Query,
    details: Hashable,
    make: Callable[[], T],
    *,
    is_slow: bool = False,
    nbytes: Callable[[T], int] = lambda _: 0,
) -> T:
    """What a view shows of the ranking. It is made once, and in the queue if that is slow."""
    kept, key, place = result_cache("view"), (query.key, details), st.empty()
    result: T | None = kept.get(key)
    if result is None:
        is_slow = is_slow or (query.size or 0) > LARGE_SUBSET
        with place.container(), queued_job() if is_slow else nullcontext(), st.spinner("Working…"):
            result = make()
            kept.put(key, result, nbytes(result))
        place.empty()
    return result


def _rank(query: Query) -> Answer:
    bar = st.progress(0.0, "Sorting the numbers…")
    started = drawn = time.perf_counter()
    out_of = "of" if query.budget is None else "of at most"

    def progress(done: int, total: int) -> None:
        nonlocal started, drawn
        now = time.perf_counter()
        if done == 0:  # still waiting for the compiler
            started = now
        if now < drawn + 0.1:
            return
        drawn = now  # Streamlit can only stop a run when that run draws something
        if done == 0:
            bar.progress(0.0, "Preparing the algorithm. Only its first use takes long…")
        else:
            bar.progress(done / total, f"Ranked {done:,} {out_of} {total:,}")

    try:
        plan = make_plan(
            query.values, largest=query.largest, size=query.size, include_empty=query.include_empty
        )
        best = rank_plan(plan, query.k, progress, READABLE_BYTES, query.budget)
    except ValueError as error:
        raise Refusal(str(error)) from None
    seconds = time.perf_counter() - started
    if len(best) == 0:  # only a budget can do that
        raise Refusal(why_none_is_within(plan, query.budget))
    return Answer(best, best.profile(CHART_POINTS), seconds)


def _note_stop(controls: Controls, job: Hashable) -> None:
    st.session_state[controls.key("stopped")] = job
    controls.session.change()
