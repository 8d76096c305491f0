"""The Start page's list of the other pages."""

import streamlit as st

from topk.ui.frame import current_frame
from topk.ui.page import link_to


def show_contents() -> None:
    """Every other page, by group, with what it is for."""
    entries = {name: entry for name, entry in current_frame().pages.items() if name != "start"}
    groups = list(dict.fromkeys(entry.group for entry in entries.values()))
    with st.container(key="contents"):
        columns = dict(zip(groups, st.columns(len(groups)), strict=True))
    for group, column in columns.items():
        column.caption(f"**{group}**")
    for name, entry in entries.items():
        with columns[entry.group]:
            link_to(name, f"**{entry.title}**: {entry.purpose}")
