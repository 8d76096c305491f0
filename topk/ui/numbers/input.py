"""The user's own numbers: typed, pasted or uploaded, and kept from page to page."""

import re
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from topk.io.read import InputError, NumberList, read_bytes, read_text
from topk.io.write.writer import list_as_text
from topk.learn.parameters import Listed
from topk.money import with_cents
from topk.resources import ASSETS
from topk.text import counted
from topk.ui.controls import Controls
from topk.ui.frame import current_frame
from topk.ui.numbers.reading import Source, read_with_prompts

PAPER_NUMBERS = "3, 7, 12, 14"
SAMPLE = (3, 7, 12, 14, 25, 31, 38, 46, 53, 61)  # the paper's four, and six more
LONGEST_LINK = 4000  # characters of `values`; servers refuse far longer addresses
MOST_CARRIED = 20_000  # numbers that are kept for the visitor's next page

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
    carried = _carried_text(most)
    expected = f"a list of 1 to {most:,} numbers"
    text = controls.value("values", carried or default, lambda t: _from_link(t, most), expected)
    _explain_omitted_numbers(controls, is_carried=bool(carried))

    typing_place = st.container(width="stretch")
    if line and files:
        imported, found = _read_in_popover(controls, text)
    else:
        imported, found = _read_in_place(controls, text, files=files, line=line)

    if found and (imported or carried or text != default or len(found.values) > most):
        _carry_to_other_pages(found)
    if found and len(found.values) > most:
        _refuse_too_many(controls, len(found.values), most, suggest_large_n=line)
        found = None
    if found and imported and line:
        controls.override("values", list_as_text(found.values, found.names))

    with typing_place:
        _typing_box(controls, line=line, has_import=bool(imported))
        if found:
            _put_in_link(controls, found)
    if found and line:  # Large n writes money itself, as it may have a million numbers
        return replace(found, values=with_cents(found.values))
    return found or read_text(default)


def _explain_omitted_numbers(controls: Controls, *, is_carried: bool) -> None:
    """A link that had no room for its numbers holds their count, as `omitted`."""
    omitted = controls.value("omitted", 0, _as_count, "a count")
    if controls.arriving and omitted and not is_carried:
        controls.notices.append(
            f"This view was made with {counted(omitted, 'number')}, too many for a link to hold. "
            "Sample numbers are shown until you paste or upload the list again."
        )


def _as_count(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 9 else None


def _read_in_popover(controls: Controls, text: str) -> tuple[Source | None, NumberList | None]:
    """What was pasted or uploaded, if anything, and the numbers in it or else in `text`."""
    with st.popover("List or file", icon=":material/upload:"):
        imported = _offer_imports(controls, paste=True)
        source = imported or Source(text)
        found = read_with_prompts(controls, source, "under “List or file”", summary=True)
    if found and not imported:
        controls.notices += found.notes  # nobody opens the popover after typing
    return imported, found


def _read_in_place(
    controls: Controls, text: str, *, files: bool, line: bool
) -> tuple[Source | None, NumberList | None]:
    """As `_read_in_popover`, with everything in sight."""
    with st.container():
        imported = _offer_imports(controls, paste=False) if files else None
        with nullcontext() if line else current_frame().refusal_place:
            found = read_with_prompts(controls, imported or Source(text), "above", summary=files)
    return imported, found


def _refuse_too_many(controls: Controls, count: int, most: int, *, suggest_large_n: bool) -> None:
    advice = "Remove some, or rank them on the Large n page." if suggest_large_n else "Remove some."
    controls.object_to(
        f"That is {counted(count, 'number')}, and this view takes at most {most:,}. {advice}"
    )


def _typing_box(controls: Controls, *, line: bool, has_import: bool) -> None:
    key = controls.key("values")
    forget = partial(forget_imports, controls)
    if line:
        st.text_input("Numbers", key=key, on_change=forget)
    else:
        st.text_area("Numbers", key=key, on_change=forget, disabled=has_import)


def _put_in_link(controls: Controls, found: NumberList) -> None:
    link = _to_link(found)
    controls.remember("values", link)
    controls.remember("omitted", "" if link else len(found.values))
    if not link:
        st.caption("Too long for a link or a reload: keep your own copy.")


def _offer_imports(controls: Controls, *, paste: bool) -> Source | None:
    """Draw the paste box, the uploader and the examples. A file wins over pasted text."""
    # New keys are the only way to empty an uploader.
    generation = st.session_state.get(controls.key("imports"), 0)
    pasted = ""
    if paste:
        pasted = st.text_area(
            "Paste a list or a table", height=68, **controls.wiring(f"pasted.{generation}")
        )
    upload = st.file_uploader(
        "Or a file: text, CSV, JSON or a workbook", **controls.wiring(f"upload.{generation}")
    )
    _discard_uploads_but(upload.file_id if upload else None)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption("Or an example:", width="content")
        for name, label in _EXAMPLES.items():
            st.button(label, on_click=partial(_load_example, controls, name))
    if upload:
        return Source(upload.getvalue(), upload.name, upload.file_id)
    return Source(pasted) if pasted else None


def _discard_uploads_but(file_id: str | None) -> None:
    """Streamlit keeps the file of an uploader that has gone until the session ends."""
    earlier = st.session_state.get("numbers.upload")
    st.session_state["numbers.upload"] = file_id
    context = get_script_run_ctx()
    if context and earlier and earlier != file_id:
        context.uploaded_file_mgr.remove_file(context.session_id, earlier)  # type: ignore[attr-defined]


def _load_example(controls: Controls, name: str) -> None:
    example = read_bytes((ASSETS / "examples" / f"{name}.csv").read_bytes())
    controls.assign(values=list_as_text(example.values, example.names))
    forget_imports(controls)


def forget_imports(controls: Controls) -> None:
    """From a callback: empty the paste box and the uploader."""
    key = controls.key("imports")
    st.session_state[key] = st.session_state.get(key, 0) + 1
    controls.touch()


def own_count() -> int:
    """How many numbers of their own this visitor has brought from another page."""
    own: _Own | None = st.session_state.get("numbers.own")
    return own.length if own else 0


def own_numbers(most: int) -> Listed | None:
    """The visitor's own list, unless it has over `most` numbers."""
    text = _carried_text(most)
    if text is None:
        return None
    found = read_text(text, rows="1-")
    return Listed(with_cents(found.values), found.names)


def _carried_text(most: int) -> str | None:
    """The numbers that this visitor gave on another page, unless there are over `most`."""
    own: _Own | None = st.session_state.get("numbers.own")
    return own.text if own and own.length <= most else None


def _carry_to_other_pages(found: NumberList) -> None:
    """Keep the numbers as text that the other pages can read with no question."""
    if len(found.values) > MOST_CARRIED:
        st.session_state.pop("numbers.own", None)
    else:
        text = list_as_text(found.values, found.names)
        st.session_state["numbers.own"] = _Own(text, len(found.values))


def _to_link(found: NumberList) -> str:
    if len(found.values) > LONGEST_LINK // 2:
        return ""
    text = list_as_text(found.values, found.names)
    text = text if found.names else text.replace(" ", "")
    return text if len(text) <= LONGEST_LINK else ""


def _from_link(text: str, most: int) -> str | None:
    """In a link, every row counts, and a comma between bare numbers always separates."""
    if _BARE_LIST.fullmatch(text):
        text = text.replace(",", ", ")
    try:
        found = read_text(text, rows="1-")
    except InputError:
        return None
    if len(found.values) > most:
        return None
    return text if len(text.splitlines()) == 1 else list_as_text(found.values, found.names)
