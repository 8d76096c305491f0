"""A declared page, drawn with Streamlit's widgets. assets/js/site draws the same for the site."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from topk.hosts.app.components import runtime_address, show_component
from topk.hosts.app.controls import Controls
from topk.hosts.app.downloads import download_button
from topk.hosts.app.frame import current_frame
from topk.hosts.app.jobs import queued_job
from topk.hosts.app.numbers import numbers_input, own_numbers
from topk.hosts.app.page import open_page
from topk.hosts.app.phone import fold_on_phone
from topk.io.read import NumberList
from topk.pagekit.markup import block_html
from topk.pagekit.page import Block, Component, Download, Page, View
from topk.pagekit.parameters import (
    MOST_OWN,
    Button,
    Choice,
    Control,
    Hidden,
    Integer,
    Menu,
    Numbers,
    Switch,
    TextArea,
    Values,
)


def show_page(page: Page) -> None:
    controls = open_page(page.title, page.lead)
    frame = current_frame()
    places = _lay_out(page, controls)
    frame.refusal_place = places.get(page.refusal_place or "", frame.refusal_place)

    for place, text in page.fixed.items():
        places[place].html(block_html(text))

    values = _before_any_choice(page, controls)
    for parameter in values.declared(page.parameters):
        if isinstance(parameter, Hidden):
            values.chosen[parameter.name] = _read_hidden(controls, parameter)
        else:
            with places[parameter.place]:
                values.chosen[parameter.name] = _draw_control(controls, parameter)
        if isinstance(parameter, Numbers):
            values.own = own_numbers(MOST_OWN)  # they may just have been typed
    controls.require_valid()

    view = _view_in_turn(page, controls, values)
    controls.notices += [*values.notices, *view.notices]
    frame.next_page_parameters.update(view.next_parameters)
    frame.show_lead(view.lead or page.lead)
    for place, blocks in view.blocks.items():
        with places[place]:
            _draw_blocks(page, controls, place, blocks)


def _view_in_turn(page: Page, controls: Controls, values: Values) -> View:
    """A slow view is queued the first time. After that, its page has it cached."""
    key, wanted = controls.key("queued-view"), repr(values.chosen)
    if not page.is_slow(values) or st.session_state.get(key) == wanted:
        return page.view(values)
    with current_frame().notice_place, queued_job():
        view = page.view(values)
    st.session_state[key] = wanted
    return view


def _lay_out(page: Page, controls: Controls) -> dict[str, DeltaGenerator]:
    """Every place is a row that wraps. places.css gives text and components a line each."""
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


def _before_any_choice(page: Page, controls: Controls) -> Values:
    state, link_key = st.session_state, controls.key("opening-link")
    for_browser = {}
    if controls.arriving:
        link = state[link_key] = st.query_params.to_dict()
        names = current_frame().pages[controls.page].browser_parameters
        for_browser = {name: link.pop(name) for name in names if name in link}
    return Values(
        link=state.get(link_key, {}),
        for_browser=for_browser,
        own=own_numbers(MOST_OWN),
        request=state.pop(controls.key("request"), None),
        runtime=runtime_address() if page.runs_python else None,
    )


def _read_hidden(controls: Controls, hidden: Hidden) -> str:
    if controls.arriving and not hidden.in_link:
        return hidden.usual
    text = controls.value(hidden.name, hidden.usual, hidden.parse, hidden.expected)
    controls.remember(hidden.name, text if hidden.in_link else "")
    return text


def _draw_control(controls: Controls, control: Control) -> object:
    name, label = control.name, control.label
    size: dict[str, Any] = {"width": control.width} if control.width else {}
    match control:
        case Choice():
            return _draw_choice(controls, control, size)
        case Integer(low=low, high=high, usual=usual, widget=widget):
            return controls.integer(name, label, low, high, usual, widget=widget, **size)
        case Switch(usual=usual):
            return controls.toggle(name, label, usual, **size)
        case Numbers(usual=usual, most=most, files=files):
            found = numbers_input(controls, default=usual, most=most, files=files, line=True)
            return NumberList(found.values, found.names)
        case TextArea(placeholder=placeholder, most=most, height=height):
            size |= {"placeholder": placeholder, "max_chars": most, "height": height}
            return controls.text_area(name, label, longest_link=control.longest_link, **size)
        case Button(sets=sets, primary=primary):
            controls.button(label, sets, type="primary" if primary else "secondary", key=name)
        case Menu(entries=entries):
            load = partial(_load_entry, controls, name, entries)
            st.menu_button(label, list(entries), key=name, on_click=load)
    return None


def _draw_choice(controls: Controls, choice: Choice, extras: dict[str, Any]) -> str:
    if not choice.show_label or choice.widget == "tabs":
        extras["label_visibility"] = "collapsed"
    if choice.widget in ("segments", "tabs"):
        extras["wrap"] = choice.widget == "segments"
    widget = "segments" if choice.widget == "tabs" else choice.widget
    value = controls.choice(
        choice.name, choice.label, choice.options, choice.usual, widget=widget, **extras
    )
    if value in choice.unlinked:
        controls.remember(choice.name, "")
    return value


def _load_entry(controls: Controls, key: str, entries: Mapping[str, Mapping[str, object]]) -> None:
    _assign(controls, entries[st.session_state[key]])


def _assign(controls: Controls, changes: object) -> None:
    if isinstance(changes, Mapping):
        controls.assign(**changes)


def _draw_blocks(page: Page, controls: Controls, place: str, blocks: Sequence[Block]) -> None:
    def keep_request(request: object) -> None:
        st.session_state[controls.key("request")] = request
        controls.touch()

    seen: Counter[str] = Counter()
    for block in blocks:
        if isinstance(block, Component):
            seen[block.folder] += 1
            key = f"block-{controls.page}-{place}-{block.folder}-{seen[block.folder]}"
            stylesheets = page.components[block.folder]
            assign = partial(_assign, controls)
            show_component(block, key, *stylesheets, set=assign, request=keep_request)
        elif isinstance(block, Download):
            download_button(*block)
        else:
            st.html(block_html(block), width="content" if place == "actions" else "stretch")
