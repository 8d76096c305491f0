"""Our JavaScript, registered with Streamlit."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from topk.draw.bundle import script, styles


@st.cache_resource(show_spinner=False)
def component(folder: str) -> Callable[..., Any]:
    """The component whose `mount` is in assets/js/<folder>/component.js."""
    return st.components.v2.component(
        f"topk_{folder}",
        css=styles(),
        js=script(f"{folder}/component.js") + "\nexport default entry.mount;",
    )
