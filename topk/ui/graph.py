"""A still graph on a page, and the buttons that export it."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import partial

import streamlit as st

from topk.draw.export import FORMATS
from topk.draw.network import network_data
from topk.draw.picture import Picture
from topk.ui.components import component
from topk.ui.downloads import download_button

_LEAST_HEIGHT = "266px"


def show_graph(
    picture: Picture,
    key: str,
    *,
    height: str = "420px",
    lit_nodes: Iterable[str] = (),
    lit_edges: Iterable[tuple[str, str]] = (),
    path: Iterable[str] = (),
    named: Iterable[str] = (),
    states: Mapping[str, str] | None = None,
    state_key: bool = False,
    tags: Mapping[str, str] | None = None,
    on_select: Callable[[str], None] | None = None,
) -> None:
    """Draw a picture; nodes are named by their bits.

    If anything is lit, the rest fades. `path` lists the nodes of a path from the root, to be
    marked. The `named` nodes keep their labels when the others shrink to dots. `states` gives
    nodes a look from graph/brush.js, which `state_key` adds to the legend; `tags` are corner
    badges. `on_select` is a callback that gets the node clicked, or "" for the background.
    `height` is any CSS length.
    """
    height = f"min(max({height}, {_LEAST_HEIGHT}), 100vw)"
    data = {
        "graph": network_data(picture),
        "height": height,
        "litNodes": list(lit_nodes),
        "litEdges": list(lit_edges),
        "path": list(path),
        "named": list(named),
        "states": dict(states or {}),
        "stateKey": state_key,
        "tags": dict(tags or {}),
        "selectable": on_select is not None,
    }

    def selected() -> None:
        node = st.session_state[f"graph.{key}"].get("selected")
        if on_select and isinstance(node, str):
            on_select(node)

    _reserve_place(f"graph.{key}", height)
    component("graph")(key=f"graph.{key}", data=data, on_selected_change=selected)


def export_buttons(picture: Picture, file_stem: str) -> None:
    for export in FORMATS:
        file_name = f"{file_stem}.{export.extension}"
        download_button(export.name, partial(export.write, picture), file_name, export.mime)


def _reserve_place(key: str, height: str) -> None:
    """A component has no height until its script has run, and the text below it would jump."""
    css_class = "st-key-" + re.sub(r"[^\w-]", "-", key, flags=re.ASCII)
    st.html(f"<style>.{css_class} {{ min-height: {height}; }}</style>")
