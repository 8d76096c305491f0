"""Running a page: navigation and the frame around it."""

import runpy
from collections.abc import Mapping

import streamlit as st

from topk.draw.web.styles import stylesheets
from topk.hosts.app.components import load_shared_scripts
from topk.hosts.app.controls import Controls
from topk.hosts.app.frame import PageFrame, current_frame
from topk.lesson.claims.results import check_soon
from topk.lesson.contents import offered_pages
from topk.lesson.route import next_step_link
from topk.pagekit.entries import PageEntry, header_html, tab_title
from topk.pagekit.markup import block_html
from topk.pagekit.page import Refusal
from topk.support.resources import ASSETS, page_script


def run_page() -> None:
    """Run the page that the visitor asked for. The course's first is the home page."""
    pages = offered_pages()
    st.set_page_config(page_icon=str(ASSETS / "icon.svg"), layout="wide")
    page = _requested_page(pages)
    name = page.url_path or next(iter(pages))
    st.set_page_config(page_title=tab_title(pages[name]))
    st.html(f"<style>{stylesheets('app.css', 'header.css', 'text.css')}</style>")
    load_shared_scripts()
    st.container(key="header").html(header_html(pages, name))

    frame = PageFrame()
    controls = st.session_state["page.controls"] = Controls(name, pages[name].browser_parameters)
    try:
        page.run()
        controls.form.finish()
    except Refusal as refusal:
        frame.show_refusal(str(refusal))
    controls.publish()
    frame.show_notices([*controls.form.notices, *frame.notices])
    with st.container(horizontal=True, horizontal_alignment="right", key="next-page"):
        st.html(block_html(next_step_link(frame.step or name)), width="content")
    controls.session.keep_in_tab()
    if "claims" in pages:
        check_soon()


def open_page(title: str, lead: str) -> Controls:
    """Every page's first call: its heading, a sentence on what to look at, and its controls."""
    controls: Controls = st.session_state.pop("page.controls")
    frame = current_frame()
    frame.title.title(title, anchor=False, width="content")
    frame.show_lead(lead)
    return controls


def _requested_page(pages: Mapping[str, PageEntry]) -> st.Page:
    scripts = [
        st.Page(page_script(name), title=entry.title, url_path=name)
        for name, entry in pages.items()
    ]
    first = next(iter(pages))

    def run_home() -> None:
        runpy.run_path(page_script(first))

    # Streamlit gives the default page no path of its own, so "/" is a copy of the first page.
    home = st.Page(run_home, title=pages[first].title, default=True)
    return st.navigation([*scripts, home], position="hidden")
