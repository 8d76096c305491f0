"""Choosing a stage, and what to draw of it."""

from typing import NamedTuple

import streamlit as st

from topk.draw.labels import STAGE_TITLES, Items, band_titles
from topk.model.stages import STAGES, Stage
from topk.model.subsets import all_subsets, to_bits
from topk.ui.controls import Controls
from topk.ui.numbers import SAMPLE, numbers_input, own_count

MAX_N = 10
USUAL_N = 4
LABELS = {"bits": "Bits", "positions": "Positions", "numbers": "Numbers"}


class Settings(NamedTuple):
    n: int
    size: int | None  # of the one band shown
    node: str | None
    label_style: str
    items: Items | None  # if the labels are numbers
    changes: bool


def choose_stage(controls: Controls) -> Stage:
    """The stages in a row, with a button that goes on to the next."""
    names = list(STAGES)
    numbered = {name: f"{i}\u2002{STAGE_TITLES[name]}" for i, name in enumerate(names, 1)}
    with st.container(horizontal=True, vertical_alignment="center", key="stages"):
        name = controls.choice(
            "stage", "Stage", numbered, widget="segments", wrap=True, label_visibility="collapsed"
        )
        following = names[(names.index(name) + 1) % len(names)]
        label = "Next stage" if following != names[0] else "First stage"
        controls.button(label, {"stage": following}, type="primary", key="next-stage")
    return STAGES[name]


def choose_settings(controls: Controls) -> Settings:
    # The labels are read first: a list of numbers sets n, and n limits the band and the node.
    count_place, band_place, node_place = (st.container(width=width) for width in (160, 140, 140))
    style = controls.choice("labels", "Label by", LABELS, widget="segments")
    changes = controls.toggle("changes", "Show changes", True)
    usual_n = own_numbers() or USUAL_N
    items = _choose_numbers(controls, usual_n) if style == "numbers" else None
    with count_place:
        n = controls.integer(
            "n", "How many numbers, n", 1, MAX_N, usual_n, widget="slider", disabled=bool(items)
        )
    with band_place:
        size = _choose_band(controls, n)
    with node_place:
        node = _choose_node(controls, n, size)
    return Settings(n, size, node, style, items, changes)


def own_numbers() -> int:
    """How many numbers of their own the visitor has, or 0 if they are too many to draw."""
    return own_count() if own_count() <= MAX_N else 0


def _choose_numbers(controls: Controls, usual_n: int) -> Items:
    n = controls.integer("n", "", 1, MAX_N, usual_n, widget="none")
    sample = ", ".join(map(str, SAMPLE[:n]))
    with st.container(key="shifts-numbers"):
        found = numbers_input(controls, default=sample, most=MAX_N, files=False, line=True)
    controls.override("n", len(found.values))
    return Items.in_order(found.values)


def _choose_band(controls: Controls, n: int) -> int | None:
    size = controls.choice("size", "Show", {"all": "All bands"} | band_titles(n))
    if size == "all":
        controls.remember("size", "")
        return None
    return int(size)


def _choose_node(controls: Controls, n: int, size: int | None) -> str | None:
    nodes = [to_bits(subset, n) for subset in all_subsets(n, size)]
    node = controls.choice("node", "Node", {"none": "None"} | {bits: bits for bits in nodes})
    if node == "none":
        controls.remember("node", "")
        return None
    return node
