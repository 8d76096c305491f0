"""The places around a page's body: its heading, its notices and its refusal."""

from collections.abc import Sequence
from typing import Any

import streamlit as st

from topk.hosts.app.text import plain
from topk.pagekit.markup import line_html


class PageFrame:
    """Made once in each run, before the page's script. A page may add to its places."""

    def __init__(self) -> None:
        self.heading = st.container(horizontal=True, vertical_alignment="center", key="heading")
        self.title = self.heading.empty()
        self.lead = self.heading.empty()
        self.notice_place = st.empty()
        self.notices: list[str] = []  # the page's own, beside those about its link
        self.refusal_place: Any = st  # the end of the page, unless that would be out of sight
        self.step = ""  # the view's name on the route, if that is not the page's
        st.session_state["page.frame"] = self

    def show_lead(self, markdown: str) -> None:
        self.lead.html(f'<p class="text lead">{line_html(markdown)}</p>')

    def show_notices(self, notices: Sequence[str]) -> None:
        if notices:
            self.notice_place.warning("  \n".join(map(plain, notices)), icon=":material/info:")

    def show_refusal(self, message: str) -> None:
        self.refusal_place.error(plain(message), icon=":material/error:")


def current_frame() -> PageFrame:
    frame: PageFrame = st.session_state["page.frame"]
    return frame
