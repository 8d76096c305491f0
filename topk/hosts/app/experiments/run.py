"""Measuring on the page: a little on each rerun, so that the charts fill in as it goes."""

import time
from dataclasses import dataclass, field

import streamlit as st

from topk.engine.experiments.repeats import (
    Noise,
    Repeated,
    estimate_seconds,
    gather_repeats,
    repeat_trial,
)
from topk.engine.experiments.trials import INPUTS, PAPER_SEEDS, Results, Trial, grid, warm_up
from topk.hosts.app.controls import Controls
from topk.hosts.app.jobs import queued_job
from topk.pagekit.parameters import Choice, Integer

MAX_SEEDS = 10
SECONDS_BETWEEN_DRAWINGS = 1.0

_GRIDS = {
    "100000": "k up to 100,000",
    "1000000": "k up to 1,000,000",
    "10000000": "The paper’s whole grid",
}


@dataclass
class Measurements:
    """One visitor's measurements on one distribution."""

    distribution: str
    trials: dict[Trial, Repeated] = field(default_factory=dict)
    wanted: list[Trial] = field(default_factory=list)
    to_repeat: set[Trial] = field(default_factory=set)  # each keeps its old result until then
    seconds_spent: float = 0.0
    seconds_forecast: float = 0.0  # for the trials that took `seconds_spent`

    @property
    def left(self) -> list[Trial]:
        return [
            trial for trial in self.wanted if trial not in self.trials or trial in self.to_repeat
        ]

    def results(self) -> tuple[Results, Noise]:
        done = (trial for trial in self.wanted if trial in self.trials)
        return gather_repeats({trial: self.trials[trial] for trial in done})

    def seconds_left(self) -> float:
        """The forecast, corrected by this machine's pace once that is known."""
        pace = self.seconds_spent / self.seconds_forecast if self.seconds_forecast > 1 else 1
        return pace * estimate_seconds(self.left)

    def run_for(self, seconds: float) -> None:
        until = time.monotonic() + seconds
        for trial in self.left:
            started = time.monotonic()
            self.trials[trial] = repeat_trial(self.distribution, trial)
            self.seconds_spent += time.monotonic() - started
            self.seconds_forecast += estimate_seconds([trial])
            self.to_repeat.discard(trial)
            if time.monotonic() > until:
                return


def choose_what_to_measure(controls: Controls) -> Measurements:
    distribution = controls.show(Choice("distribution", "Distribution", INPUTS, width=330))
    largest_k = int(controls.show(Choice("grid", "Grid", _GRIDS, width=220)))
    seeds = controls.show(Integer("seeds", "Seeds", 1, MAX_SEEDS, PAPER_SEEDS, width=130))
    kept: dict[str, Measurements] = st.session_state.setdefault("measurements", {})
    work = kept.setdefault(distribution, Measurements(distribution))
    work.trials = controls.session.trials.setdefault(distribution, {})
    work.wanted = grid(largest_k, seeds)
    return work


def start_or_stop_button(controls: Controls, work: Measurements) -> None:
    def start() -> None:
        if not work.left:
            work.to_repeat = set(work.wanted)
        st.session_state[controls.key("measuring")] = _task(work)
        controls.session.change()

    def stop() -> None:
        st.session_state[controls.key("measuring")] = None
        controls.session.change()

    time_left = _duration(work.seconds_left())
    if is_measuring(controls, work):
        st.button("Stop", on_click=stop, icon=":material/stop_circle:")
        done = 1 - estimate_seconds(work.left) / estimate_seconds(work.wanted)
        st.progress(done, f"About {time_left} left", width=200)
        return
    st.session_state[controls.key("measuring")] = None
    work.to_repeat.clear()
    label = "Measure" if work.left else "Measure again"
    st.button(label, on_click=start, type="primary", icon=":material/timer:")
    compiling = "" if warm_up.cache_info().currsize else ", once compiled"
    if work.left:
        st.caption(f"Takes about {time_left}{compiling}.", width="content")


def is_measuring(controls: Controls, work: Measurements) -> bool:
    """Changing what is to be measured stops the run, so that a long one is never a surprise."""
    return bool(work.left) and st.session_state.get(controls.key("measuring")) == _task(work)


def measure_some(controls: Controls, work: Measurements) -> None:
    """Call once all is drawn: it measures for a moment, then has the page drawn again."""
    if not is_measuring(controls, work):
        return
    controls.publish()
    with queued_job():  # a short turn each time, so that other visitors' jobs get in between
        with st.spinner("Compiling the contenders. Only their first use takes this long…"):
            warm_up()
        work.run_for(SECONDS_BETWEEN_DRAWINGS)
    st.rerun()


def _task(work: Measurements) -> tuple[str, Trial]:
    return work.distribution, work.wanted[-1]


def _duration(seconds: float) -> str:
    return f"{max(1, round(seconds))} s" if seconds < 100 else f"{seconds / 60:.0f} minutes"
