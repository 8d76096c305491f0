"""Which numbers a view shows: the visitor's own, a link's, or the page's usual ones."""

from dataclasses import dataclass

import streamlit as st

from topk.hosts.app.controls import Controls
from topk.hosts.app.numbers.entry import Entry
from topk.hosts.app.numbers.own import OwnList, own_lists
from topk.io.list_text import list_as_text
from topk.pagekit.numbers import expected_list, from_link, omitted_notice
from topk.pagekit.parameters import whole_number


@dataclass
class NumbersInView:
    """The numbers of one view. The methods are for its widgets' callbacks."""

    entry: Entry | None = None  # None for the page's usual numbers
    is_own: bool = False  # if so, it replaces the visitor's list as soon as it has been read

    def give(self, entry: Entry) -> None:
        self.entry, self.is_own = entry, True
        own_lists().settled = True
        Controls.touch()

    def give_text(self, text: str) -> None:
        if self.entry and not text.strip():
            own_lists().remove(self.entry)
        own_lists().keep_if_plain(text)  # now, as a click on a link may cut this run short
        self.give(Entry(text))

    def remove(self) -> None:
        if self.entry:
            own_lists().remove(self.entry)
        self.entry, self.is_own = None, False
        Controls.touch()


def shown_numbers(controls: Controls, default: str, most: int, *, files: bool) -> NumbersInView:
    """What this view showed in its last run, unless a link or `assign` has changed that."""

    def parse(link: str) -> tuple[str, str] | None:
        text = from_link(link, most)
        return None if text is None else (link, text)

    linked = controls.take("values", parse, expected_list(most))
    omitted = controls.take("omitted", lambda text: whole_number(text, 0, 10**8), "a count")
    state, key = st.session_state, controls.key("numbers-shown")
    if linked:
        state[key] = _linked(controls, *linked, default, files=files)
    elif key not in state:
        state[key] = _unlinked(controls, most, omitted, files=files)
    shown: NumbersInView = state[key]
    return shown


def shown_entry(controls: Controls) -> Entry | None:
    """What `numbers_input` has just read, or None for its default."""
    shown: NumbersInView = st.session_state[controls.key("numbers-shown")]
    return shown.entry


def _linked(
    controls: Controls, link: str, text: str, default: str, *, files: bool
) -> NumbersInView:
    lists = own_lists()
    if controls.arriving and controls.visits > 1 and link in lists.earlier:
        lists.current = lists.earlier[link]  # Back or Forward over a change to their list
    if lists.current and lists.current.link == link:
        return _showing(lists.current, files=files)
    if text == default:
        return NumbersInView()
    if controls.begins_visit and not lists.settled:
        lists.keep_if_plain(text)
    return NumbersInView(Entry(text))


def _unlinked(controls: Controls, most: int, omitted: int | None, *, files: bool) -> NumbersInView:
    lists = own_lists()
    own = lists.current if lists.current and lists.current.length <= most else None
    if omitted and not (own and own.length == omitted):
        controls.notices.append(omitted_notice(omitted))
        return NumbersInView()
    if not omitted and controls.page in lists.unfinished:
        return NumbersInView(lists.unfinished[controls.page], is_own=True)
    return _showing(own, files=files) if own else NumbersInView()


def _showing(own: OwnList, *, files: bool) -> NumbersInView:
    if files or own.listed is None or (own.entry.line and not own.entry.choices):
        return NumbersInView(own.entry, is_own=True)
    return NumbersInView(
        Entry(list_as_text(own.listed.values, own.listed.names))
    )  # this page has no room for a file or a table
