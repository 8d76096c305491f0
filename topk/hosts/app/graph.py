"""A still graph on a page that is written for Streamlit alone, and the buttons that export it."""

from typing import Any

import streamlit as st

from topk.draw.highlights import Highlights
from topk.draw.picture import Picture
from topk.hosts.app.components import show_component
from topk.hosts.app.downloads import download_button
from topk.pagekit.graph import graph, graph_downloads
from topk.pagekit.page import Download


def show_graph(picture: Picture, key: str, *, height: str, **marks: Any) -> None:
    """`marks` are the fields of `Highlights`."""
    show_component(graph(picture, Highlights(**marks), height=height), f"graph.{key}")


def export_buttons(picture: Picture, marks: Highlights, file_stem: str) -> None:
    for block in graph_downloads(picture, marks, file_stem):
        if isinstance(block, Download):
            download_button(*block)
        else:
            st.caption(block.markdown)
