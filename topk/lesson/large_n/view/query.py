"""The question that the Large n page asks, and the job that answers it."""

import time
import weakref
from collections.abc import Hashable
from contextlib import nullcontext
from functools import partial
from typing import Any, NamedTuple

import streamlit as st

from topk.engine.compiled import SMALL_JOB
from topk.engine.distributions import DISTRIBUTIONS, generate
from topk.engine.plan import make_plan
from topk.engine.ranking import rank_plan
from topk.engine.results import Profile, Ranking
from topk.io.limits import MAX_K
from topk.io.writer import Names
from topk.ui.controls import Controls, Refusal
from topk.ui.jobs import heavy_turn, shelf
from topk.ui.numbers import SAMPLE, numbers_input, own_count

MAX_N = 1_000_000
MAX_SEED = 2**32 - 1
READABLE_BYTES = 400_000_000  # for numbers too long for the compiled kernel
CHART_POINTS = 600

_SOURCES = {"random": "Random", "own": "My numbers"}
_OWN_DEFAULT = ", ".join(map(str, SAMPLE))
_K_STEPS = [10**power for power in range(1, 8)]


class Query(NamedTuple):
    source: Hashable  # equal for equal numbers
    values: Any
    names: Names
    k: int
    largest: bool
    size: int | None
    include_empty: bool

    @property
    def key(self) -> Hashable:
        return self.source, self.k, self.largest, self.size, self.include_empty


class Answer(NamedTuple):
    best: Ranking
    profile: Profile
    seconds: float


def ask(controls: Controls) -> Query:
    """Draw the widgets that make up a query."""
    k = _choose_k(controls)
    with st.popover("Options", icon=":material/tune:", width="stretch"):
        largest = controls.toggle("largest", "Largest sums first")
        include_empty = controls.toggle("include_empty", "Count the empty subset")
        size = controls.integer("size", "Subset size (0 for any)", 0, MAX_N, 0)
    in_force = {
        "Largest sums first.": largest,
        f"Only subsets of size {size:,}.": size,
        "The empty subset counts.": include_empty and not size,
    }
    st.caption(" ".join(text for text, on in in_force.items() if on) or "Smallest sums first.")
    link = set(st.query_params)
    own = bool(link & {"values", "omitted"}) or (
        own_count() > 0 and not link & {"distribution", "n", "seed"}
    )
    origin = controls.choice(
        "source", "Numbers to rank", _SOURCES, "own" if own else None, widget="segments"
    )
    source: Hashable
    values: Any
    if origin == "own":
        found = numbers_input(controls, default=_OWN_DEFAULT, most=MAX_N, files=True)
        values, names = found.values, found.names
        source = weakref.ref(found)  # a kept answer must not keep a million numbers alive
    else:
        titles = {name: distribution.title for name, distribution in DISTRIBUTIONS.items()}
        distribution = controls.choice("distribution", "Distribution", titles)
        n = controls.integer("n", "How many numbers, n", 1, MAX_N, 10_000)
        seed = controls.integer("seed", "Seed", 0, MAX_SEED, 1)
        values, names, source = generate(distribution, n, seed), None, (distribution, n, seed)
    controls.require_valid()
    if size > len(values):
        raise Refusal(
            f"No subset of {len(values):,} numbers has size {size:,}. "
            f"Under Options, lower the size to {len(values):,}, or set it to 0 for any size."
        )
    return Query(source, values, names, k, largest, size or None, include_empty)


def answer(controls: Controls, query: Query) -> Answer | None:
    """The kept answer, or a new one. None if the visitor stopped the job."""
    state, stopped, kept = st.session_state, controls.key("stopped"), shelf("ranking")
    place = st.empty()
    known: Answer | None = kept.get(query.key)
    if known:
        return known
    if state.get(stopped) == query.key:
        with place.container():
            st.info("Stopped. Change the question, or start again.", icon=":material/stop_circle:")
            st.button("Start again", on_click=lambda: _note_stop(controls, None), type="primary")
        return None
    state.pop(stopped, None)
    kept.clear()  # before the new result is built, not after
    heavy = len(query.values) > SMALL_JOB or min(query.k, 2 ** len(query.values)) > SMALL_JOB
    with place.container():
        if heavy:
            # The session keeps its callbacks, so this one must not hold the numbers.
            stop = partial(_note_stop, controls, query.key)
            st.button("Stop", on_click=stop, icon=":material/stop_circle:")
        with heavy_turn() if heavy else nullcontext():
            result = _rank(query)
            kept.put(query.key, result, result.best.nbytes)
    place.empty()
    return result


def _rank(query: Query) -> Answer:
    bar = st.progress(0.0, "Sorting the numbers…")
    started = drawn = time.perf_counter()

    def progress(done: int, total: int) -> None:
        nonlocal started, drawn
        now = time.perf_counter()
        if not done:  # still waiting for the compiler
            started = now
        if now > drawn + 0.1:  # drawing is also Streamlit's chance to stop the job
            drawn = now
            waiting = "Preparing the compiled algorithm. Only its first use takes this long…"
            bar.progress(done / total, f"Ranked {done:,} of {total:,}" if done else waiting)

    try:
        plan = make_plan(
            query.values, largest=query.largest, size=query.size, include_empty=query.include_empty
        )
        best = rank_plan(plan, query.k, progress, READABLE_BYTES)
    except ValueError as error:
        bar.empty()
        raise Refusal(str(error)) from None
    seconds = time.perf_counter() - started
    return Answer(best, best.profile(CHART_POINTS), seconds)


def _note_stop(controls: Controls, job: Hashable) -> None:
    st.session_state[controls.key("stopped")] = job
    controls.touch()


def _choose_k(controls: Controls) -> int:
    """A box for any k, and a slider that sets it to a power of ten."""
    k = controls.integer("k", "How many subsets, k", 1, MAX_K, 10_000)
    key = controls.key("k-slider")
    st.session_state[key] = k
    st.select_slider(
        "k as a power of ten",
        sorted({*_K_STEPS, k}),
        format_func="{:,}".format,
        key=key,
        on_change=lambda: controls.assign(k=st.session_state[key]),
        label_visibility="collapsed",
    )
    return k
