"""The visitor's own list, which follows them from page to page with its file and their choices.

A list is their own if they typed or uploaded it, or if it was in the address that began their
visit. The numbers of an example, or of a link inside the app, never replace it.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import streamlit as st

from topk.draw.web.scripts import script
from topk.hosts.app.numbers.entry import Entry
from topk.io.read import InputError, NumberList, read_text
from topk.pagekit.numbers import LONGEST_LINK, MOST_LINKED, from_link, to_link
from topk.support.money import with_cents

_MOST_EARLIER = 50


class OwnList(NamedTuple):
    entry: Entry
    length: int
    link: str  # empty if it is too long for one
    listed: NumberList | None  # None for a long list, which only the bounded cache may hold

    @property
    def is_short_text(self) -> bool:
        return bool(self.link) and not self.entry.filename


@dataclass
class OwnLists:
    """One visitor's list, and the others of theirs that they may come back to."""

    current: OwnList | None = None
    earlier: dict[str, OwnList] = field(default_factory=dict)  # by link, for Back and Forward
    unfinished: dict[str, Entry] = field(default_factory=dict)  # by page: not yet readable
    settled: bool = False  # by the visitor or their tab, so the first address no longer counts

    def keep(self, entry: Entry, found: NumberList) -> None:
        self.unfinished = {}
        if self.current is None or self.current.entry.key != entry.key:
            listed = None
            if len(found.values) <= MOST_LINKED:
                listed = NumberList(with_cents(found.values), found.names)
            self._replace(OwnList(entry, len(found.values), to_link(found), listed))

    def keep_if_plain(self, text: str) -> None:
        """Keep short text at once, if it reads with no question."""
        if len(text) <= 2 * LONGEST_LINK:  # a link's list gains a space after each comma
            with suppress(InputError):
                self.keep(Entry(text), read_text(text))

    def remove(self, entry: Entry) -> None:
        self.unfinished = {}
        if self.current and self.current.entry.fingerprint == entry.fingerprint:
            self._replace(None)

    def _replace(self, new: OwnList | None) -> None:
        """Back may undo typing or a choice. It never undoes a file, which that would lose."""
        is_short_text = new is None or new.is_short_text
        self.earlier = {
            link: old
            for link, old in list(self.earlier.items())[-_MOST_EARLIER:]
            if (is_short_text and old.is_short_text)
            or (new and old.entry.fingerprint == new.entry.fingerprint)
        }
        self.current = new
        if new and new.link:
            self.earlier[new.link] = new


def own_lists() -> OwnLists:
    lists: OwnLists = st.session_state.setdefault("numbers.own", OwnLists())
    return lists


def own_count() -> int:
    """How many numbers of their own this visitor has."""
    own = own_lists().current
    return own.length if own else 0


def own_numbers(most: int) -> NumberList | None:
    """The visitor's own list, unless it has over `most` numbers. `most` is at most 2,000."""
    own = own_lists().current
    return own.listed if own and own.length <= most else None


def keep_in_tab() -> None:
    """Call this at the end of every run. The tab then returns the list to a new session."""
    lists = own_lists()
    data = {"values": lists.current.link if lists.current else "", "settled": lists.settled}
    _tab_component()(key="own-numbers", data=data, on_restore_change=_restore)


def _restore() -> None:
    lists, stored = own_lists(), st.session_state["own-numbers"].get("restore")
    if stored and not lists.settled:
        restored = st.session_state["numbers.own"] = OwnLists(settled=True)
        restored.keep_if_plain(from_link(stored["values"][:LONGEST_LINK], MOST_LINKED) or "")


@st.cache_resource(show_spinner=False)
def _tab_component() -> Callable[..., Any]:
    js = f"{script('own-numbers.js')}\nexport default entry.keepInTab;"
    return st.components.v2.component("topk_own_numbers", js=js)
