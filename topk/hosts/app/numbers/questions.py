"""What the reader made of a list, and its questions where it would have to guess."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import streamlit as st

from topk.hosts.app.controls import Controls
from topk.hosts.app.numbers.preview import show_preview
from topk.hosts.app.text import plain
from topk.io.read import CODE_PAGES, AmbiguousInput, NumberList
from topk.pagekit.entry import EntryReading, ReaderQuestion
from topk.pagekit.parameters import Numbers

_CHOICES_WIDTH = 330
_ROWS_BOX_WIDTH = 120
_ENCODINGS = {name: f"{script} ({name})" for name, script in CODE_PAGES.items()}


class ReadingWidgets(NamedTuple):
    controls: Controls
    numbers: Numbers
    reading: EntryReading

    def show(self) -> None:
        """Where files are taken, an entry of several rows is shown, with a choice of its rows."""
        if self.numbers.files and self.reading.entry.line is None:
            self._with_preview()
            return
        self._questions()
        if self.numbers.files and isinstance(found := self.reading.outcome, NumberList):
            _caption([found.summary, *found.notes])

    def _with_preview(self) -> None:
        entry, outcome = self.reading.entry, self.reading.outcome
        with st.container(horizontal=True):
            with st.container(width="content"):
                # Rows that are mistyped have no preview of their own.
                shown = outcome if outcome.preview.rows else self.reading.read(entry, {})
                show_preview(shown.preview)
            with st.container(width=_CHOICES_WIDTH):
                with st.container():
                    self._questions()
                self._rows_and_column()
                # A file that is not Unicode has a code page, which is a guess.
                if encoding := entry.choices.get("encoding") or outcome.preview.guessed_code_page:
                    self._ask(
                        st.selectbox, ReaderQuestion("encoding", "Encoding", _ENCODINGS, encoding)
                    )
                if isinstance(outcome, NumberList):
                    _caption([outcome.summary, *outcome.notes])
                elif not isinstance(outcome, AmbiguousInput):
                    _caption([str(outcome)])  # a popover hides the page's own message

    def _questions(self) -> None:
        for question in self.reading.questions:
            choices = {name: plain(label) for name, label in question.choices.items()}
            self._ask(st.radio, question._replace(label=plain(question.label), choices=choices))

    def _rows_and_column(self) -> None:
        rows = self.reading.entry.choices.get("rows", "")
        with st.container(horizontal=True):
            wiring = self._wiring("rows", rows)
            st.text_input(
                "Rows to read", rows, placeholder="All, or 2-6", width=_ROWS_BOX_WIDTH, **wiring
            )
            if self.reading.columns:
                self._ask(st.selectbox, self.reading.columns)

    def _ask(self, widget: Callable[..., object], question: ReaderQuestion) -> None:
        option, label, choices, answer = question
        index = list(choices).index(answer) if answer else None
        wiring = self._wiring(option, answer or None, f"{label}.{choices}")
        widget(label, list(choices), index, choices.__getitem__, **wiring)

    def _wiring(self, option: str, answer: str | None, variant: str = "") -> dict[str, Any]:
        session = self.controls.session

        def choose(new: str | None) -> None:
            session.enter(f"{self.numbers.name}.{option}", new or "")
            session.has_given_list = True

        name = f"{option}.{self.reading.entry.fingerprint}.{variant}"
        return self.controls.holding(name, answer, choose)


def _caption(sentences: Sequence[str]) -> None:
    st.caption(" ".join(map(plain, sentences)))
