"""A scrolling list of statements with their verdicts, for the Claims and Figures pages."""

from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from topk.hosts.app.claim_widgets.bits import bits_as_code
from topk.hosts.app.components import component
from topk.paper.checks import Standing
from topk.support.resources import ASSETS
from topk.support.text import counted

BADGES = {
    Standing.HOLDS: ":green-badge[✓ holds]",
    Standing.SLIP: ":blue-badge[✎ a slip of the pen]",
    Standing.CONDITIONAL: ":orange-badge[! holds only under a condition]",
    Standing.FAILS: ":red-badge[✗ fails]",
}


class Row(NamedTuple):
    label: str
    caption: str = ""


def verdict_row(badge: str, text: str, where: str, cases: int) -> Row:
    return Row(f"{badge} {bits_as_code(text)}", f"{where} · {counted(cases, 'case')}")


def row_box() -> DeltaGenerator:
    """The place for a page's list. Finish it with `scroll_to_row`."""
    st.html(ASSETS / "css" / "rows.css")
    return st.container(border=True, key="row-box").container(key="rows")


def scroll_to_row(box: DeltaGenerator, index: int) -> None:
    """Keep the chosen row in sight, and on a phone go to `detail_place` when one is picked."""
    with box:
        component("rows")(key="row-script", data={"index": index})


def detail_place() -> DeltaGenerator:
    """The place for what the chosen row shows."""
    return st.container(key="row-detail")
