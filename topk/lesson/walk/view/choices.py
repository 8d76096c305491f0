"""Choosing a walk, and recording it."""

from dataclasses import replace

import streamlit as st

from topk.draw.labels import STAGE_TITLES, Items, band_titles
from topk.engine.plan import make_plan
from topk.lesson.walk.algorithms import ALGORITHMS, Walk, rivals_of
from topk.lesson.walk.examples import EXAMPLES
from topk.lesson.walk.problems import PlannedProblem, Problem
from topk.lesson.walk.show import Show, make_show
from topk.lesson.walk.trace import record
from topk.ui.controls import Controls
from topk.ui.numbers import forget_imports

MAX_K = 10_000
TIES = {
    "parents-first": "Smaller subsets first (recommended)",
    "oldest-first": "Oldest entry first",
    "newest-first": "Newest entry first",
}


def examples_menu(controls: Controls) -> None:
    def load() -> None:
        parameters = EXAMPLES[st.session_state["example"]]._asdict()
        del parameters["lesson"]
        controls.assign(**parameters, repair=0, ties=Walk.ties)
        forget_imports(controls)

    st.menu_button(
        "Examples", list(EXAMPLES), key="example", on_click=load, icon=":material/school:"
    )


def choose_walk(controls: Controls, n: int) -> Walk:
    k = controls.integer("k", "How many, k", 1, MAX_K, 15, width=120)
    titles = {name: algorithm.title for name, algorithm in ALGORITHMS.items()}
    name = controls.choice("algorithm", "Algorithm", titles, "algorithm-1", width=175)
    walk = Walk(name, k)
    algorithm = walk.method
    if algorithm.stages:
        options = {stage: STAGE_TITLES[stage] for stage in algorithm.stages}
        default = "incremental" if "incremental" in options else algorithm.stages[-1]
        walk = replace(walk, stage=controls.choice("stage", "Stage", options, default, width=205))
    else:  # keep the stage, hidden and out of the link, until an algorithm needs it again
        controls.choice("stage", "", STAGE_TITLES, "incremental", widget="none")
        controls.remember("stage", "")
    if algorithm.one_band:
        size = controls.choice("size", "Band", band_titles(n), "2", width=125)
        walk = replace(walk, size=int(size))
    if algorithm.can_prune:
        walk = replace(walk, prune=controls.toggle("prune", "Prune"))
    return walk


def choose_rival(controls: Controls, walk: Walk) -> Walk | None:
    """Another stage or algorithm that ranks the same subsets."""
    rivals = rivals_of(walk)
    titles = {name: _rival_title(rival) for name, rival in rivals.items()}
    choice = controls.choice("compare", "Compare with", {"none": "Nothing"} | titles, width=205)
    if choice == "none":
        controls.remember("compare", "")
    return rivals.get(choice)


def _rival_title(rival: Walk) -> str:
    return f"{STAGE_TITLES[rival.stage]} stage" if rival.method.stages else rival.method.title


def choose_repair(controls: Controls, items: Items, walk: Walk) -> bool:
    """Only a negative number needs the repair, and a walk of one band is right without it."""
    if items.numbers[0] >= 0 or walk.size:
        return False
    return controls.toggle("repair", "Repair")


def what_to_watch(items: Items, walks: list[Walk], *, repair: bool) -> str | None:
    """A sentence for a walk that is out of the ordinary, or is one of the examples."""
    if repair:
        return (
            "Start from all the negative numbers. A 1 adds its number or takes it out, and a node "
            "shows how much the sum rises."
        )
    ties = walks[0].ties
    if ties != Walk.ties:
        return f"Among equal sums: {TIES[ties].lower()} (set below). Is the list still right?"
    for example in EXAMPLES.values():
        if example.matches(items, walks):
            return f"{example.lesson} Press Play."
    return None


@st.cache_resource(max_entries=24, ttl="15m", show_spinner="Recording the walk…")
def recorded(_items: Items, numbers: str, walks: tuple[Walk, ...], *, repair: bool) -> Show:
    """`numbers` is the text of `_items`, which Streamlit cannot hash."""
    problem = Problem(_items)
    if repair:
        plan = make_plan(_items.numbers)
        problem = PlannedProblem(plan, _items.numbers, _items.names, reach=plan.n)
    return make_show([record(walk, problem) for walk in walks])
