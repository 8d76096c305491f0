"""The guide, or a single figure, on a page."""

from collections.abc import Callable
from typing import Any
from urllib.parse import parse_qsl

import streamlit as st

from topk.learn.page import Refusal
from topk.lesson.chapters import CHAPTERS
from topk.lesson.guide.chapter import as_json, chapter_links, load_chapter
from topk.lesson.guide.figures.frames import FigureData
from topk.lesson.guide.markup import MarkupError
from topk.lesson.guide.standalone import STYLESHEETS, guide_html
from topk.resources import page_script
from topk.ui.components import component
from topk.ui.controls import Controls
from topk.ui.downloads import download_button
from topk.ui.frame import current_frame
from topk.ui.text import plain

_ADDRESS = "guide?chapter={}"


def show_chapter(controls: Controls, number: int) -> None:
    try:
        chapter = load_chapter(number, app="", address=_ADDRESS)
    except MarkupError as mistake:
        raise Refusal(str(mistake)) from None

    def turn_to_chapter() -> None:
        asked = st.session_state["guide"].get("chapter")
        if asked in CHAPTERS:
            controls.assign(chapter=asked)

    data = {
        "html": chapter_links(_ADDRESS) + chapter.html,
        "figures": chapter.figures,
        "chapter": number,
    }
    _guide()(key="guide", data=data, on_chapter_change=turn_to_chapter)
    with st.container(key="guide-links"):
        for view in chapter.views:
            _hidden_link(view)


def show_figure(figure: FigureData, key: str) -> None:
    """One figure in the guide's style, with no text around it."""
    data = {"html": '<figure data-figure="only"></figure>', "figures": as_json({"only": figure})}
    _guide()(key=key, data=data)


def download_guide() -> None:
    download_button("Download as one file", guide_html, "guide.html", "text/html")


def _guide() -> Callable[..., Any]:
    return component("guide", *STYLESHEETS)


def _hidden_link(view: str) -> None:
    """The component clicks this in place of its own link, which would load the whole app again."""
    page, _, query = view.partition("?")
    if page in current_frame().pages:
        st.page_link(page_script(page), label=plain(view), query_params=dict(parse_qsl(query)))
