"""How sparse the final DAG is, and why that matters."""

import streamlit as st

from topk.lesson.sparsity.counts import MAX_N
from topk.lesson.sparsity.view import VIEWS, headline, stage_counts
from topk.ui.page import open_page

controls = open_page(
    "Sparsity",
    "The graph G has a node for each subset of n numbers. The paper thins its edges in stages, "
    "down to the final DAG (directed acyclic graph).",
)
answer, slider = st.columns([3, 1], vertical_alignment="center")
with slider:
    n = controls.integer("n", "How many numbers, n", 2, MAX_N, 20, widget="slider")
with answer:
    headline(n)
stage_counts(n)

titles = {name: view.title for name, view in VIEWS.items()}
view = controls.choice("view", "View", titles, widget="segments", label_visibility="collapsed")
VIEWS[view].show(controls, n)
