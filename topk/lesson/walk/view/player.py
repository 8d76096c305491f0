"""The player on a page."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from topk.engine.plan import Plan
from topk.io.write.writer import Names, Values
from topk.learn.parameters import whole_number
from topk.lesson.walk.problems import MOST_BITS
from topk.lesson.walk.replay import record_replay
from topk.lesson.walk.show import Show, make_show, standalone_html
from topk.lesson.walk.trace import MAX_STEPS
from topk.resources import ASSETS
from topk.text import counted
from topk.ui.components import component
from topk.ui.controls import Controls
from topk.ui.downloads import download_button

SETTINGS = {"rest": ("ghosted", "hidden"), "stride": ("operation", "extraction")}
LARGEST_REPLAYED_SIZE = 1000
_REPLAY_HEIGHT = "calc(100vh - 180px)"
_REPLAY_LENGTHS = {str(count): f"First {count}" for count in (30, 100, 300, 500)}


def player_container(height: str) -> DeltaGenerator:
    """A place that has the player's size before the player arrives. `height` is a CSS length."""
    st.html(ASSETS / "css" / "walk.css")
    st.html(f"<style>.st-key-player-place {{ --player-height: {height}; }}</style>")
    place = st.container(key="player-place")
    place.empty()  # Streamlit leaves out a container with nothing in it
    return place


def show_player(controls: Controls, show: Show, height: str, *, reveal: bool = False) -> None:
    """Play a show from where the link says. `reveal` scrolls to the player when it appears."""
    if show.cut_after is not None:
        controls.notices.append(
            f"A recording holds at most {MAX_STEPS:,} steps, so this one is cut after "
            f"{counted(show.cut_after, 'extraction')}. Lower k, or choose a later stage."
        )
    start = _start_from_link(controls, show.stops)
    data = {"show": show.json, "start": start, "height": height, "reveal": reveal}
    component("player", "stored.css")(key="player", data=data)


def _start_from_link(controls: Controls, stops: list[int]) -> dict[str, int | str]:
    """The step that the link asks for, and the player's settings.

    `stops` are the steps that end each extraction, counting from the start at 0.
    """

    def number(name: str, most: int) -> int:
        expected = f"a whole number from 0 to {most:,}"
        return controls.browser_value(name, 0, lambda text: whole_number(text, 0, most), expected)

    def setting(name: str, options: tuple[str, ...]) -> str:
        known = {option: option for option in options}
        return controls.browser_value(name, options[0], known.get, " or ".join(options))

    extraction = number("extraction", len(stops) - 2)
    step = stops[extraction - 1] + 1 if extraction else number("step", stops[-1])
    return {"step": step, **{name: setting(name, options) for name, options in SETTINGS.items()}}


def download_player(show: Show) -> None:
    download_button(
        "Download as HTML", lambda: standalone_html(show), "top-k-walk.html", "text/html"
    )


def show_replay(controls: Controls, plan: Plan, k: int, values: Values, names: Names) -> None:
    """Play the start of a large run. `values` and `names` are what the plan was made from."""
    if plan.size is not None and not 1 <= plan.size <= min(plan.n, LARGEST_REPLAYED_SIZE):
        st.info(f"The player follows subsets of 1 to {LARGEST_REPLAYED_SIZE:,} numbers.")
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        length = controls.choice(
            "replay",
            "Extractions",
            _REPLAY_LENGTHS,
            widget="segments",
            label_visibility="collapsed",
        )
        caption = "The run creates only the nodes that it needs."
        if plan.n > MOST_BITS:
            caption += " Each is named by its positions among the sorted numbers."
        st.caption(caption, width="stretch")
        show = make_show([record_replay(plan, min(k, int(length)), values, names)])
        download_player(show)
    with player_container(_REPLAY_HEIGHT):
        show_player(controls, show, height=_REPLAY_HEIGHT, reveal=True)
