"""The widgets that take a list of numbers: a box to type in, and one for a file or a table."""

from contextlib import nullcontext
from dataclasses import replace

import streamlit as st

from topk.hosts.app.controls import Controls
from topk.hosts.app.frame import current_frame
from topk.hosts.app.numbers.entry import Entry
from topk.hosts.app.numbers.imports import offer_imports
from topk.hosts.app.numbers.in_view import NumbersInView, shown_numbers
from topk.hosts.app.numbers.own import own_lists
from topk.hosts.app.numbers.prompts import Prompts
from topk.io.list_text import list_as_text
from topk.io.read import NumberList, read_text
from topk.pagekit.numbers import TOO_LONG_FOR_LINK, to_link, too_many
from topk.support.money import with_cents


def numbers_input(
    controls: Controls, *, default: str, most: int, files: bool, line: bool = False
) -> NumberList:
    """At most `most` numbers: the link's `values`, else the visitor's own, else `default`.

    Bad input stays on screen and `default` is returned in its place, so draw the remaining
    widgets and then call `controls.require_valid()`. `line` fits everything on one row.
    """
    shown = shown_numbers(controls, default, most, files=files)
    entry = shown.entry or Entry(default)
    typing_place = st.container(width="stretch")
    found = _read(controls, shown, entry, files=files, line=line)

    if shown.is_own and found:
        own_lists().keep(entry, found)
    elif shown.is_own and entry.line is None:
        own_lists().unfinished = {controls.page: entry}
    if found and len(found.values) > most:
        controls.object_to(too_many(len(found.values), most, suggest_large_n=line))
        found = None

    link = to_link(found) if found else ""
    with typing_place:
        _typing_box(controls, shown, entry, found if link or line else None, line=line)
        if found:
            _put_in_link(controls, link, len(found.values))
    if found and line:  # Large n writes money itself, as it may have a million numbers
        return replace(found, values=with_cents(found.values))
    return found or read_text(default)


def _read(
    controls: Controls, shown: NumbersInView, entry: Entry, *, files: bool, line: bool
) -> NumberList | None:
    def choose(option: str, answer: str) -> None:
        shown.give((shown.entry or entry).choosing(option, answer))

    prompts = Prompts(controls, entry, choose)
    if line and files:
        with controls.popover("List or file", icon=":material/upload:"):
            offer_imports(controls, shown, paste=True)
            found = prompts.read("under “List or file”", summary=True)
        if found and entry.line:
            controls.notices += found.notes  # nobody opens the popover after typing
        return found
    with st.container():
        if files:
            offer_imports(controls, shown, paste=False)
        with nullcontext() if line else current_frame().refusal_place:
            return prompts.read("above", summary=files)


def _typing_box(
    controls: Controls, shown: NumbersInView, entry: Entry, found: NumberList | None, *, line: bool
) -> None:
    """It holds the text as it was typed. For what it cannot hold, it lists `found`."""
    text = entry.line if line else entry.content
    if not isinstance(text, str):
        text = list_as_text(found.values, found.names) if found else ""
    wiring = controls.holding("values", text, shown.give_text)
    if line:
        st.text_input("Numbers", **wiring)
    else:
        st.text_area("Numbers", disabled=bool(entry.filename), **wiring)


def _put_in_link(controls: Controls, link: str, count: int) -> None:
    controls.remember("values", link)
    controls.remember("omitted", "" if link else count)
    if not link:
        st.caption(TOO_LONG_FOR_LINK)
