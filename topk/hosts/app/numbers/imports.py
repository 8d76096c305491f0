"""Other ways to give a list than typing it: a pasted table, a file, or one of our examples."""

from contextlib import suppress
from functools import partial
from importlib import import_module

import streamlit as st

from topk.hosts.app.controls import Controls
from topk.hosts.app.numbers.entry import Entry
from topk.hosts.app.numbers.in_view import NumbersInView
from topk.hosts.app.numbers.own import own_lists
from topk.hosts.app.text import plain
from topk.io.list_text import list_as_text
from topk.io.read import read_bytes
from topk.support.resources import ASSETS

_EXAMPLES = {"shop": "A shop", "trip": "A trip"}


def offer_imports(controls: Controls, shown: NumbersInView, *, paste: bool) -> None:
    entry, own = shown.entry or Entry(""), own_lists().current
    if paste:
        pasted = entry.content if isinstance(entry.content, str) and entry.line is None else ""
        # A closed popover's widget would miss a new value, so each entry has a box of its own.
        wiring = controls.holding(f"pasted.{entry.fingerprint}", pasted, partial(_paste, shown))
        st.text_area("Paste a list or a table", pasted, height=68, **wiring)
    _uploader(controls, shown)
    if entry.filename:
        with st.container(horizontal=True, vertical_alignment="center", key="numbers-file"):
            st.markdown(f":material/description: {plain(entry.filename)}", width="stretch")
            st.button("Remove", on_click=shown.remove, type="tertiary", icon=":material/close:")
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption("Or an example:", width="content")
        for name, label in _EXAMPLES.items():
            st.button(label, on_click=partial(_load_example, controls, name))
        if own and not shown.is_own and own.entry.key != entry.key:
            st.button("Back to my list", on_click=shown.give, args=(own.entry,))


def _paste(shown: NumbersInView, text: str) -> None:
    if text.strip():
        shown.give_text(text)
    else:
        shown.remove()


def _uploader(controls: Controls, shown: NumbersInView) -> None:
    """It hands its file over and is emptied, as nothing could fill it again on the next page."""
    count = st.session_state.get("numbers.uploads", 0)
    key = controls.key(f"upload.{count}")  # a new key is the only way to empty an uploader

    def receive() -> None:
        if upload := st.session_state[key]:
            shown.give(Entry(upload.getvalue(), upload.name))
            st.session_state["numbers.uploads"] = count + 1
            release_upload(upload.file_id)

    st.file_uploader("Or a file: text, CSV, JSON or a workbook", key=key, on_change=receive)


def release_upload(file_id: str) -> None:
    """Streamlit would keep the file until the session ends. It still does if this call is gone."""
    with suppress(ImportError, AttributeError, TypeError):
        context = import_module("streamlit.runtime.scriptrunner").get_script_run_ctx()
        context.uploaded_file_mgr.remove_file(context.session_id, file_id)


def _load_example(controls: Controls, name: str) -> None:
    example = read_bytes((ASSETS / "examples" / f"{name}.csv").read_bytes())
    controls.assign(values=list_as_text(example.values, example.names))
