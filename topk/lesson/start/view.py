"""The Start page's table of results, its button, and its list of the other pages."""

import streamlit as st

from topk.draw.labels import shortened, shown
from topk.lesson.walk.problems import Report
from topk.resources import page_script
from topk.ui.frame import current_frame
from topk.ui.page import link_to
from topk.ui.text import plain


def show_reports(reports: list[Report]) -> None:
    lines = ["| Rank | Subset | Sum |", "| --: | :-- | --: |"]
    for rank, report in enumerate(reports, 1):
        members, total = shortened(report.members, 200), shortened(shown(report.sum), 40)
        lines.append(f"| {rank} | {plain(members)} | **{plain(total)}** |")
    with st.container(key="best"):
        st.markdown("\n".join(lines))


def guide_button() -> None:
    """A real link, which app.css draws as a button."""
    with st.container(key="into-guide", width="content"):
        st.page_link(page_script("guide"), label="Learn why it works →")


def show_contents() -> None:
    """Every other page, by group, with what it is for."""
    entries = {name: entry for name, entry in current_frame().pages.items() if name != "start"}
    groups = list(dict.fromkeys(entry.group for entry in entries.values()))
    with st.container(key="contents"):
        columns = dict(zip(groups, st.columns(len(groups)), strict=True))
    for group, column in columns.items():
        column.caption(f"**{group}**")
    for name, entry in entries.items():
        with columns[entry.group]:
            link_to(name, f"**{entry.title}**: {entry.purpose}")
