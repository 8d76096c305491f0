"""A still graph on a page that is written for Streamlit alone, and the buttons that export it."""

from collections.abc import Callable
from typing import Any

from topk.draw.picture import Picture
from topk.learn.graph import graph, graph_downloads
from topk.ui.components import show_component
from topk.ui.downloads import download_button


def show_graph(
    picture: Picture, key: str, *, on_select: Callable[[str], None] | None = None, **looks: Any
) -> None:
    """`looks` are as for `graph`."""

    def selected(changes: Any) -> None:
        if on_select:
            on_select("" if changes["node"] == "none" else changes["node"])

    block = graph(picture, selects="node" if on_select else None, **looks)
    show_component(block, f"graph.{key}", set=selected)


def export_buttons(picture: Picture, file_stem: str) -> None:
    for download in graph_downloads(picture, file_stem):
        download_button(*download)
