"""Heap extraction, step by step."""

from dataclasses import replace

import streamlit as st

from topk.draw.labels import Items
from topk.lesson.walk.problems import MOST_BITS
from topk.lesson.walk.view.about import show_about
from topk.lesson.walk.view.choices import (
    TIES,
    choose_repair,
    choose_rival,
    choose_walk,
    examples_menu,
    recorded,
    what_to_watch,
)
from topk.lesson.walk.view.player import download_player, player_container, show_player
from topk.ui.frame import current_frame
from topk.ui.numbers import PAPER_NUMBERS, numbers_input
from topk.ui.page import open_page
from topk.ui.phone import fold_on_phone

PLAYER_HEIGHT = "calc(100vh - 188px)"

controls = open_page("Walk", "A heap gives the subsets in order of their sums. Press Play.")
with current_frame().heading:
    fold_on_phone(controls, "actions", "choices")
    actions = st.container(horizontal=True, width="content", key="actions")
with actions:
    examples_menu(controls)

with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall", key="choices"):
    found = numbers_input(controls, default=PAPER_NUMBERS, most=MOST_BITS, files=True, line=True)
    items = Items.in_order(found.values, found.names)
    walk = choose_walk(controls, len(items))
    rival = choose_rival(controls, walk)
    repair = choose_repair(controls, items, walk)
player_place = player_container(PLAYER_HEIGHT)
current_frame().refusal_place = player_place
about, options = st.columns([2.4, 1], gap="medium")
with options:
    ties = controls.choice("ties", "Among equal sums, extract", TIES)
controls.require_valid()

walks = [replace(each, ties=ties) for each in (walk, rival) if each]
show = recorded(items, repr(items), tuple(walks), repair=repair)
if lead := what_to_watch(items, walks, repair=repair):
    current_frame().lead.markdown(lead, width="stretch")
with actions:
    download_player(show)
with player_place:
    show_player(controls, show, height=PLAYER_HEIGHT)
with about:
    show_about(walks)
