"""The reader on a page: it says what it read, and asks where it would have to guess."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

import streamlit as st

from topk.hosts.app.controls import Controls
from topk.hosts.app.jobs import queued_job, result_cache
from topk.hosts.app.numbers.entry import Entry
from topk.hosts.app.numbers.preview import show_preview
from topk.hosts.app.text import plain
from topk.io.read import (
    CODE_PAGES,
    AmbiguousInput,
    InputError,
    NumberList,
    SlowInput,
    read_bytes,
    read_text,
)
from topk.pagekit.numbers import LONGEST_LINK

_BYTES_PER_NUMBER = 180  # a Decimal and its name, roughly
_CHOICES_WIDTH = 330
_ROWS_BOX_WIDTH = 120

Outcome = NumberList | InputError


class Prompts(NamedTuple):
    """The questions about an entry. It holds the answers, so they outlast their widgets."""

    controls: Controls
    entry: Entry
    choose: Callable[[str, str], None]  # a callback, for an option and its new answer

    def read(self, where: str, *, summary: bool) -> NumberList | None:
        """The entry's numbers. If there are none yet, `controls` holds the reason.

        `where` tells a visitor how to find the questions that this draws. With `summary`, an entry
        of several rows is shown, and the visitor may choose its rows and column.
        """
        if summary and self.entry.line is None:
            outcome = self._read_with_preview()
        else:
            outcome = self._ask_until_read({})
            if isinstance(outcome, NumberList):
                _caption([outcome.summary, *outcome.notes] if summary else outcome.notes)
        if isinstance(outcome, AmbiguousInput):
            self.controls.object_to(f"{outcome.question} Choose an answer {where}.")
            return None
        if isinstance(outcome, InputError):
            self.controls.object_to(str(outcome))
            return None
        return outcome

    def _read_with_preview(self) -> Outcome:
        with st.container(horizontal=True):
            preview_place = st.container(width="content")
            with st.container(width=_CHOICES_WIDTH):
                questions_place = st.container()
                choices_place = st.container(horizontal=True)
                account_place = st.container()
        rows = self.entry.choices.get("rows", "")
        wiring = self._wiring("rows", rows)
        choices_place.text_input(
            "Rows to read", rows, placeholder="All, or 2-6", width=_ROWS_BOX_WIDTH, **wiring
        )
        answers = {"rows": rows} if rows.strip() else {}
        if encoding := self.entry.choices.get("encoding"):
            answers["encoding"] = encoding
        with questions_place:
            outcome = self._ask_until_read(answers)
        if "column" not in answers and not isinstance(outcome, AmbiguousInput):
            with choices_place:
                outcome = self._offer_columns(answers, outcome)
        with account_place:
            self._offer_encodings(encoding or outcome.preview.guessed_code_page)
            if isinstance(outcome, NumberList):
                _caption([outcome.summary, *outcome.notes])
            elif not isinstance(outcome, AmbiguousInput):
                _caption([str(outcome)])  # a popover hides the page's own message
        # Rows that are mistyped have no preview of their own.
        preview = outcome.preview if outcome.preview.rows else _read(self.entry, {}).preview
        with preview_place:
            show_preview(preview)
        return outcome

    def _ask_until_read(self, answers: dict[str, str]) -> Outcome:
        """Draw each question in turn and add to `answers`. Stop at one that has no answer yet."""
        while isinstance(outcome := _read(self.entry, answers), AmbiguousInput):
            labels = {choice: plain(label) for choice, label in outcome.choices.items()}
            options, answer = list(labels), self.entry.choices.get(outcome.option)
            if answer not in labels:
                answer = None
            st.radio(
                plain(outcome.question),
                options,
                index=None if answer is None else options.index(answer),
                format_func=labels.__getitem__,
                **self._wiring(outcome.option, answer, f"{answers}.{labels}"),
            )
            if answer is None:
                break
            answers[outcome.option] = answer
        return outcome

    def _offer_columns(self, answers: dict[str, str], outcome: Outcome) -> Outcome:
        """The outcome for the column in the menu, which starts at the one that the reader took.

        A chosen column stays chosen even in rows that lack it: no other is ranked in its place.
        """
        taken = outcome.preview.column
        column = self.entry.choices.get("column", taken)
        columns = outcome.preview.columns
        options = [*dict.fromkeys(c for c in (taken, column) if c and c not in columns), *columns]
        if column and (len(options) > 1 or column != taken):
            wiring = self._wiring("column", column, str(options))
            st.selectbox("Column to rank", options, options.index(column), **wiring)
        if column is None or column == taken:
            return outcome
        return self._ask_until_read({**answers, "column": column})

    def _offer_encodings(self, encoding: str | None) -> None:
        """A menu for a file that is not Unicode, since its code page is a guess."""
        if encoding:
            labels = {name: f"{script} ({name})" for name, script in CODE_PAGES.items()}
            options, wiring = list(labels), self._wiring("encoding", encoding)
            st.selectbox("Encoding", options, options.index(encoding), labels.__getitem__, **wiring)

    def _wiring(self, option: str, answer: str | None, variant: str = "") -> dict[str, Any]:
        name = f"{option}.{self.entry.fingerprint}.{variant}"
        return self.controls.holding(name, answer, partial(self.choose, option))


def _caption(sentences: Sequence[str]) -> None:
    if sentences:
        st.caption(" ".join(map(plain, sentences)))


def _read(entry: Entry, answers: Mapping[str, str]) -> Outcome:
    """Every rerun asks again, and a million rows take seconds, so outcomes are kept."""
    is_short = len(entry.content) <= 2 * LONGEST_LINK and not entry.filename
    kept = result_cache("short list" if is_short else "numbers")  # an example evicts no file
    outcomes: dict[str, Outcome] = kept.get(entry.fingerprint) or {}
    key = repr(answers)
    if key in outcomes:
        outcomes[key] = outcomes.pop(key)  # now the most recently used
    else:
        # A run needs two readings at most: the likeliest, and that of the chosen column.
        read = [key for key, each in outcomes.items() if isinstance(each, NumberList)]
        for stale in read[:-1]:
            del outcomes[stale]
        try:
            outcomes[key] = _read_in_turn(entry, answers)
        except InputError as error:
            # The traceback and the errors behind this one would keep every row in memory.
            error.__context__ = error.__cause__ = None
            outcomes[key] = error.with_traceback(None)
        count = sum(len(o.values) for o in outcomes.values() if isinstance(o, NumberList))
        kept.put(entry.fingerprint, outcomes, count * _BYTES_PER_NUMBER)
    return outcomes[key]


def _read_in_turn(entry: Entry, answers: Mapping[str, Any]) -> NumberList:
    if isinstance(entry.content, str):
        read = partial(read_text, entry.content, **answers)
    else:
        read = partial(read_bytes, entry.content, entry.filename, **answers)
    with st.spinner("Reading…"):
        with suppress(SlowInput):
            return read(only_if_quick=True)
        with queued_job():
            return read()
