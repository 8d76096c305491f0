"""The bar above every page: the app's name and a link to each page."""

from collections.abc import Mapping

import streamlit as st

from topk.learn.entries import PageEntry
from topk.resources import page_script

APP_NAME = "Top-k subset sums"


def show_header(pages: Mapping[str, PageEntry], current: str) -> None:
    """app.css places the bar, and marks the current link by its container's key."""
    groups = dict.fromkeys(entry.group for entry in pages.values())
    with st.container(horizontal=True, vertical_alignment="center", key="header"):
        st.html(f'<b class="app-name">{APP_NAME}</b>', width="content")
        for group in groups:
            with st.container(horizontal=True, gap=None, width="content", key=f"group-{group}"):
                for name, entry in pages.items():
                    if entry.group == group:
                        _link(name, entry, is_current=name == current)


def _link(name: str, entry: PageEntry, *, is_current: bool) -> None:
    with st.container(width="content", key="current-page" if is_current else None):
        st.page_link(page_script(name), label=entry.title)
