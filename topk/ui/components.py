"""Our JavaScript, registered with Streamlit."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

import streamlit as st

from topk.draw.bundle import script, styles, vis_network
from topk.resources import ASSETS
from topk.ui.jobs import current_visitor

# The library component shares vis-network and the connection with the others through a promise.
# Components load in no fixed order, so whichever comes first creates it.
_SHARED = """
globalThis.topkShared ??= new Promise((resolve) => { globalThis.topkShare = resolve; });
"""


def load_shared_scripts() -> None:
    """Add the scripts that every page needs: vis-network, history.js and connection.js.

    Streamlit sends a component's script again with every change of its data, and vis-network is
    half a megabyte. So these have a component of their own with no data, which is sent once.
    """
    # Plotly uses pandas as soon as its import has begun. On a new server, one visitor's chart would
    # fail while another's page is importing it. This waits until the import is complete.
    import_module("pandas")
    current_visitor()  # notices one who has reconnected
    st.html(ASSETS / "css" / "address.css")
    result = _library()(key="library", on_reconnected_change=lambda: None)
    st.session_state["components.reconnected"] = bool(result.get("reconnected"))


def just_reconnected() -> bool:
    """Whether connection.js asked for this run, because the connection had been lost."""
    return bool(st.session_state.get("components.reconnected"))


@st.cache_resource(show_spinner=False)
def component(folder: str, *stylesheets: str) -> Callable[..., Any]:
    """The component whose `mount` is in assets/js/<folder>/component.js.

    `stylesheets` are files in assets/css that it needs beyond the shared ones.
    """
    js = f"""{_SHARED}
const {{ vis, topkConnection }} = await topkShared;
{script(f"{folder}/component.js")}
export default (component) => entry.mount(topkConnection.protect(component));"""
    return st.components.v2.component(f"topk_{folder}", css=styles(*stylesheets), js=js)


@st.cache_resource(show_spinner=False)
def address_component() -> Callable[..., Any]:
    js = f"{script('history.js')}\nexport default entry.replaceAddress;"
    return st.components.v2.component("topk_address", js=js)


@st.cache_resource(show_spinner=False)
def _library() -> Callable[..., Any]:
    js = f"""{_SHARED}{vis_network()}
{script("library.js")}
topkShare({{ vis, topkConnection: entry.connection }});
export default entry.mount;"""
    return st.components.v2.component("topk_library", js=js)
