"""Choosing a walk, and recording it."""

from dataclasses import replace

import streamlit as st

from topk.draw.labels import STAGE_TITLES, Items, band_titles
from topk.engine.plan import make_plan
from topk.lesson.walk.algorithms import ALGORITHMS, Walk
from topk.lesson.walk.examples import EXAMPLES
from topk.lesson.walk.problems import PlannedProblem, Problem
from topk.lesson.walk.show import Show, make_show
from topk.lesson.walk.trace import record
from topk.ui.controls import Controls
from topk.ui.numbers import forget_imports

MAX_K = 10_000
TIES = {
    "parents-first": "Smaller subsets first (always safe)",
    "oldest-first": "Oldest entry first",
    "newest-first": "Newest entry first",
}


def examples_menu(controls: Controls) -> None:
    def load() -> None:
        example = EXAMPLES[st.session_state["example"]]
        controls.assign(**example._asdict(), repair=0, ties=next(iter(TIES)))
        forget_imports(controls)

    st.menu_button(
        "Examples", list(EXAMPLES), key="example", on_click=load, icon=":material/school:"
    )


def choose_walk(controls: Controls, n: int) -> Walk:
    k = controls.integer("k", "How many, k", 1, MAX_K, 15, width=120)
    titles = {name: algorithm.title for name, algorithm in ALGORITHMS.items()}
    name = controls.choice("algorithm", "Algorithm", titles, "algorithm-1", width=175)
    walk = Walk(name, k)
    if stages := ALGORITHMS[name].stages:
        options = {stage: STAGE_TITLES[stage] for stage in stages}
        default = "incremental" if "incremental" in stages else "mandatory-static"
        walk = replace(walk, stage=controls.choice("stage", "Stage", options, default, width=205))
    else:  # the stage waits, out of sight, for an algorithm that has one
        controls.choice("stage", "", STAGE_TITLES, "incremental", widget="none")
        controls.remember("stage", "")
    if name == "local":
        size = controls.choice("size", "Band", band_titles(n), "2", width=125)
        walk = replace(walk, size=int(size))
    if name == "algorithm-2":
        walk = replace(walk, prune=controls.toggle("prune", "Prune"))
    return walk


def choose_rival(controls: Controls, walk: Walk) -> Walk | None:
    """Another stage or algorithm that ranks the same subsets."""
    explicit = "local" if walk.size else "algorithm-1"
    rivals = {
        stage: Walk(explicit, walk.k, stage, walk.size) for stage in ALGORITHMS[explicit].stages
    }
    titles = {stage: f"{STAGE_TITLES[stage]} stage" for stage in rivals}
    if not walk.size:
        for name, algorithm in ALGORITHMS.items():
            if not algorithm.stages:
                rivals[name], titles[name] = Walk(name, walk.k), algorithm.title
    choice = controls.choice("compare", "Compare with", {"none": "Nothing"} | titles, width=205)
    if choice == "none":
        controls.remember("compare", "")
    return rivals.get(choice)


def what_to_watch(items: Items, walks: list[Walk], *, repair: bool) -> str | None:
    """A sentence for a walk that is out of the ordinary, or is one of the examples."""
    walk, rival = walks[0], walks[-1]
    if repair:
        return (
            "Start from all the negative numbers. A 1 flips a number in or out, and a node shows "
            "what that adds to their sum."
        )
    if walk.ties != Walk.ties:
        return f"Among equal sums: {TIES[walk.ties].lower()} (set below). Is that safe?"
    for example in EXAMPLES.values():
        same_numbers = items.numbers == tuple(map(int, example.values.split(",")))
        same_walk = walk == Walk(
            example.algorithm, example.k, example.stage, None, bool(example.prune)
        )
        compared = (rival.stage, rival.algorithm) if walks[1:] else ("none",)
        if same_numbers and same_walk and example.compare in compared:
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
