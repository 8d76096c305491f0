"""Our JavaScript, registered with Streamlit."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from topk.draw.web.scripts import script, vis_network
from topk.draw.web.styles import styles
from topk.hosts.app.jobs import current_visitor
from topk.hosts.app.served_files import PLOTLY_ADDRESS
from topk.pagekit.page import Component
from topk.support.resources import ASSETS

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
    current_visitor()  # notices one who has reconnected
    st.html(ASSETS / "css" / "address.css")
    result = _library()(key="library", on_reconnected_change=lambda: None)
    st.session_state["components.reconnected"] = result.get("reconnected")


def sent_on_reconnection() -> dict[str, Any] | None:
    """What the tab has stored, if it asked for this run because the connection had been lost."""
    return st.session_state.get("components.reconnected")


def just_reconnected() -> bool:
    return bool(sent_on_reconnection())


def show_component(
    block: Component, key: str, *stylesheets: str, **on_trigger: Callable[[Any], None]
) -> None:
    """Each keyword names a trigger of the component, and a callback that gets its value."""

    def pass_on(trigger: str) -> None:
        value = st.session_state[key].get(trigger)
        if value is not None:
            on_trigger[trigger](value)

    if block.height:
        # A component has no height until its script has run, and the text below it would jump.
        css_class = "st-key-" + re.sub(r"[^\w-]", "-", key, flags=re.ASCII)
        st.html(f"<style>.{css_class} {{ min-height: {block.height}; }}</style>")
    callbacks = {f"on_{trigger}_change": partial(pass_on, trigger) for trigger in on_trigger}
    component(block.folder, *stylesheets)(key=key, data=block.data, **callbacks)


@st.cache_resource(show_spinner=False)
def component(folder: str, *stylesheets: str) -> Callable[..., Any]:
    """The component whose `mount` is in assets/js/<folder>/component.js.

    `stylesheets` are files in assets/css that it needs beyond the shared ones.
    """
    js = f"""{_SHARED}
const {{ vis, topkConnection }} = await topkShared;
{script(f"{folder}/component.js")}
const siteFiles = {{ "plotly.js": "{PLOTLY_ADDRESS}" }};
export default (component) => entry.mount({{ ...topkConnection.protect(component), siteFiles }});"""
    return st.components.v2.component(f"topk_{folder}", css=styles(*stylesheets), js=js)


@st.cache_resource(show_spinner=False)
def address_component() -> Callable[..., Any]:
    js = f"{script('history.js')}\nexport default entry.replaceAddress;"
    return st.components.v2.component("topk_address", js=js)


@st.cache_resource(show_spinner=False)
def _library() -> Callable[..., Any]:
    js = f"""{_SHARED}{vis_network()}
{script("library.js")}
{{ {script("translation.js")}
entry.followTranslatedText(); }}
topkShare({{ vis, topkConnection: entry.connection }});
export default entry.mount;"""
    return st.components.v2.component("topk_library", js=js)
