"""What a stage is, what is still wrong with it, and where to go on."""

import streamlit as st

from topk.lesson.chapters import chapter_label
from topk.lesson.shifts.facts import cost_of_a_tree, facts_of, problems, size_and_change
from topk.lesson.shifts.links import chapter_of, walk_on
from topk.lesson.shifts.view.choices import Settings, own_numbers
from topk.model.edges import stage_edges
from topk.model.stages import STAGES, Stage
from topk.text import counted
from topk.ui.frame import current_frame
from topk.ui.numbers import SAMPLE
from topk.ui.page import link_to

FINAL = STAGES["final"]
_RUNNING_EXAMPLE = 5  # numbers; with four, the final tree hardly needs a heap


def describe_stage(stage: Stage, settings: Settings) -> None:
    st.subheader(stage.title, anchor=False)
    st.markdown(f"{stage.explanation}  \n{size_and_change(settings.n, stage, settings.size)}")


def show_problems(stage: Stage, settings: Settings) -> None:
    facts = facts_of(settings.n, stage, settings.size)
    with st.container(border=True, key="problems"):
        if found := problems(facts):
            st.markdown("\n\n".join([":red[**Still wrong**]", *found]))
        else:
            where = " in this band" if settings.size else ""
            st.markdown(f":green[**Nothing left to fix{where}**]\n\n{cost_of_a_tree(facts)}")


def explain_the_picture(stage: Stage, settings: Settings) -> None:
    words = "Each shaded band, Gᵢ, holds the subsets of size i. On top is its root, the cheapest."
    if not _falling_edges(stage, settings):
        words += " An arrow leads from a parent to a child that costs at least as much."
    st.caption(words)


def warn_of_negative_numbers(stage: Stage, settings: Settings) -> None:
    items = settings.items
    falling = _falling_edges(stage, settings)
    if items and falling:
        st.warning(
            f"A negative number breaks the order: the sum falls along {counted(falling, 'edge')}."
        )
        values = ",".join(map(str, items.numbers))
        link_to("walk", "See what goes wrong", values=values, algorithm="algorithm-2")


def link_onwards(stage: Stage, settings: Settings) -> None:
    chapter = chapter_of(stage)
    with st.container(gap="xsmall"):
        link_to("walk", "Walk this stage with a heap", **_walk_parameters(stage, settings))
        link_to("guide", chapter_label(chapter), chapter=chapter)
    current_frame().next_page_parameters.update(_walk_parameters(FINAL, settings))


def _walk_parameters(stage: Stage, settings: Settings) -> dict[str, object]:
    if count := own_numbers():
        return walk_on(stage, count, settings.size)
    n = max(settings.n, _RUNNING_EXAMPLE) if stage is FINAL else settings.n
    return walk_on(stage, n, settings.size, SAMPLE[:n])


def _falling_edges(stage: Stage, settings: Settings) -> int:
    items = settings.items
    if items is None:
        return 0
    edges = stage_edges(settings.n, stage, settings.size)
    return sum(items.total(child) < items.total(parent) for parent, child in edges)
