"""Heap extraction, step by step."""

from dataclasses import replace

import streamlit as st

from topk.draw.labels import POINTER_MEANINGS, Items
from topk.lesson.walk.algorithms import ALGORITHMS
from topk.lesson.walk.problems import MOST_BITS
from topk.lesson.walk.view.choices import (
    TIES,
    choose_rival,
    choose_walk,
    examples_menu,
    recorded,
    what_to_watch,
)
from topk.lesson.walk.view.player import download_player, show_player
from topk.ui.frame import current_frame
from topk.ui.numbers import PAPER_NUMBERS, numbers_input
from topk.ui.page import open_page

controls = open_page("Walk", "The heap hands out the subsets in order of sum. Press Play.")
with current_frame().heading:
    examples_menu(controls)

with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
    found = numbers_input(controls, default=PAPER_NUMBERS, most=MOST_BITS, files=True, line=True)
    items = Items.in_order(found.values, found.names)
    walk = choose_walk(controls, len(items))
    rival = choose_rival(controls, walk)
    repair = items.numbers[0] < 0 and not walk.size and controls.toggle("repair", "Repair")
player_place = st.container()
about, options = st.columns([2.4, 1], gap="medium")
with options:
    ties = controls.choice("ties", "Among equal sums, extract", TIES)
controls.require_valid()

walks = [replace(each, ties=ties) for each in (walk, rival) if each]
show = recorded(items, repr(items), tuple(walks), repair=repair)
if lead := what_to_watch(items, walks, repair=repair):
    current_frame().lead.markdown(lead, width="stretch")
with current_frame().heading:
    download_player(show)
with player_place:
    show_player(controls, show, height="calc(100vh - 188px)")
with about:
    for name in dict.fromkeys(each.algorithm for each in walks):
        st.markdown(f"**{ALGORITHMS[name].title}.** {ALGORITHMS[name].summary}")
    if any(each.rules for each in walks):
        meanings = "; ".join(f"{name} is {meaning}" for name, meaning in POINTER_MEANINGS.items())
        st.markdown(
            f"**The pointers** are positions, or 0 for none: {meanings}. "
            "The paper calls the static shifts by p1 and by p2 type 1 and type 2."
        )
    st.caption("Keys: Space plays and pauses, ← and → step, Home and End jump.")
