"""Buttons that download a file, which is made only when the visitor asks for it."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from topk.hosts.app.jobs import LazyFile, current_visitor


def download_button(
    label: str, make: Callable[[], str | bytes], file_name: str, mime: str, **extras: Any
) -> None:
    """`make` returns the file's content. It runs on a click, so it must not call Streamlit.

    Extras go to `st.download_button`.
    """
    file = LazyFile(make)
    current_visitor().downloads.add(file)
    options = {"icon": ":material/download:", **extras}
    st.download_button(label, file, file_name, mime, on_click="ignore", **options)
