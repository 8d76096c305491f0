"""Which numbers a view shows: the visitor's own, a link's, or the page's usual ones."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from topk.io.list_text import list_as_text
from topk.pagekit.entry import Entry
from topk.pagekit.numbers import from_link
from topk.pagekit.own_list import OwnLists
from topk.pagekit.parameters import Numbers
from topk.pagekit.request import PageRequest


class ListInView(NamedTuple):
    entry: Entry | None = None  # None for the page's usual numbers
    is_own: bool = False  # if so, it replaces the visitor's list as soon as it has been read


def own_or_usual(numbers: Numbers, own: OwnLists) -> ListInView:
    current = own.fitting(numbers.most)
    if current is None:
        return ListInView()
    entry, found = current.entry, current.numbers
    if numbers.files or found is None or (entry.line and not entry.choices):
        return ListInView(entry, is_own=True)
    # This page has no room for a file or a table.
    return ListInView(Entry(list_as_text(found.values, found.names)))


def linked(link: str, numbers: Numbers, own: OwnLists, asked: PageRequest) -> ListInView:
    """The list that the page's link, or a button, has set."""
    is_in_address = numbers.name not in asked.assigned
    if is_in_address and asked.from_same_page and link in own.earlier:
        own.current = own.earlier[link]  # Back or Forward over a change to their list
    if link == own.link:
        return own_or_usual(numbers, own)
    text = from_link(link, numbers.most) or link
    if text == numbers.usual:
        return ListInView()
    if is_in_address and asked.begins_visit:
        own.keep_if_plain(text)
    return ListInView(Entry(text))


def edited(shown: ListInView, name: str, entered: Mapping[str, Any], own: OwnLists) -> ListInView:
    """The list after the visitor's changes: text or a file as `name`, a choice as `name.option`."""
    for control, value in entered.items():
        parameter, _, option = control.partition(".")
        if parameter != name:
            continue
        if option:
            shown = ListInView(shown.entry and shown.entry.choosing(option, value), is_own=True)
        elif isinstance(value, Entry) or value.strip():
            shown = ListInView(value if isinstance(value, Entry) else Entry(value), is_own=True)
        elif shown.entry:
            own.remove(shown.entry)
            shown = ListInView()
    return shown


def to_state(shown: ListInView, own: OwnLists) -> ListInView:
    """The visitor's file is left out, so that no closed page keeps it after they remove it."""
    if own.current and own.current.entry.filename and own.current.entry == shown.entry:
        return ListInView(is_own=True)
    return shown


def from_state(stored: Sequence[Any], own: OwnLists) -> ListInView:
    """`stored` is what `to_state` returned, and may have been through JSON."""
    entry, is_own = stored
    if entry:
        return ListInView(Entry(*entry), is_own)
    return ListInView(own.current.entry, True) if is_own and own.current else ListInView()
