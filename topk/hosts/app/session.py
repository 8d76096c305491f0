"""What the app keeps for one tab: the open page's request, the other pages, the visitor's list."""

import secrets
from collections.abc import Callable, Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass, field, replace
from typing import Any
from weakref import WeakValueDictionary

import streamlit as st

from topk.draw.web.scripts import script
from topk.hosts.app.address import Address
from topk.hosts.app.components import sent_on_reconnection
from topk.hosts.app.numbers.cached_reader import read_with_cache
from topk.pagekit.form import Form, holds_its_list
from topk.pagekit.own_list import OwnLists
from topk.pagekit.request import LeftPage, PageRequest

_LONGEST_STORED = 200_000  # characters of a page's state; a tab has room for a few million
# By name, for as long as Streamlit keeps them, which is two minutes after their tab has gone.
_sessions: "WeakValueDictionary[str, Session]" = WeakValueDictionary()


@dataclass
class Session:
    """A request is read again in each run until the visitor changes something.

    So a run that a click cuts short loses nothing, and a reconnection keeps the link's notices.
    """

    asked: PageRequest = field(default_factory=lambda: PageRequest(""))
    following: PageRequest | None = None  # takes its place at the next change, once it is answered
    touched: bool = False  # one of our widgets has caused this run
    own: OwnLists = field(default_factory=OwnLists)
    left: dict[str, LeftPage] = field(default_factory=dict)
    trials: dict[str, dict[Any, Any]] = field(default_factory=dict)  # measured, by distribution
    name: str = field(default_factory=secrets.token_hex)  # a secret that only its tab is told
    is_restored: bool = False  # from what the tab had stored
    has_given_list: bool = False  # if so, the tab's stored list is out of date

    def read(self, page: str, browser_parameters: Iterable[str], address: Address) -> Form:
        if not self.left and (stored := sent_on_reconnection()):
            self._restore(stored, page)
        if address.arriving:
            self.following = None
            self.asked = PageRequest(
                page,
                address.link | address.for_browser,
                left=self.left.get(page),
                begins_visit=address.begins_visit and not self.is_restored,
                from_same_page=address.visits > 1,
            )
        form = Form(self.asked, browser_parameters, self.own, read_with_cache)
        self.left[page] = form.left
        self.asked.request = None  # it lasts for one view
        return form

    def change(self) -> PageRequest:
        """From a callback: the next run's request, to which the callback may add."""
        self.touched = True
        self.asked, self.following = self.following or self.asked, None
        return self.asked

    def enter(self, name: str, value: object) -> None:
        asked = self.change()
        asked.assigned.pop(name, None)
        asked.entered.pop(name, None)  # their order matters to a list and its choices
        asked.entered[name] = value

    def assign(self, values: Mapping[str, object]) -> None:
        """Set parameters as a link with them would."""
        self.change().assigned.update({name: str(value) for name, value in values.items()})

    def request(self, request: object) -> None:
        self.change().request = request

    def keep_in_tab(self) -> None:
        """Call this at the end of every run. The tab returns what it gets to a new session."""
        _sessions[self.name] = self
        left = self.left[self.asked.page]
        data = {
            "session": self.name,
            "isRestored": self.is_restored,
            "own": self.own.link,
            "page": self.asked.page,
            "left": left if _is_short_text(left["state"].values()) else None,
        }
        _tab_component()(key="tab", data=data, on_restore_change=self._after_reload)

    def _after_reload(self) -> None:
        if stored := st.session_state["tab"].get("restore"):
            left = self._restore(stored, self.asked.page)
            self.asked = replace(self.asked, left=left, begins_visit=False)

    def _restore(self, stored: Mapping[str, Any], page: str) -> LeftPage | None:
        """Take over from the tab's last session, and return this page as it was left."""
        # After a reload the last session is still here, with what is too large for the tab.
        if earlier := _sessions.get(stored["session"]):
            own, pages = deepcopy((earlier.own, earlier.left))
            self.trials = earlier.trials
        else:
            own, pages = OwnLists.from_links(stored["own"]), stored["pages"]
        if not self.has_given_list:
            self.own = own
        self.is_restored = True
        self.left |= pages
        left = pages.get(page)
        if left and not stored["own"] and holds_its_list(left):  # too long to be stored apart
            left["own"] = self.own.mark
        return left


def current_session() -> Session:
    session: Session = st.session_state.setdefault("session", Session())
    return session


def _is_short_text(values: Iterable[Any]) -> bool:
    """Whether the tab can store these, which it cannot if they hold a file or a very long list."""
    return all(
        _is_short_text(value)
        if isinstance(value, tuple | list)
        else not isinstance(value, bytes) and len(str(value)) <= _LONGEST_STORED
        for value in values
    )


@st.cache_resource(show_spinner=False)
def _tab_component() -> Callable[..., Any]:
    js = f"{script('session.js')}\nexport default entry.keepInTab;"
    return st.components.v2.component("topk_tab", js=js)
