"""The widgets that take a list of numbers: a box to type in, and one for a file or a table."""

from functools import partial

import streamlit as st

from topk.hosts.app.components import just_reconnected
from topk.hosts.app.controls import Controls
from topk.hosts.app.frame import current_frame
from topk.hosts.app.numbers.imports import give_list, offer_imports
from topk.hosts.app.numbers.questions import ReadingWidgets
from topk.io.read import NumberList
from topk.pagekit.numbers import TOO_LONG_FOR_LINK
from topk.pagekit.parameters import Numbers


def numbers_input(controls: Controls, numbers: Numbers) -> NumberList:
    """Bad input stays on screen, and the usual list is returned until the form refuses it."""
    form, box_place = controls.form, st.container(width="stretch")
    with current_frame().notice_place:  # a large file shows a spinner, and may have to queue
        found: NumberList = form.read(numbers)
    assert form.reading
    entry, text = form.reading.entry, form.state[numbers.name]
    if numbers.is_long and isinstance(entry.content, str):
        text = entry.content
    give = partial(give_list, controls, numbers)
    # After a restart of the server, only the browser's box has a list that no link can hold.
    is_lost = just_reconnected() and "omitted" in form.values.link and not form.shown_list.entry
    wiring = controls.holding(numbers.name, None if is_lost else text, give)
    with box_place:
        if numbers.is_long:
            in_the_box = st.text_area(numbers.label, disabled=bool(entry.filename), **wiring)
            if is_lost and in_the_box and in_the_box != text:
                give(in_the_box)
                st.rerun()
        else:
            st.text_input(numbers.label, **wiring)
        if "omitted" in form.address:
            st.caption(TOO_LONG_FOR_LINK)

    reading = ReadingWidgets(controls, numbers, form.reading)
    if numbers.is_long:
        offer_imports(controls, numbers)
        with current_frame().refusal_place:
            reading.show()
    elif numbers.files:
        with controls.popover("List or file", icon=":material/upload:"):
            offer_imports(controls, numbers)
            reading.show()
    elif form.reading.questions:
        with st.container():
            reading.show()
    return found
