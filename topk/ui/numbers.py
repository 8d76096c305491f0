"""The user's own numbers: typed, pasted or uploaded, and following them from page to page."""

import re
from collections.abc import Callable
from contextlib import nullcontext
from typing import NamedTuple

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from topk.io.errors import InputError
from topk.io.reader import NumberList, read_bytes, read_text
from topk.io.text import counted
from topk.io.writer import list_as_text
from topk.resources import ASSETS
from topk.ui.controls import Controls
from topk.ui.frame import current_frame
from topk.ui.reading import Source, read_aloud

PAPER_NUMBERS = "3, 7, 12, 14"
SAMPLE = (3, 7, 12, 14, 25, 31, 38, 46, 53, 61)  # the paper's four, and six more
LONGEST_LINK = 4000  # characters of `values`; servers refuse far longer addresses
MOST_THAT_FOLLOW = 20_000

_EXAMPLES = {"shop": "A shop", "trip": "A trip"}
_BARE_LIST = re.compile(r"[-−+\d.eE, ]+")


class _Own(NamedTuple):
    text: str
    length: int


def numbers_input(
    controls: Controls, *, default: str, most: int, files: bool, line: bool = False
) -> NumberList:
    """At most `most` numbers. They come from the link's `values`, another page, or `default`.

    Bad input stays on screen and `default` is returned in its place, so draw the remaining
    widgets and then call `controls.require_valid()`. `line` fits everything on one row.
    """
    own: _Own | None = st.session_state.get("numbers.own")
    carried = own.text if own and own.length <= most else None
    expected = f"a list of 1 to {most:,} numbers"
    text = controls.value("values", carried or default, lambda t: _from_link(t, most), expected)

    omitted = controls.value(
        "omitted", 0, lambda t: int(t) if t.isdecimal() and len(t) < 9 else None, "a count"
    )
    if controls.arriving and omitted and not carried:
        controls.notices.append(
            f"This view was made with {counted(omitted, 'number')}, too many for a link to hold. "
            "Sample numbers are shown until you paste or upload the list again."
        )

    typing_place = st.container(width="stretch")
    folded = line and files
    with st.popover("List or file", icon=":material/upload:") if folded else st.container():
        imported = _imports(controls, paste=line) if files else None
        with nullcontext() if line else current_frame().refusal_place:
            where = "under “List or file”" if folded else "above"
            found = read_aloud(controls, imported or Source(text), where, summary=files)
    if found and len(found.values) > most:
        controls.object_to(
            f"That is {counted(len(found.values), 'number')}, and this view takes at most "
            f"{most:,}. Remove some" + (", or rank them on the Large n page." if line else ".")
        )
        _carry(found, text)
        found = None
    if found and (imported or carried or text != default):
        text = _carry(found, text)
        if imported and line:
            st.session_state[controls.key("values")] = text
    if found and folded and not imported:
        controls.notices += found.notes

    box = typing_place.text_input if line else typing_place.text_area
    box(
        "Numbers",
        key=controls.key("values"),
        on_change=lambda: forget_imports(controls),
        disabled=bool(imported) and not line,
    )
    if found:
        link = _to_link(found)
        controls.remember("values", link)
        controls.remember("omitted", "" if link else len(found.values))
        if not link:
            typing_place.caption("Too long for a link or a reload: keep your own copy.")
    return found or read_text(default)


def _imports(controls: Controls, *, paste: bool) -> Source | None:
    # New keys are the only way to empty an uploader.
    generation = st.session_state.get(controls.key("imports"), 0)
    pasted = paste and st.text_area(
        "Paste a list or a table", **controls.wiring(f"pasted.{generation}")
    )
    upload = st.file_uploader(
        "Or a file: CSV, TSV, text or xlsx", **controls.wiring(f"upload.{generation}")
    )
    _discard_uploads_but(upload.file_id if upload else None)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption("Or an example:", width="content")
        for name, label in _EXAMPLES.items():
            st.button(label, on_click=_example_loader(controls, name))
    if upload:
        return Source(upload.getvalue(), upload.name, upload.file_id)
    return Source(pasted) if pasted else None


def _discard_uploads_but(file_id: str | None) -> None:
    """Streamlit keeps the file of an uploader that has gone until the session ends."""
    earlier, st.session_state["numbers.upload"] = st.session_state.get("numbers.upload"), file_id
    context = get_script_run_ctx()
    if context and earlier and earlier != file_id:
        context.uploaded_file_mgr.remove_file(context.session_id, earlier)  # type: ignore[attr-defined]


def _example_loader(controls: Controls, name: str) -> Callable[[], None]:
    def load() -> None:
        example = read_bytes((ASSETS / "examples" / f"{name}.csv").read_bytes())
        controls.assign(values=list_as_text(example.values, example.names))
        forget_imports(controls)

    return load


def own_count() -> int:
    """How many numbers follow this visitor."""
    own: _Own | None = st.session_state.get("numbers.own")
    return own.length if own else 0


def forget_imports(controls: Controls) -> None:
    key = controls.key("imports")
    st.session_state[key] = st.session_state.get(key, 0) + 1
    controls.touch()


def _carry(found: NumberList, text: str) -> str:
    """Keep the numbers for the other pages, as text that raises no question there."""
    if len(found.values) > MOST_THAT_FOLLOW:
        st.session_state.pop("numbers.own", None)
        return text
    text = list_as_text(found.values, found.names)
    st.session_state["numbers.own"] = _Own(text, len(found.values))
    return text


def _to_link(found: NumberList) -> str:
    if len(found.values) > LONGEST_LINK // 2:
        return ""
    text = list_as_text(found.values, found.names)
    text = text if found.names else text.replace(" ", "")
    return text if len(text) <= LONGEST_LINK else ""


def _from_link(text: str, most: int) -> str | None:
    """In a link of bare numbers, a comma always separates."""
    text = text.replace(",", ", ") if _BARE_LIST.fullmatch(text) else text
    try:
        return text if len(read_text(text).values) <= most else None
    except InputError:
        return None
