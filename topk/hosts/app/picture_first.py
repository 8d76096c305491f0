"""Controls that stand above their picture on a wide screen, and below it on a phone."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from topk.support.resources import ASSETS


def controls_and_picture(key: str) -> tuple[DeltaGenerator, DeltaGenerator]:
    """A place for each. `key` is unique on the page."""
    st.html(ASSETS / "css" / "picture-first.css")
    with st.container(key=f"picture-first-{key}", gap="xsmall"):
        return st.container(), st.container()
