"""Other ways to give a list than typing it: a pasted table, a file, or one of our examples."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from importlib import import_module

import streamlit as st

from topk.hosts.app.controls import Controls
from topk.hosts.app.text import plain
from topk.io.list_text import list_as_text
from topk.io.read import read_bytes
from topk.pagekit.entry import Entry
from topk.pagekit.parameters import Numbers
from topk.support.resources import ASSETS

_EXAMPLES = {"shop": "A shop", "trip": "A trip"}


def give_list(controls: Controls, numbers: Numbers, given: str | Entry) -> None:
    """From a callback: the visitor's list. Empty text removes it."""
    session = controls.session
    session.enter(numbers.name, given)
    session.has_given_list = True
    if isinstance(given, str):
        session.own.keep_if_plain(given)  # now, as a click on a link may cut this run short


def offer_imports(controls: Controls, numbers: Numbers) -> None:
    shown, own = controls.form.shown_list, controls.session.own.current
    entry, give = shown.entry or Entry(""), partial(give_list, controls, numbers)
    if not numbers.is_long:
        pasted = entry.content if isinstance(entry.content, str) and entry.line is None else ""
        # A closed popover's widget would miss a new value, so each entry has a box of its own.
        wiring = controls.holding(f"pasted.{entry.fingerprint}", pasted, give)
        st.text_area("Paste a list or a table", pasted, height=68, **wiring)
    _uploader(controls, give)
    if entry.filename:
        with st.container(horizontal=True, vertical_alignment="center", key="numbers-file"):
            st.markdown(f":material/description: {plain(entry.filename)}", width="stretch")
            st.button("Remove", on_click=give, args=("",), type="tertiary", icon=":material/close:")
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption("Or an example:", width="content")
        for name, label in _EXAMPLES.items():
            controls.button(label, {numbers.name: _example(name)})
        if own and not shown.is_own and own.entry.key != entry.key:
            st.button("Back to my list", on_click=give, args=(own.entry,))


def _uploader(controls: Controls, give: Callable[[Entry], None]) -> None:
    """It hands its file over and is emptied, as nothing could fill it again on the next page."""
    count = st.session_state.get("numbers.uploads", 0)
    key = controls.key(f"upload.{count}")  # a new key is the only way to empty an uploader

    def receive() -> None:
        if upload := st.session_state[key]:
            give(Entry(upload.getvalue(), upload.name))
            st.session_state["numbers.uploads"] = count + 1
            release_upload(upload.file_id)

    st.file_uploader("Or a file: text, CSV, JSON or a workbook", key=key, on_change=receive)


def release_upload(file_id: str) -> None:
    """Streamlit would keep the file until the session ends. It still does if this call is gone."""
    with suppress(ImportError, AttributeError, TypeError):
        context = import_module("streamlit.runtime.scriptrunner").get_script_run_ctx()
        context.uploaded_file_mgr.remove_file(context.session_id, file_id)


@cache
def _example(name: str) -> str:
    example = read_bytes((ASSETS / "examples" / f"{name}.csv").read_bytes())
    return list_as_text(example.values, example.names)
