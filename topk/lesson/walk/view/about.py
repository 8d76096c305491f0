"""The text under the player: what the chosen algorithms do, and how to read the picture."""

import streamlit as st

from topk.draw.labels import POINTER_MEANINGS
from topk.lesson.chapters import chapter_label
from topk.lesson.walk.algorithms import Walk
from topk.ui.page import link_to

_THE_PICTURE = (
    "**The picture.** The numbers are sorted, and a position is a place among them, from 1 to n. "
    "A node is a subset, written as bits: a 1 takes the number at its position. The band Gᵢ holds "
    "the subsets of size i, and its top node, 11…100…0, is its root. A static shift moves a 1 one "
    "place right, and an incremental shift turns a 0 into a 1. A stage is a choice of the shifts "
    "to keep as edges."
)


def show_about(walks: list[Walk]) -> None:
    st.markdown(_THE_PICTURE)
    if any(walk.rules for walk in walks):
        meanings = "; ".join(f"{name} is {meaning}" for name, meaning in POINTER_MEANINGS.items())
        st.markdown(
            f"**The pointers** are positions, or 0 for none: {meanings}. The leading run is the 1s "
            "at the very start. Moving p1 right is what the paper calls a static shift of type 1, "
            "and moving p2 is type 2."
        )
    for algorithm in {walk.algorithm: walk.method for walk in walks}.values():
        st.markdown(f"**{algorithm.title}.** {algorithm.summary}")
    for chapter in sorted({walk.method.chapter for walk in walks}):
        link_to("guide", chapter_label(chapter), chapter=chapter)
    st.caption(
        "Space plays and pauses, ← and → step, Home and End jump. Playing passes over the steps "
        "that only say that a child does not exist."
    )
