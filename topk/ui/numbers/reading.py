"""The reader on a page: it says what it read, and asks where it would have to guess."""

from collections.abc import Sequence
from contextlib import nullcontext
from typing import NamedTuple

import streamlit as st

from topk.io.read import AmbiguousInput, InputError, NumberList, read_bytes, read_text
from topk.ui.controls import Controls
from topk.ui.jobs import queued_job, result_cache
from topk.ui.numbers.preview import show_preview
from topk.ui.text import plain

_BYTES_PER_NUMBER = 180  # a Decimal and its name, roughly
_LARGE_SOURCE = 2_000_000  # bytes that take about a second
_CHOICES_WIDTH = 330
_ROWS_BOX_WIDTH = 120

Outcome = NumberList | InputError


class Source(NamedTuple):
    content: str | bytes
    filename: str = ""
    upload_id: str = ""

    @property
    def fingerprint(self) -> str:
        return self.upload_id or str(hash(self.content))

    @property
    def has_rows(self) -> bool:
        return isinstance(self.content, bytes) or "\n" in self.content.strip()


def read_with_prompts(
    controls: Controls, source: Source, where: str, *, summary: bool
) -> NumberList | None:
    """The numbers in a source. If there are none yet, `controls` holds the reason.

    `where` tells a visitor how to find the questions that this draws. With `summary`, a source
    of several rows is shown, and the visitor may choose its rows and column.
    """
    if summary and source.has_rows:
        outcome = _read_with_preview(controls, source)
    else:
        outcome = _ask_until_read(controls, source, {})
        if isinstance(outcome, NumberList):
            _caption([outcome.summary, *outcome.notes] if summary else outcome.notes)
    if isinstance(outcome, AmbiguousInput):
        controls.object_to(f"{outcome.question} Choose an answer {where}.")
        return None
    if isinstance(outcome, InputError):
        controls.object_to(str(outcome))
        return None
    return outcome


def _caption(sentences: Sequence[str]) -> None:
    if sentences:
        st.caption(" ".join(map(plain, sentences)))


def _read_with_preview(controls: Controls, source: Source) -> Outcome:
    with st.container(horizontal=True):
        preview_place = st.container(width="content")
        with st.container(width=_CHOICES_WIDTH):
            questions_place = st.container()
            choices_place = st.container(horizontal=True)
            account_place = st.container()
    rows = choices_place.text_input(
        "Rows to read",
        placeholder="All, or 2-6",
        width=_ROWS_BOX_WIDTH,
        **controls.wiring(f"other-rows.{source.fingerprint}"),
    )
    answers = {"rows": rows} if rows.strip() else {}
    with questions_place:
        outcome = _ask_until_read(controls, source, answers)
    if "column" not in answers and not isinstance(outcome, AmbiguousInput):
        with choices_place:
            outcome = _offer_other_columns(controls, source, answers, outcome)
    with account_place:
        if isinstance(outcome, NumberList):
            _caption([outcome.summary, *outcome.notes])
        elif not isinstance(outcome, AmbiguousInput):
            _caption([str(outcome)])  # a popover hides the page's own message
    # Rows that are mistyped have no preview of their own.
    preview = outcome.preview if outcome.preview.rows else _read(source, {}).preview
    with preview_place:
        show_preview(preview)
    return outcome


def _ask_until_read(controls: Controls, source: Source, answers: dict[str, str]) -> Outcome:
    """Draw each question in turn and add to `answers`. Stop at one that has no answer yet."""
    while isinstance(outcome := _read(source, answers), AmbiguousInput):
        labels = {choice: plain(label) for choice, label in outcome.choices.items()}
        answer = st.radio(
            plain(outcome.question),
            list(labels),
            index=None,
            format_func=labels.__getitem__,
            **controls.wiring(f"{outcome.option}.{source.fingerprint}.{answers}"),
        )
        if answer is None:
            break
        answers[outcome.option] = answer
    return outcome


def _offer_other_columns(
    controls: Controls, source: Source, answers: dict[str, str], outcome: Outcome
) -> Outcome:
    """The outcome for the column in the menu, which starts at the one that the reader took."""
    taken, columns = outcome.preview.column, outcome.preview.columns
    if taken is None or not set(columns) - {taken}:
        return outcome
    options = list(columns) if taken in columns else [taken, *columns]
    wiring = controls.wiring(f"other-column.{source.fingerprint}.{options}")
    column = st.selectbox("Column to rank", options, options.index(taken), **wiring)
    if column == taken:
        return outcome
    return _ask_until_read(controls, source, {**answers, "column": column})


def _read(source: Source, answers: dict[str, str]) -> Outcome:
    """Every rerun asks again, and a million rows take seconds, so outcomes are kept."""
    kept = result_cache("numbers")
    outcomes: dict[str, Outcome] = kept.get(source.fingerprint) or {}
    key = repr(answers)
    if key in outcomes:
        outcomes[key] = outcomes.pop(key)  # now the most recently used
    else:
        # A run needs two readings at most: of the likeliest column, and of the chosen one.
        for stale in [key for key, each in outcomes.items() if isinstance(each, NumberList)][:-1]:
            del outcomes[stale]
        large = len(source.content) > _LARGE_SOURCE
        try:
            with queued_job() if large else nullcontext(), st.spinner("Reading…"):
                if isinstance(source.content, str):
                    outcomes[key] = read_text(source.content, **answers)
                else:
                    outcomes[key] = read_bytes(source.content, source.filename, **answers)
        except InputError as error:
            # The traceback and the errors behind this one would keep every row in memory.
            error.__context__ = error.__cause__ = None
            outcomes[key] = error.with_traceback(None)
        count = sum(len(o.values) for o in outcomes.values() if isinstance(o, NumberList))
        kept.put(source.fingerprint, outcomes, count * _BYTES_PER_NUMBER)
    return outcomes[key]
