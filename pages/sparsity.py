"""How sparse the final tree is, and why that matters."""

import streamlit as st

from topk.lesson.sparsity.counts import MAX_N
from topk.lesson.sparsity.view import VIEWS, headline, stage_counts
from topk.ui.frame import current_frame
from topk.ui.page import open_page
from topk.ui.phone import fold_on_phone
from topk.ui.picture_first import controls_and_picture

controls = open_page(
    "Sparsity",
    "The graph G has a node for each subset of n numbers. The paper thins its edges in stages, "
    "down to the final tree, which it calls the final DAG.",
)
with current_frame().heading:
    fold_on_phone(controls, "sparsity-n")
with st.container(horizontal=True, vertical_alignment="center"):
    headline_place = st.container()
    with st.container(key="sparsity-n", width=300):
        n = controls.integer("n", "How many numbers, n", 2, MAX_N, 20, widget="slider")
with headline_place:
    headline(n)

counts_place, picture_place = controls_and_picture("sparsity")
with counts_place:
    stage_counts(n)
with picture_place:
    titles = {name: view.title for name, view in VIEWS.items()}
    view = controls.choice(
        "view", "View", titles, widget="segments", label_visibility="collapsed", wrap=False
    )
    VIEWS[view].show(controls, n)
