"""The pointer algorithm on real input."""

import streamlit as st

from topk.hosts.app.frame import current_frame
from topk.hosts.app.large_n.download import show_download
from topk.hosts.app.large_n.job import answer
from topk.hosts.app.large_n.question import ask
from topk.hosts.app.large_n.replay import show_replay
from topk.hosts.app.large_n.results import (
    choose_rank,
    show_charts,
    show_figures,
    show_path,
    show_subsets,
)
from topk.hosts.app.page import open_page
from topk.hosts.app.phone import fold_on_phone
from topk.pagekit.parameters import Choice
from topk.support.resources import ASSETS

VIEWS = {"subsets": "Subsets", "path": "Path", "replay": "Replay", "download": "Download"}

controls = open_page(
    "Large n",
    "The pointer algorithm builds only the nodes that it needs. "
    "Slide k up to ten million, and see how small the heap stays.",
)
with current_frame().heading:
    st.html(ASSETS / "css" / "large_n.css")
    fold_on_phone(controls, "question")
side, main = st.container(key="large-n").columns([1, 3.4], gap="medium")
current_frame().refusal_place = main
with side.container(key="question"):
    query = ask(controls)
with main:
    result = answer(controls, query)

if result:
    best = result.best
    with main:
        show_figures(query, result)
        charts_place = st.container()
        with st.container(horizontal=True, vertical_alignment="center"):
            view = controls.show(Choice("view", "View", VIEWS, widget="segments", show_label=False))
            st.space("stretch")
            with st.container(horizontal=True, vertical_alignment="center", width="content"):
                rank = choose_rank(controls, query, len(best))
        with charts_place:
            show_charts(result, rank)
        controls.form.require_valid()
        if view == "subsets":
            show_subsets(query, best, rank)
        elif view == "path":
            show_path(query, best, rank)
        elif view == "download":
            show_download(controls, query, best)
        else:
            st.caption("The player below steps through the start of this run.")
    if view == "replay":  # at full width, where the graph has room for its labels
        show_replay(controls, query, best.plan, len(best))
