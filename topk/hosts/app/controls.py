"""Streamlit's widgets for a page's parameters. topk/pagekit/form.py decides their values.

Streamlit's own `bind="query-params"` is not used, because it ignores a bad value without a message,
and writes an option's label into the link in place of its name.

Every widget of a page must come from here, or call `Session.change`. That is how a click is told
from the Back button: see topk/hosts/app/address.py.

Each widget is also given its current value as its default. Streamlit sends a value only in the run
that sets it, so a widget that the browser draws later, as in a popover, would otherwise miss it.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

import streamlit as st

from topk.hosts.app.address import Address
from topk.hosts.app.session import current_session
from topk.pagekit.parameters import (
    Button,
    Choice,
    Integer,
    Menu,
    Parameter,
    Switch,
    TextArea,
    TextLine,
)
from topk.pagekit.request import PageRequest

T = TypeVar("T")


class Controls:
    """The widgets of one run of a page. `extras` go to Streamlit."""

    def __init__(self, page: str, browser_parameters: Iterable[str] = ()) -> None:
        self.page = page
        self.session = current_session()
        self._address = Address(page, browser_parameters, self.session.touched)
        self.session.touched = False
        self._key_suffix = ""
        if self._address.arriving:
            for key in [key for key in st.session_state if str(key).startswith(f"{page}.")]:
                del st.session_state[key]
        self.form = self.session.read(page, browser_parameters, self._address)

    def key(self, name: str) -> str:
        """A key in the session's state, which is deleted whenever a link is opened."""
        return f"{self.page}.{name}{self._key_suffix}"

    @contextmanager
    def popover(self, label: str, **extras: Any) -> Iterator[None]:
        """Use this in place of `st.popover` around widgets whose values are in the link.

        A closed popover's widgets miss the values that Back sets, and would report their old ones
        with the next click. So they get new keys each time that a link to this page is opened.
        """
        self._key_suffix = f".{self._address.visits}"
        try:
            with st.popover(label, **extras):
                yield
        finally:
            self._key_suffix = ""

    def show(self, parameter: Parameter, **extras: Any) -> Any:
        """Draw a parameter's widget, and return its value. A list has `numbers_input` instead."""
        value = self.form.read(parameter)
        if width := getattr(parameter, "width", None):
            extras["width"] = width
        match parameter:
            case Choice():
                self._choice(parameter, value, extras)
            case Integer():
                self._integer(parameter, extras)
            case Switch(name, label):
                st.toggle(label, value, **self._wiring(name, value), **extras)
            case TextLine() | TextArea():
                self._text(parameter, extras)
            case Button(name, label, sets):
                self.button(
                    label, sets, key=name, type="primary" if parameter.primary else "secondary"
                )
            case Menu():
                self._menu(parameter)
        return value

    def button(self, label: str, sets: Mapping[str, object] | None = None, **extras: Any) -> bool:
        """A button. A click gives the parameters named in `sets` those values."""
        return st.button(label, on_click=self.session.assign, args=(sets or {},), **extras)

    def holding(
        self, name: str, value: T | None, on_change: Callable[[T], object]
    ) -> dict[str, Any]:
        """The arguments that make any widget show `value`, and report the visitor's changes.

        With None, it keeps what it has in the browser.
        """
        state, key = st.session_state, self.key(name)
        # Assigning sends the value to the browser, which would interrupt typing if done each time.
        # A new session first shows the link's value, and only then gets the click that was waiting.
        if value is not None and (state.get(key) != value or self._address.after_reconnection):
            state[key] = value
        return {"key": key, "on_change": lambda: on_change(st.session_state[key])}

    def publish(self) -> None:
        """Write the view into the address bar. Call it once every parameter has been read."""
        link, view = self._address.link, self.form.address
        # After a reload, the tab has yet to send the list that the link could not hold.
        awaits_list = self.session.asked.begins_visit and "omitted" in link.keys() - view.keys()
        self._address.show(link if awaits_list else view)
        self.session.following = PageRequest(self.page, self.form.values.link, self.form.state)

    def _wiring(self, name: str, value: object) -> dict[str, Any]:
        def enter(new: object) -> None:
            self.session.enter(name, "" if new is None else str(new))

        return self.holding(name, value, enter)

    def _choice(self, choice: Choice, value: str, extras: dict[str, Any]) -> None:
        if choice.widget == "none":
            return
        name, label, labels = choice.name, choice.label, dict(choice.options)
        # The browser knows a choice by its label, so one that is relabelled must be sent again.
        known_as = self.key(f"{name}.labels")
        if st.session_state.get(known_as) != labels:
            st.session_state[self.key(name)], st.session_state[known_as] = value, labels
        extras |= {"format_func": lambda key: labels.get(key, key), **self._wiring(name, value)}
        if not choice.show_label or choice.widget == "tabs":
            extras["label_visibility"] = "collapsed"
        options = list(labels)
        if choice.widget == "menu":
            st.selectbox(label, options, options.index(value), **extras)
        else:
            wrap = choice.widget == "segments"
            st.segmented_control(label, options, default=value, required=True, wrap=wrap, **extras)

    def _integer(self, integer: Integer, extras: dict[str, Any]) -> None:
        """A box keeps a number that is out of bounds, while the page says what is wrong with it."""
        name, label, text = integer.name, integer.label, self.form.state[integer.name]
        shown = int(text) if text.removeprefix("-").isdecimal() else integer.usual
        if integer.widget == "box":
            st.number_input(label, value=shown, step=1, **self._wiring(name, shown), **extras)
        elif integer.widget == "slider" and integer.low < integer.high:
            st.slider(
                label, integer.low, integer.high, shown, **self._wiring(name, shown), **extras
            )

    def _text(self, box: TextLine | TextArea, extras: dict[str, Any]) -> None:
        text = self.form.state[box.name]
        extras |= self._wiring(box.name, text)
        if isinstance(box, TextLine):
            st.text_input(box.label, text, **extras)
        else:
            st.text_area(
                box.label, text, box.height, box.most, placeholder=box.placeholder, **extras
            )

    def _menu(self, menu: Menu) -> None:
        def load() -> None:
            self.session.assign(menu.entries[st.session_state[menu.name]])

        st.menu_button(menu.label, list(menu.entries), key=menu.name, on_click=load)
