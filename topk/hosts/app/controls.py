"""Widgets whose values live in the address bar, so that any view can be sent as a link.

A link is read once, on arrival. After that the widgets hold the values, and the link is written
from them. Streamlit's own `bind="query-params"` is not used, because it ignores a bad value
without a message, and writes an option's label into the link in place of its name.

Every widget of a page must come from here, or call `Controls.touch`. That is how a click is told
from the Back button: see topk/hosts/app/address.py.

Each widget is also given its current value as its default. Streamlit sends a value only in the run
that sets it, so a widget that the browser draws later, as in a popover, would otherwise miss it.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Literal, TypeVar

import streamlit as st

from topk.hosts.app.address import Address
from topk.pagekit.page import Refusal
from topk.pagekit.parameters import Integer, unusable, unused

T = TypeVar("T")


class Controls:
    """The widgets of one run of a page.

    Each method's `name` is the widget's parameter in the link, and its `extras` go to Streamlit.
    """

    def __init__(self, page: str, browser_parameters: Iterable[str] = ()) -> None:
        self.page = page
        self.notices: list[str] = []
        self._problems: list[str] = []
        self._view: dict[str, str] = {}
        self._key_suffix = ""
        self._already_read: set[str] = set()
        self._kept: set[str] = set()
        state = st.session_state
        self._address = Address(page, browser_parameters, state.pop("controls.touched", False))
        self.arriving = self._address.arriving  # this run opens a link
        self.begins_visit = self._address.begins_visit  # and that link is the session's first
        self.visits = self._address.visits  # how many links to this page have been opened in a row
        if self.arriving:
            for key in [key for key in state if str(key).startswith(f"{page}.")]:
                del state[key]
            state["controls.unread"] = dict(self._address.link)
            state["controls.values"] = {}
        self._unread: dict[str, str] = state["controls.unread"]
        # Streamlit forgets a widget that a run did not draw, even if a typo cut that run short.
        self._last_values: dict[str, Any] = state["controls.values"]

    def key(self, name: str) -> str:
        """A key in the session's state, which is deleted whenever a link is opened."""
        return f"{self.page}.{name}{self._key_suffix}"

    @contextmanager
    def popover(self, label: str, **extras: Any) -> Iterator[None]:
        """Use this in place of `st.popover` around widgets whose values are in the link.

        A closed popover's widgets miss the values that Back sets, and would report their old ones
        with the next click. So they get new keys each time that a link to this page is opened.
        """
        self._key_suffix = f".{self.visits}"
        try:
            with st.popover(label, **extras):
                yield
        finally:
            self._key_suffix = ""

    def override(self, name: str, value: object) -> None:
        """Set a widget that has not been drawn yet in this run."""
        st.session_state[self.key(name)] = value

    def assign(self, **values: object) -> None:
        """From a callback: set widgets as a link with these parameters would."""
        st.session_state["controls.unread"].update({k: str(v) for k, v in values.items()})
        self.touch()

    @staticmethod
    def touch() -> None:
        """From a callback: note that one of our widgets caused this rerun."""
        st.session_state["controls.touched"] = True

    def button(self, label: str, sets: Mapping[str, object] | None = None, **extras: Any) -> bool:
        """A button. A click gives the widgets named in `sets` those values."""
        return st.button(label, on_click=lambda: self.assign(**(sets or {})), **extras)

    def choice(
        self,
        name: str,
        label: str,
        options: Mapping[str, str],
        default: str | None = None,
        *,
        widget: Literal["menu", "segments", "radio", "slider", "none"] = "menu",
        **extras: Any,
    ) -> str:
        """One key of `options`, which maps names to labels. The default is the first."""
        if default is None or default not in options:
            default = next(iter(options))
        expected = "one of the choices"
        if len(options) <= 6:
            expected = "one of " + ", ".join(options)
        value = self.value(name, default, lambda text: text if text in options else None, expected)
        if value not in options:  # it was an option in the last run
            value = st.session_state[self.key(name)] = default
        # The browser knows a choice by its label, so one that is relabelled must be sent again.
        known_as = self.key(f"{name}.labels")
        if st.session_state.get(known_as) != options:
            st.session_state[self.key(name)], st.session_state[known_as] = value, dict(options)
        wiring = {"format_func": lambda key: options.get(key, key), **self.wiring(name), **extras}
        _draw_choice(widget, label, list(options), value, wiring)
        self.remember(name, value)
        return value

    def integer(
        self,
        name: str,
        label: str,
        low: int,
        high: int,
        default: int,
        *,
        widget: Literal["box", "slider", "none"] = "box",
        **extras: Any,
    ) -> int:
        """A whole number within the bounds.

        A box lets the visitor type one outside them. Then the nearest valid number is returned,
        and `require_valid` refuses the page.
        """
        bounds = Integer(name, label, low, high, default)
        value = self.value(name, default, bounds.parse, bounds.expected)
        nearest = bounds.nearest(value)
        if widget == "box":
            st.number_input(label, value=value, step=1, **self.wiring(name), **extras)
            if value != nearest:
                self.object_to(bounds.out_of_range(value))
        else:
            st.session_state[self.key(name)] = nearest
            if widget == "slider" and low < high:
                st.slider(label, low, high, nearest, **self.wiring(name), **extras)
        self.remember(name, nearest)
        return nearest

    def toggle(self, name: str, label: str, default: bool = False, **extras: Any) -> bool:
        spellings = {"1": True, "true": True, "0": False, "false": False}
        value = self.value(name, default, lambda text: spellings.get(text.lower()), "1 or 0")
        st.toggle(label, value, **self.wiring(name), **extras)
        self.remember(name, int(value))
        return value

    def text_area(self, name: str, label: str, *, longest_link: int = 1500, **extras: Any) -> str:
        value = self.value(name, "", str, "text")
        st.text_area(label, value, **self.wiring(name), **extras)
        self.remember(name, value if len(value) <= longest_link else "")
        return value

    def value(self, name: str, default: T, parse: Callable[[str], T | None], expected: str) -> T:
        """A widget's value before it is drawn: from the link, else the session, else `default`."""
        state, key = st.session_state, self.key(name)
        if name in self._unread:
            parsed = self.take(name, parse, expected)
            state[key] = default if parsed is None else parsed
        elif state.get(key) is None:
            state[key] = self._last_values.get(name, default)
        elif self._address.after_reconnection and name not in self._already_read:
            # A new session first shows the link's value, and only then gets the click that was
            # waiting. Assigning the value sends it to the browser again.
            state[key] = state[key]
        self._already_read.add(name)
        value: T = state[key]
        self._last_values[name] = value
        return value

    def take(self, name: str, parse: Callable[[str], T | None], expected: str) -> T | None:
        """What a link or `assign` has just set `name` to, if anything that can be used."""
        if name not in self._unread:
            return None
        text = self._unread.pop(name)
        parsed = parse(text)
        if parsed is None:
            self._reject(name, text, expected)
        return parsed

    def keep(self, *names: str) -> None:
        """These widgets keep their values even if this run does not draw them."""
        self._kept.update(names)

    def holding(self, name: str, value: T, on_change: Callable[[T], None]) -> dict[str, Any]:
        """The arguments for a widget whose value is kept elsewhere, and is not in the link."""
        state, key = st.session_state, self.key(name)
        if state.get(key) != value or self._address.after_reconnection:
            state[key] = value

        def changed() -> None:
            on_change(state[key])
            self.touch()

        return {"key": key, "on_change": changed}

    def wiring(self, name: str) -> dict[str, Any]:
        """The arguments that connect any Streamlit widget to `value(name, ...)`."""
        return {"key": self.key(name), "on_change": self.touch}

    def remember(self, name: str, value: object) -> None:
        """Put a parameter in the link; an empty one is left out."""
        self._view.pop(name, None)
        if value != "":
            self._view[name] = str(value)

    def browser_value(
        self, name: str, default: T, parse: Callable[[str], T | None], expected: str
    ) -> T:
        """A parameter that our JavaScript keeps in the address. After arrival it is `default`."""
        if name not in self._address.for_browser:
            return default
        text = self._address.for_browser[name]
        parsed = parse(text)
        if parsed is None:
            self._reject(name, text, expected)
            return default
        return parsed

    def object_to(self, problem: str) -> None:
        """Note bad input, for `require_valid` to refuse once all the widgets are drawn.

        Refusing at once would skip the later widgets, and Streamlit forgets their values.
        """
        self._problems.append(problem)

    def require_valid(self) -> None:
        if self._problems:
            raise Refusal(" ".join(self._problems))

    def publish(self) -> None:
        """Write the view into the address bar. Call it early before a long job."""
        self._address.show(self._view)

    def final_notices(self, page_finished: bool) -> list[str]:
        """All notices of this run, with one about any parameters that nothing has read."""
        if not page_finished:  # the widgets that it did not reach keep their values
            return self.notices
        for name in set(self._last_values) - self._already_read - self._kept:
            del self._last_values[name]
        if self.arriving and self._unread:
            self.notices.append(unused(list(self._unread)))
        self._unread.clear()
        return self.notices

    def _reject(self, name: str, text: str, expected: str) -> None:
        self.notices.append(unusable(name, text, expected))


def _draw_choice(
    widget: str, label: str, options: list[str], value: str, arguments: dict[str, Any]
) -> None:
    if widget == "segments":
        st.segmented_control(label, options, default=value, required=True, **arguments)
    elif widget == "radio":
        st.radio(label, options, options.index(value), **arguments)
    elif widget == "slider":
        st.select_slider(label, options, value, **arguments)
    elif widget == "menu":
        st.selectbox(label, options, options.index(value), **arguments)
