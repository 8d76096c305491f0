"""The widgets that say what to rank."""

from collections.abc import Hashable
from decimal import Decimal
from typing import Any

import streamlit as st

from topk.engine.budget import WHY_NOT_LARGEST
from topk.engine.distributions import DISTRIBUTIONS, generate
from topk.hosts.app.controls import Controls
from topk.hosts.app.numbers.input import numbers_input
from topk.io.budget import read_budget
from topk.io.limits import MAX_K
from topk.io.write.writer import Names
from topk.lesson.large_n.query import Query
from topk.pagekit.form import Form
from topk.pagekit.numbers import SAMPLE
from topk.pagekit.page import Refusal
from topk.pagekit.parameters import Choice, Integer, Numbers, Switch, TextLine
from topk.support.money import format_keeping_cents

MAX_N = 1_000_000
MAX_SEED = 2**32 - 1

_SOURCES = {"random": "Random", "own": "My numbers"}
_DISTRIBUTIONS = {name: distribution.title for name, distribution in DISTRIBUTIONS.items()}
_NUMBERS = Numbers("values", "Numbers", ", ".join(map(str, SAMPLE)), MAX_N, files=True)
# A box for text, since Streamlit's box for numbers would round the budget to a float.
_BUDGET = TextLine(
    "budget", "Budget", lambda text: format_keeping_cents(read_budget(text)), "a number"
)
_ABOUT_BUDGET = "The list stops after the last sum that is at most this much."
_K_STEPS = [10**power for power in range(1, 8)]


def ask(controls: Controls) -> Query:
    """Draw the widgets that make up a query."""
    k = _choose_k(controls)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        budget_text = controls.show(_BUDGET, placeholder="None", help=_ABOUT_BUDGET)
        with controls.popover("Options", icon=":material/tune:"):
            largest = controls.show(Switch("largest", "Largest sums first"))
            include_empty = controls.show(Switch("include_empty", "Count the empty subset"))
            size = controls.show(Integer("size", "Subset size (0 for any)", 0, MAX_N, 0))
    st.caption(_options_in_words(largest, size, include_empty))
    source, file, values, names = _choose_numbers(controls)
    controls.form.require_valid()
    budget = Decimal(budget_text) if budget_text else None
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
    k: int = controls.show(Integer("k", "How many subsets, k", 1, MAX_K, 10_000))
    st.select_slider(
        "k as a power of ten",
        sorted({*_K_STEPS, k}),
        format_func="{:,}".format,
        label_visibility="collapsed",
        **controls.holding("k-slider", k, lambda new: controls.session.assign({"k": new})),
    )
    return k


def _options_in_words(largest: bool, size: int, include_empty: bool) -> str:
    order = "Largest sums first." if largest else "Smallest sums first."
    if size:
        return f"{order} Only subsets of size {size:,}."
    if include_empty:
        return f"{order} The empty subset counts."
    return order


def _choose_numbers(controls: Controls) -> tuple[Hashable, Hashable, Any, Names]:
    """Keys that identify the numbers and their file, then the numbers and their names."""
    form = controls.form
    if form.own_changed and form.own.current:
        form.state["source"] = "own"  # the new list follows the visitor here
    source = Choice("source", "Numbers to rank", _SOURCES, _usual_source(form), widget="segments")
    if controls.show(source) == "own":
        found, entry = numbers_input(controls, _NUMBERS), form.shown_list.entry
        file = entry.fingerprint if entry and entry.filename else None
        return entry.key if entry else None, file, found.values, found.names
    distribution = controls.show(Choice("distribution", "Distribution", _DISTRIBUTIONS))
    n = controls.show(Integer("n", "How many numbers, n", 1, MAX_N, 10_000))
    seed = controls.show(Integer("seed", "Seed", 0, MAX_SEED, 1))
    return (distribution, n, seed), None, generate(distribution, n, seed), None


def _usual_source(form: Form) -> str:
    """For a link with no `source`: what its other parameters imply."""
    link = set(form.values.link)
    if link & {"values", "omitted"}:
        return "own"
    if link & {"distribution", "n", "seed"}:
        return "random"
    return "own" if form.own.current else "random"
