"""A declared page, drawn with Streamlit's widgets. assets/js/site draws the same for the site."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from topk.hosts.app.components import show_component
from topk.hosts.app.controls import Controls
from topk.hosts.app.downloads import download_button
from topk.hosts.app.frame import current_frame
from topk.hosts.app.jobs import queued_job
from topk.hosts.app.numbers.input import numbers_input
from topk.hosts.app.page import open_page
from topk.hosts.app.phone import fold_on_phone
from topk.hosts.app.served_files import runtime_address
from topk.pagekit.markup import block_html
from topk.pagekit.page import Block, Component, Download, Exports, Page, Text, View
from topk.pagekit.parameters import Hidden, Numbers, Values


def show_page(page: Page) -> None:
    controls = open_page(page.title, page.lead)
    frame = current_frame()
    places = _lay_out(page, controls)
    frame.refusal_place = places.get(page.refusal_place or "", frame.refusal_place)

    for place, text in page.fixed.items():
        places[place].html(block_html(text))

    form = controls.form
    values = form.values
    values.runtime = runtime_address() if page.runs_python else None
    for parameter in values.declared(page.parameters):
        if isinstance(parameter, Hidden):
            form.read(parameter)
            continue
        with places[parameter.place]:
            if isinstance(parameter, Numbers):
                numbers_input(controls, parameter)
            else:
                controls.show(parameter)
    form.require_valid()

    view = _view_in_turn(page, controls, values)
    frame.notices += view.notices
    frame.step = view.step
    frame.show_lead(view.lead or page.lead)
    for place, blocks in view.blocks.items():
        with places[place]:
            _draw_blocks(page, controls, place, blocks)


def _view_in_turn(page: Page, controls: Controls, values: Values) -> View:
    """A slow view is queued the first time. After that, its page has it cached."""
    key, wanted = controls.key("queued-view"), repr(values.chosen)
    if not page.is_slow(values) or st.session_state.get(key) == wanted:
        return page.view(values)
    with current_frame().notice_place.container(), queued_job(), st.spinner("Working…"):
        view = page.view(values)
    st.session_state[key] = wanted
    return view


def _lay_out(page: Page, controls: Controls) -> dict[str, DeltaGenerator]:
    """Every place is a row that wraps. app.css gives text and components a line each."""
    row: dict[str, Any] = {"horizontal": True, "vertical_alignment": "bottom", "gap": "xsmall"}
    with current_frame().heading:
        if page.folded:
            fold_on_phone(controls, *(f"place-{name}" for name in page.folded))
        places = {"actions": st.container(width="content", key="place-actions", **row)}
    for columns in page.layout:
        weights = [column.weight for column in columns]
        parents = st.columns(weights, gap="small") if len(columns) > 1 else [st.container()]
        for column, parent in zip(columns, parents, strict=True):
            places |= {name: parent.container(key=f"place-{name}", **row) for name in column.places}
    return places


def _draw_blocks(page: Page, controls: Controls, place: str, blocks: Sequence[Block]) -> None:
    session = controls.session
    seen: Counter[str] = Counter()
    for block in blocks:
        if isinstance(block, Component):
            seen[block.folder] += 1
            key = f"block-{controls.page}-{place}-{block.folder}-{seen[block.folder]}"
            stylesheets = page.components[block.folder]
            show_component(block, key, *stylesheets, set=session.assign, request=session.request)
        elif isinstance(block, Download):
            download_button(*block)
        elif isinstance(block, Exports):
            with st.popover("Export", icon=":material/download:"):
                if block.note:
                    st.html(block_html(Text(block.note, "caption")))
                for download in block.downloads:
                    download_button(*download, icon=None, width="stretch")
        else:
            st.html(block_html(block), width="content" if place == "actions" else "stretch")
