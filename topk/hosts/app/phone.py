"""On a phone or in a small frame, the choices fold away, so that the picture comes first."""

import streamlit as st

from topk.hosts.app.controls import Controls


def fold_on_phone(controls: Controls, *container_keys: str) -> None:
    """Hide these containers on a narrow screen until a switch is on.

    The server cannot know the screen's width, so CSS decides. app.css hides the switch on a wide
    screen.
    """
    if not st.toggle(
        "Settings", key="unfold-choices", on_change=controls.session.assign, args=({},)
    ):
        selectors = ", ".join(f".st-key-{key}" for key in container_keys)
        st.html(f"<style>@media (width <= 900px) {{ {selectors} {{ display: none; }} }}</style>")
