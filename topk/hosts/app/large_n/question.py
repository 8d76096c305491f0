"""The widgets that say what to rank."""

from collections.abc import Hashable
from decimal import Decimal
from typing import Any

import streamlit as st

from topk.engine.budget import WHY_NOT_LARGEST
from topk.engine.distributions import DISTRIBUTIONS, generate
from topk.hosts.app.controls import Controls
from topk.hosts.app.numbers import numbers_input, own_count, shown_entry
from topk.io.budget import read_budget
from topk.io.limits import MAX_K
from topk.io.read import InputError
from topk.io.write.writer import Names
from topk.lesson.large_n.query import Query
from topk.pagekit.numbers import SAMPLE
from topk.pagekit.page import Refusal
from topk.support.money import format_keeping_cents

MAX_N = 1_000_000
MAX_SEED = 2**32 - 1

_SOURCES = {"random": "Random", "own": "My numbers"}
_OWN_DEFAULT = ", ".join(map(str, SAMPLE))
_K_STEPS = [10**power for power in range(1, 8)]


def ask(controls: Controls) -> Query:
    """Draw the widgets that make up a query."""
    k = _choose_k(controls)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        budget = _choose_budget(controls)
        with controls.popover("Options", icon=":material/tune:"):
            largest = controls.toggle("largest", "Largest sums first")
            include_empty = controls.toggle("include_empty", "Count the empty subset")
            size = controls.integer("size", "Subset size (0 for any)", 0, MAX_N, 0)
    st.caption(_options_in_words(largest, size, include_empty))
    source, file, values, names = _choose_numbers(controls)
    controls.require_valid()
    if size > len(values):
        raise Refusal(
            f"No subset of {len(values):,} numbers has size {size:,}. "
            f"Under Options, lower the size to {len(values):,}, or set it to 0 for any size."
        )
    if largest and budget is not None:
        raise Refusal(
            f"A budget cannot be combined with the largest sums first. {WHY_NOT_LARGEST} "
            "Clear the budget, or turn off “Largest sums first” under Options."
        )
    return Query(source, values, names, k, largest, size or None, include_empty, budget, file)


def _choose_k(controls: Controls) -> int:
    """A box for any k, and a slider that sets it to a power of ten."""
    k = controls.integer("k", "How many subsets, k", 1, MAX_K, 10_000)
    key = controls.key("k-slider")
    controls.override("k-slider", k)
    st.select_slider(
        "k as a power of ten",
        sorted({*_K_STEPS, k}),
        format_func="{:,}".format,
        key=key,
        on_change=lambda: controls.assign(k=st.session_state[key]),
        label_visibility="collapsed",
    )
    return k


def _choose_budget(controls: Controls) -> Decimal | None:
    """A box for text, since Streamlit's box for numbers would round the budget to a float."""
    text = controls.value("budget", "", _text_if_budget, "a number")
    st.text_input(
        "Budget",
        placeholder="None",
        help="The list stops after the last sum that is at most this much.",
        **controls.wiring("budget"),
    )
    if not text.strip():
        return None
    try:
        budget = read_budget(text)
    except InputError as error:
        controls.object_to(str(error))
        return None
    controls.remember("budget", format_keeping_cents(budget))
    return budget


def _text_if_budget(text: str) -> str | None:
    try:
        if text.strip():
            read_budget(text)
    except InputError:
        return None
    return text


def _options_in_words(largest: bool, size: int, include_empty: bool) -> str:
    order = "Largest sums first." if largest else "Smallest sums first."
    if size:
        return f"{order} Only subsets of size {size:,}."
    if include_empty:
        return f"{order} The empty subset counts."
    return order


def _choose_numbers(controls: Controls) -> tuple[Hashable, Hashable, Any, Names]:
    """Keys that identify the numbers and their file, then the numbers and their names."""
    origin = controls.choice(
        "source", "Numbers to rank", _SOURCES, _usual_source(), widget="segments"
    )
    controls.keep("distribution", "n", "seed")
    if origin == "own":
        found = numbers_input(controls, default=_OWN_DEFAULT, most=MAX_N, files=True)
        entry = shown_entry(controls)
        file = entry.fingerprint if entry and entry.filename else None
        return entry.key if entry else None, file, found.values, found.names
    titles = {name: distribution.title for name, distribution in DISTRIBUTIONS.items()}
    distribution = controls.choice("distribution", "Distribution", titles)
    n = controls.integer("n", "How many numbers, n", 1, MAX_N, 10_000)
    seed = controls.integer("seed", "Seed", 0, MAX_SEED, 1)
    return (distribution, n, seed), None, generate(distribution, n, seed), None


def _usual_source() -> str:
    """For a link with no `source`: what its other parameters imply."""
    link = set(st.query_params)
    if link & {"values", "omitted"}:
        return "own"
    if link & {"distribution", "n", "seed"}:
        return "random"
    return "own" if own_count() > 0 else "random"
