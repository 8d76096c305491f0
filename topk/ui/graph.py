"""A still graph on a page that is written for Streamlit alone, and the buttons that export it."""

from typing import Any

from topk.draw.picture import Picture
from topk.learn.graph import graph, graph_downloads
from topk.ui.components import show_component
from topk.ui.downloads import download_button


def show_graph(picture: Picture, key: str, **looks: Any) -> None:
    """`looks` are as for `graph`."""
    show_component(graph(picture, **looks), f"graph.{key}")


def export_buttons(picture: Picture, file_stem: str) -> None:
    for download in graph_downloads(picture, file_stem):
        download_button(*download)
