"""Choosing a claim: a filter by verdict, and the list grouped by the paper's sections."""

from itertools import groupby

import streamlit as st

from topk.hosts.app.claim_widgets.rows import BADGES, row_box, scroll_to_row, verdict_row
from topk.hosts.app.controls import Controls
from topk.paper.checks import Standing
from topk.paper.claims import CLAIMS, OTHER_NAMES
from topk.paper.claims.algorithms import MAIN_RESULT
from topk.paper.claims.reports import ClaimReport
from topk.paper.claims.sections import SECTIONS, section_of

_FILTERS = {
    "all": set(Standing),
    "holds": {Standing.HOLDS},
    "slips": {Standing.SLIP},
    "conditional": {Standing.CONDITIONAL},
    "fails": {Standing.FAILS},
}


def choose_claim(controls: Controls, reports: dict[str, ClaimReport]) -> ClaimReport:
    """With no claim asked for, the first one that the filter shows."""
    names = {name: name for name in ("", *CLAIMS, *OTHER_NAMES)}
    asked = controls.choice("claim", "Claim", names, widget="none")
    chosen = reports[CLAIMS[asked].name] if asked else None
    shown = _filter(controls, reports, chosen)
    if chosen is None:
        chosen = shown[0] if shown else reports[MAIN_RESULT.name]
    controls.remember("claim", chosen.claim.name)

    box = row_box()
    with box:
        for section, group in groupby(shown, lambda report: section_of(report.claim)):
            _section(controls, section, list(group), chosen.claim.name)
    scroll_to_row(box, shown.index(chosen) if shown else 0)
    return chosen


def _filter(
    controls: Controls, reports: dict[str, ClaimReport], chosen: ClaimReport | None
) -> list[ClaimReport]:
    passing = {
        name: [report for report in reports.values() if report.standing in standings]
        for name, standings in _FILTERS.items()
    }
    labels = {name: f"{name.capitalize()} {len(passing[name])}" for name in _FILTERS}

    def hides_chosen(name: str) -> bool:
        return chosen is not None and chosen.standing not in _FILTERS[name]

    def on_filter() -> None:
        if hides_chosen(st.session_state[controls.key("show")]):
            controls.assign(claim="")
        controls.touch()

    # A link, or another bound, may pair a claim with a filter that would hide it.
    if hides_chosen(controls.choice("show", "Show", labels, widget="none")):
        controls.override("show", "all")
    name = controls.choice(
        "show",
        "Show",
        labels,
        widget="segments",
        label_visibility="collapsed",
        on_change=on_filter,
        wrap=True,
    )
    return passing[name]


def _section(controls: Controls, section: str, reports: list[ClaimReport], chosen: str) -> None:
    """Each section is a group of radio buttons. Only the chosen claim's group has one checked."""
    rows = {
        each.claim.name: verdict_row(
            BADGES[each.standing], each.claim.text, each.claim.where, each.as_printed.cases
        )
        for each in reports
    }
    key = controls.key(f"claim.{section}")
    st.session_state[key] = chosen if chosen in rows else None
    st.radio(
        f"**{section} {SECTIONS[section]}**",
        list(rows),
        index=None,
        format_func=lambda name: rows[name].label,
        captions=[row.caption for row in rows.values()],
        key=key,
        on_change=lambda: controls.assign(claim=st.session_state[key] or chosen),
        width="stretch",
    )
