"""A still graph on a page, and the buttons that export it."""

from collections.abc import Callable, Iterable, Mapping

import streamlit as st

from topk.draw.export import FORMATS
from topk.draw.network import network_data
from topk.draw.picture import Picture
from topk.ui.components import component


def show_graph(
    picture: Picture,
    key: str,
    *,
    height: str = "420px",
    lit_nodes: Iterable[str] = (),
    lit_edges: Iterable[tuple[str, str]] = (),
    states: Mapping[str, str] | None = None,
    state_key: bool = False,
    tags: Mapping[str, str] | None = None,
    on_select: Callable[[str], None] | None = None,
) -> None:
    """Draw a picture; nodes are named by their bits.

    If anything is lit, the rest fades. `states` gives nodes a look from graph/brush.js, which
    `state_key` adds to the legend; `tags` are corner badges. `on_select` is a callback that gets
    the node clicked, or "" for the background. `height` is any CSS length.
    """
    data = {
        "graph": network_data(picture),
        "height": height,
        "litNodes": list(lit_nodes),
        "litEdges": list(lit_edges),
        "states": dict(states or {}),
        "stateKey": state_key,
        "tags": dict(tags or {}),
        "selectable": on_select is not None,
    }

    def selected() -> None:
        node = st.session_state[f"graph.{key}"].get("selected")
        if on_select and isinstance(node, str):
            on_select(node)

    component("graph")(key=f"graph.{key}", data=data, on_selected_change=selected)


def export_buttons(picture: Picture, file_stem: str) -> None:
    for export in FORMATS:
        st.download_button(
            export.name,
            lambda export=export: export.write(picture),  # type: ignore[misc]
            f"{file_stem}.{export.extension}",
            export.mime,
            on_click="ignore",
            icon=":material/download:",
        )
