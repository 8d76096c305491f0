"""Our JavaScript, registered with Streamlit."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from topk.draw.bundle import script, styles, vis_network

# Components load in no fixed order, so whichever comes first makes the promise.
_SHARED_VIS = """
globalThis.topkVis ??= new Promise((resolve) => { globalThis.topkShareVis = resolve; });
"""


def load_shared_scripts() -> None:
    """Streamlit sends a component's script again with every change of its data. So vis-network,
    half a megabyte, has a component of its own with no data, which is sent once."""
    _library()(key="library")


@st.cache_resource(show_spinner=False)
def component(folder: str, *stylesheets: str) -> Callable[..., Any]:
    """The component whose `mount` is in assets/js/<folder>/component.js.

    `stylesheets` are files in assets/css that it needs beyond the shared ones.
    """
    ours = script(f"{folder}/component.js")
    js = f"{_SHARED_VIS}const vis = await topkVis;\n{ours}\nexport default entry.mount;"
    return st.components.v2.component(f"topk_{folder}", css=styles(*stylesheets), js=js)


@st.cache_resource(show_spinner=False)
def _library() -> Callable[..., Any]:
    js = (
        f"{script('history.js')}\nentry.keepOneEntryPerView();\n"
        f"{_SHARED_VIS}{vis_network()}\ntopkShareVis(vis);\nexport default () => {{}};"
    )
    return st.components.v2.component("topk_library", js=js)
