"""The reader on a page: it says what it read, and asks where it would have to guess."""

from contextlib import nullcontext
from typing import NamedTuple

import streamlit as st

from topk.io.errors import AmbiguousInput, InputError
from topk.io.reader import NumberList, read_bytes, read_text
from topk.ui.controls import Controls
from topk.ui.jobs import queued_job, result_cache
from topk.ui.text import plain

_BYTES_PER_NUMBER = 180  # a Decimal and its name, roughly
_LARGE_SOURCE = 2_000_000  # bytes that take about a second


class Source(NamedTuple):
    content: str | bytes
    filename: str = ""
    upload_id: str = ""

    @property
    def fingerprint(self) -> str:
        return self.upload_id or str(hash(self.content))


def read_with_prompts(
    controls: Controls, source: Source, where: str, *, summary: bool
) -> NumberList | None:
    """The numbers in a source. If there are none yet, `controls` holds the reason.

    `where` tells a visitor how to find the questions that this draws.
    """
    answers: dict[str, str] = {}
    while isinstance(outcome := _read(source, answers), AmbiguousInput):
        labels = {choice: plain(label) for choice, label in outcome.choices.items()}
        answer = st.radio(
            plain(outcome.question),
            list(labels),
            index=None,
            format_func=labels.__getitem__,
            **controls.wiring(f"{outcome.option}.{source.fingerprint}"),
        )
        if answer is None:
            controls.object_to(f"{outcome.question} Choose an answer {where}.")
            return None
        answers[outcome.option] = answer

    if isinstance(outcome, NumberList) and len(outcome.columns) > 1 and "column" not in answers:
        column = st.selectbox(
            "Column to rank",
            outcome.columns,
            outcome.columns.index(outcome.column),
            **controls.wiring(f"other-column.{source.fingerprint}"),
        )
        if column != outcome.column:
            outcome = _read(source, {**answers, "column": column})
    if isinstance(outcome, InputError):
        controls.object_to(str(outcome))
        return None
    if lines := [outcome.summary, *outcome.notes] if summary else outcome.notes:
        st.caption(" ".join(map(plain, lines)))
    return outcome


def _read(source: Source, answers: dict[str, str]) -> NumberList | InputError:
    """Every rerun asks again, and a million rows take seconds, so outcomes are kept."""
    kept = result_cache("numbers")
    outcomes: dict[str, NumberList | InputError] = kept.get(source.fingerprint) or {}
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
            outcomes[key] = error.with_traceback(None)  # which would keep every row alive
        count = sum(len(o.values) for o in outcomes.values() if isinstance(o, NumberList))
        kept.put(source.fingerprint, outcomes, count * _BYTES_PER_NUMBER)
    return outcomes[key]
