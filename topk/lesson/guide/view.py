"""The guide, or a single figure, on a page."""

from collections.abc import Callable
from typing import Any
from urllib.parse import parse_qsl

import streamlit as st

from topk.lesson.chapters import CHAPTERS
from topk.lesson.guide.chapter import as_json, chapter_links, load_chapter
from topk.lesson.guide.figures.frames import Figure
from topk.lesson.guide.markup import MarkupError
from topk.lesson.guide.standalone import STYLESHEETS, guide_html
from topk.resources import page_script
from topk.ui.components import component
from topk.ui.controls import Controls, Refusal
from topk.ui.downloads import download_button
from topk.ui.frame import current_frame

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
    clicks = _guide()(
        key="guide", data=data, on_chapter_change=turn_to_chapter, on_view_change=controls.touch
    )
    if isinstance(clicks.view, str):
        _open_view(clicks.view)


def show_figure(figure: Figure, key: str) -> None:
    """One figure in the guide's style, with no text around it."""
    data = {"html": '<figure data-figure="only"></figure>', "figures": as_json({"only": figure})}
    _guide()(key=key, data=data)


def download_guide() -> None:
    download_button("Download as one file", guide_html, "guide.html", "text/html")


def _guide() -> Callable[..., Any]:
    return component("guide", *STYLESHEETS)


def _open_view(link: str) -> None:
    """Switching within the session is far quicker than loading the address afresh."""
    page, _, query = link.partition("?")
    if page not in current_frame().pages:
        raise Refusal(f"The guide links to “/{page}”, which is not a page of this app.")
    st.switch_page(page_script(page), query_params=dict(parse_qsl(query)))
