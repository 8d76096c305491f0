"""Every run reads its list again, and a million rows take seconds, so outcomes are kept."""

from collections.abc import Mapping

import streamlit as st

from topk.hosts.app.jobs import queued_job, result_cache
from topk.io.read import NumberList, SlowInput
from topk.pagekit.entry import Entry, Outcome, read_entry
from topk.pagekit.numbers import LONGEST_LINK

_BYTES_PER_NUMBER = 180  # a Decimal and its name, roughly


def read_with_cache(entry: Entry, answers: Mapping[str, str]) -> Outcome:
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
        outcomes[key] = _read_in_turn(entry, answers)
        count = sum(len(o.values) for o in outcomes.values() if isinstance(o, NumberList))
        kept.put(entry.fingerprint, outcomes, count * _BYTES_PER_NUMBER)
    return outcomes[key]


def _read_in_turn(entry: Entry, answers: Mapping[str, str]) -> Outcome:
    with st.spinner("Reading…"):
        try:
            return read_entry(entry, {**answers, "only_if_quick": True})
        except SlowInput:
            with queued_job():
                return read_entry(entry, answers)
