"""Measuring on the page: a little on each rerun, so that the charts fill in as it goes."""

import time
from dataclasses import dataclass, field

import streamlit as st

from topk.engine.experiments.trials import (
    INPUTS,
    PAPER_SEEDS,
    Measurement,
    Results,
    Trial,
    estimate_seconds,
    gather,
    grid,
    run_trial,
    warm_up,
)
from topk.ui.controls import Controls
from topk.ui.jobs import heavy_turn

MAX_SEEDS = 10
SECONDS_BETWEEN_DRAWINGS = 1.0

_GRIDS = {
    "100000": "k up to 100,000",
    "1000000": "k up to 1,000,000",
    "10000000": "The paper’s whole grid",
}


@dataclass
class Bench:
    """One visitor's measurements on one distribution."""

    distribution: str
    trials: dict[Trial, dict[str, Measurement]] = field(default_factory=dict)
    wanted: list[Trial] = field(default_factory=list)
    seconds_spent: float = 0.0

    @property
    def left(self) -> list[Trial]:
        return [trial for trial in self.wanted if trial not in self.trials]

    @property
    def results(self) -> Results:
        return gather({trial: self.trials[trial] for trial in self.wanted if trial in self.trials})

    def seconds_left(self) -> float:
        """The forecast, corrected by this machine's pace once that is known."""
        forecast_so_far = estimate_seconds(self.trials)
        pace = self.seconds_spent / forecast_so_far if forecast_so_far > 1 else 1
        return pace * estimate_seconds(self.left)

    def run_for(self, seconds: float) -> None:
        until = time.monotonic() + seconds
        for trial in self.left:
            started = time.monotonic()
            self.trials[trial] = run_trial(self.distribution, trial)
            self.seconds_spent += time.monotonic() - started
            if time.monotonic() > until:
                return


def set_up(controls: Controls) -> Bench:
    """The widgets that say what to measure, and the button that starts or stops it."""
    distribution = controls.choice("distribution", "Distribution", INPUTS, width=330)
    largest_k = int(controls.choice("grid", "Grid", _GRIDS, width=220))
    seeds = controls.integer("seeds", "Seeds", 1, MAX_SEEDS, PAPER_SEEDS, width=130)
    benches: dict[str, Bench] = st.session_state.setdefault("benches", {})
    bench = benches.setdefault(distribution, Bench(distribution))
    bench.wanted = grid(largest_k, seeds)
    left = bench.left

    def switch(to: Bench | None) -> None:
        if to and not to.left:
            to.trials, to.seconds_spent = {}, 0.0
        st.session_state[controls.key("measuring")] = to and _task(to)
        controls.touch()

    if is_measuring(controls, bench):
        st.button("Stop", on_click=lambda: switch(None), icon=":material/stop_circle:")
        done = 1 - estimate_seconds(left) / estimate_seconds(bench.wanted)
        st.progress(done, f"About {_duration(bench.seconds_left())} left", width=200)
    else:
        st.session_state[controls.key("measuring")] = None
        label = "Measure" if left else "Measure again"
        st.button(label, on_click=lambda: switch(bench), type="primary", icon=":material/timer:")
        if left:
            compiling = "" if warm_up.cache_info().currsize else ", once compiled"
            st.caption(
                f"Takes about {_duration(bench.seconds_left())}{compiling}.", width="content"
            )
    return bench


def is_measuring(controls: Controls, bench: Bench) -> bool:
    """Changing what is to be measured stops the run, so that a long one is never a surprise."""
    return bool(bench.left) and st.session_state.get(controls.key("measuring")) == _task(bench)


def measure_some(controls: Controls, bench: Bench) -> None:
    """Call once all is drawn: it measures for a moment, then has the page drawn again."""
    if not is_measuring(controls, bench):
        return
    controls.publish()
    with heavy_turn():  # a short turn each time, so that other visitors' jobs get in between
        with st.spinner("Compiling the contenders. Only their first use takes this long…"):
            warm_up()
        bench.run_for(SECONDS_BETWEEN_DRAWINGS)
    st.rerun()


def _task(bench: Bench) -> tuple[str, Trial]:
    return bench.distribution, bench.wanted[-1]


def _duration(seconds: float) -> str:
    return f"{max(1, round(seconds))} s" if seconds < 100 else f"{seconds / 60:.0f} minutes"
