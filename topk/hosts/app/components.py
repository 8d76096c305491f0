"""Our JavaScript, registered with Streamlit."""

import re
from collections.abc import Callable
from functools import partial
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from topk.draw.web.scripts import script, vis_network
from topk.draw.web.styles import styles
from topk.hosts.app.jobs import current_visitor
from topk.pagekit.chart import plotly_file
from topk.pagekit.page import Component
from topk.support.browser_runtime import served_files
from topk.support.resources import ASSETS
from topk.support.runtime import NoRuntime, find_runtime

_RUNTIME_COPY = TemporaryDirectory(prefix="topk-")  # Streamlit serves only whole folders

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
    st.session_state["components.reconnected"] = bool(result.get("reconnected"))


def just_reconnected() -> bool:
    """Whether connection.js asked for this run, because the connection had been lost."""
    return bool(st.session_state.get("components.reconnected"))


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


@st.cache_resource(show_spinner=False, validate=bool)  # until it is found, look again each time
def runtime_address() -> str | None:
    """Serve Pyodide, if this computer has it, and return its folder's address."""
    try:
        folder = find_runtime(fetch=False)
    except NoRuntime:
        return None
    digest = sha256()  # in the address, so that no browser mixes two releases
    for name, path in served_files(folder).items():
        digest.update(Path(copyfile(path, Path(_RUNTIME_COPY.name, name))).read_bytes())
    served = declare_component(f"pyodide-{digest.hexdigest()[:8]}", path=_RUNTIME_COPY.name)
    return f"component/{served.name}/"


@st.cache_resource(show_spinner=False)
def _plotly_address() -> str:
    file = plotly_file()
    served = declare_component(f"plotly-{version('plotly')}", path=file.parent)
    return f"component/{served.name}/{file.name}"


@st.cache_resource(show_spinner=False)
def component(folder: str, *stylesheets: str) -> Callable[..., Any]:
    """The component whose `mount` is in assets/js/<folder>/component.js.

    `stylesheets` are files in assets/css that it needs beyond the shared ones.
    """
    js = f"""{_SHARED}
const {{ vis, topkConnection }} = await topkShared;
{script(f"{folder}/component.js")}
const siteFiles = {{ "plotly.js": "{_plotly_address()}" }};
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
