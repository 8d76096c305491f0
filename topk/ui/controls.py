"""Widgets whose values live in the address bar, so that any view can be sent as a link.

Streamlit's own `bind="query-params"` drops a bad value in silence and writes labels, not names,
into the link. Here a link is read once, on arrival; after that the widgets lead and the link
follows. Every widget of a page must come from here: a rerun that no widget of ours caused, under
a link that we did not write, is taken for the browser's Back button.
"""

from collections.abc import Callable, Mapping
from typing import Any, Literal, TypeVar

import streamlit as st

from topk.io.text import quoted
from topk.ui.text import plain

T = TypeVar("T")
PLAYER_SETTINGS = {"rest": ("ghosted", "hidden"), "stride": ("operation", "extraction")}
PLAYER_PARAMETERS = ("step", "extraction", *PLAYER_SETTINGS)  # kept up with no rerun


class Refusal(Exception):
    """Ends a page with a plain-text message that names the cause and the way out."""


class Controls:
    """One run's widgets. Each takes `name`, its parameter in the link; extras go to Streamlit."""

    def __init__(self, page: str) -> None:
        self.page = page
        self.notices: list[str] = []
        # The top of the page, which `open_page` fills and the page may add to.
        self.heading = st.container(horizontal=True, vertical_alignment="center", key="heading")
        self.title, self.lead = self.heading.empty(), self.heading.empty()
        self._notice_place = st.empty()
        self.refusal_place: Any = st  # the end of the page, unless that would be out of sight
        self._problems: list[str] = []
        self._view: dict[str, str] = {}
        state = st.session_state
        link = st.query_params.to_dict()
        self._for_player = {name: link.pop(name) for name in PLAYER_PARAMETERS if name in link}
        touched = state.pop("controls.touched", False)
        last_page, last_link = state.get("controls.link", (None, None))
        self.arriving = page != last_page or (not touched and link != last_link)
        if self.arriving:
            for key in [key for key in state if str(key).startswith(f"{page}.")]:
                del state[key]
            state["controls.link"] = (page, link)
            state["controls.unread"] = dict(link)
        else:
            self._for_player = {}
        self._link = link
        self._unread: dict[str, str] = state["controls.unread"]

    def key(self, name: str) -> str:
        return f"{self.page}.{name}"

    def assign(self, **values: object) -> None:
        """From a callback: set widgets as a link with these parameters would."""
        st.session_state["controls.unread"].update({k: str(v) for k, v in values.items()})
        self.touch()

    @staticmethod
    def touch() -> None:
        st.session_state["controls.touched"] = True

    def button(self, label: str, sets: Mapping[str, object] | None = None, **extras: Any) -> bool:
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
        """One key of `options`, which maps names to labels. The first is the usual default."""
        first = default if default is not None and default in options else next(iter(options))
        expected = "one of " + ", ".join(options) if len(options) <= 6 else "one of the choices"
        value = self.value(name, first, lambda text: text if text in options else None, expected)
        if value not in options:  # the options shrank
            value = st.session_state[self.key(name)] = first
        # The browser knows a choice by its label, so one that is relabelled must be sent again.
        known_as = self.key(f"{name}.labels")
        if st.session_state.get(known_as) != options:
            st.session_state[self.key(name)], st.session_state[known_as] = value, dict(options)
        wiring = {"format_func": lambda key: options.get(key, key), **self.wiring(name), **extras}
        if widget == "segments":
            st.segmented_control(label, list(options), required=True, **wiring)
        elif widget == "radio":
            st.radio(label, list(options), **wiring)
        elif widget == "slider":
            st.select_slider(label, list(options), **wiring)
        elif widget == "menu":
            st.selectbox(label, list(options), **wiring)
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
        """A whole number. A box keeps a bad one: call `require_valid` once all are drawn."""
        expected = f"a whole number from {low:,} to {high:,}"
        value = self.value(name, default, lambda text: _whole(text, low, high), expected)
        nearest = min(max(value, low), high)
        if widget == "box":
            st.number_input(label, step=1, **self.wiring(name), **extras)
            if value != nearest:
                self.object_to(f"“{label}” must be {expected}, not {value:,}. Try {nearest:,}.")
        else:
            st.session_state[self.key(name)] = nearest
            if widget == "slider" and low < high:
                st.slider(label, low, high, **self.wiring(name), **extras)
        self.remember(name, nearest)
        return nearest

    def toggle(self, name: str, label: str, default: bool = False, **extras: Any) -> bool:
        spellings = {"1": True, "true": True, "0": False, "false": False}
        value = self.value(name, default, lambda text: spellings.get(text.lower()), "1 or 0")
        st.toggle(label, **self.wiring(name), **extras)
        self.remember(name, int(value))
        return value

    def text_area(self, name: str, label: str, *, longest_link: int = 1500, **extras: Any) -> str:
        value = self.value(name, "", str, "text")
        st.text_area(label, **self.wiring(name), **extras)
        self.remember(name, value if len(value) <= longest_link else "")
        return value

    def value(self, name: str, default: T, parse: Callable[[str], T | None], expected: str) -> T:
        """A widget's value before it is drawn: from the link, else the session, else `default`."""
        state, key = st.session_state, self.key(name)
        if name in self._unread:
            text = self._unread.pop(name)
            parsed = parse(text)
            if parsed is None:
                self._reject(name, text, expected)
            state[key] = default if parsed is None else parsed
        elif state.get(key) is None:
            state[key] = default
        value: T = state[key]
        return value

    def wiring(self, name: str) -> dict[str, Any]:
        """What ties a Streamlit widget to its `value`."""
        return {"key": self.key(name), "on_change": self.touch}

    def remember(self, name: str, value: object) -> None:
        """Put a parameter in the link; an empty one is left out."""
        self._view.pop(name, None)
        if value != "":
            self._view[name] = str(value)

    def player_start(self, stops: list[int]) -> dict[str, int | str]:
        """The step that the link asks for, and the player's settings.

        `stops` are the steps that end each extraction, counting from the start at 0.
        """

        def asked(name: str, most: int) -> int:
            text = self._for_player.get(name, "0")
            if (number := _whole(text, 0, most)) is None:
                self._reject(name, text, f"a whole number from 0 to {most:,}")
            return number or 0

        extraction = asked("extraction", len(stops) - 2)
        step = stops[extraction - 1] + 1 if extraction else asked("step", stops[-1])
        start: dict[str, int | str] = {"step": step}
        for name, options in PLAYER_SETTINGS.items():
            text = self._for_player.get(name, options[0])
            if text not in options:
                self._reject(name, text, " or ".join(options))
            start[name] = text if text in options else options[0]
        return start

    def object_to(self, problem: str) -> None:
        """Hold a refusal until `require_valid`: a widget that is not drawn loses its value."""
        self._problems.append(problem)

    def require_valid(self) -> None:
        if self._problems:
            raise Refusal(" ".join(self._problems))

    def publish(self) -> None:
        """Write the view into the address bar. Call it early before a long job."""
        st.session_state["controls.link"] = (self.page, dict(self._view))
        if self._view != self._link:
            self._link = dict(self._view)
            st.query_params.from_dict({**self._view, **self._for_player})

    def show_notices(self, page_finished: bool) -> None:
        if self.arriving and page_finished and self._unread:
            names = ", ".join(quoted(name) for name in list(self._unread)[:5])
            self.notices.append(f"This view has no use for the link’s {names}.")
        self._unread.clear()
        if self.notices:
            self._notice_place.warning(
                "  \n".join(map(plain, self.notices)), icon=":material/info:"
            )

    def _reject(self, name: str, text: str, expected: str) -> None:
        self.notices.append(
            f"The link sets {name} to {quoted(text)}, but it must be {expected}. "
            "The usual value is shown instead."
        )


def _whole(text: str, low: int, high: int) -> int | None:
    try:
        number = int(text)
    except ValueError:
        return None
    return number if low <= number <= high else None
