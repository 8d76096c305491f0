"""Running the checks of the paper's claims, and showing what they found."""

import threading
from collections import Counter
from collections.abc import Mapping
from contextlib import nullcontext

import streamlit as st

from topk.draw.picture import Picture
from topk.io.text import counted
from topk.lesson.claims import CLAIMS
from topk.lesson.claims.algorithms import MAIN_RESULT
from topk.lesson.claims.charts import draw_scene, growth_chart
from topk.lesson.claims.core import (
    USUAL_BOUND,
    Amendment,
    Check,
    Counterexample,
    Report,
    Scene,
    Standing,
    Tally,
    examine,
)
from topk.lesson.claims.growth import GROWTH, STEEPEST_SLOPE
from topk.model.subsets import to_bits
from topk.ui.charts import show_chart
from topk.ui.controls import Controls
from topk.ui.graph import show_graph
from topk.ui.jobs import heavy_turn
from topk.ui.page import link_to

BADGES = {
    Standing.HOLDS: ":green-badge[✓ holds]",
    Standing.CONDITIONAL: ":orange-badge[! holds only under a condition]",
    Standing.FAILS: ":red-badge[✗ fails]",
}
_FILTERS = {"holds": Standing.HOLDS, "conditional": Standing.CONDITIONAL, "fails": Standing.FAILS}

_reports: dict[int, dict[str, Report]] = {}  # by bound, shared by all visitors
_checking = threading.Lock()  # a class that arrives together runs each check once


def reports_up_to(bound: int) -> dict[str, Report]:
    """Every claim's report: the main result, then those that need care, then the rest."""
    if bound not in _reports:
        with heavy_turn() if bound > USUAL_BOUND else nullcontext():
            bar, found = st.empty(), []
            for done, claim in enumerate(CLAIMS.values()):
                text = f"Checking claim {done + 1} of {len(CLAIMS)} for every n up to {bound}"
                bar.progress(done / len(CLAIMS), text)
                with _checking:
                    found.append(examine(claim, bound))
            bar.empty()
        order = list(Standing)
        found.sort(key=lambda each: (each.claim is not MAIN_RESULT, order.index(each.standing)))
        _reports[bound] = {report.claim.name: report for report in found}
    return _reports[bound]


def announce_main_result(reports: dict[str, Report]) -> None:
    report = reports[MAIN_RESULT.name]
    runs = counted(report.as_printed.cases, "run")
    if report.standing is Standing.HOLDS:
        st.success(f"**The main result stands.** {MAIN_RESULT.text} All {runs} match brute force.")
    else:
        st.error(f"**The main result fails** in {report.as_printed.failures:,} of {runs}.")


def verdict_filter(controls: Controls, reports: dict[str, Report]) -> dict[str, Report]:
    counts = Counter(report.standing for report in reports.values())
    labels = {"all": f"All {len(reports)}"} | {
        name: f"{name.capitalize()} {counts[standing]}"
        for name, standing in _FILTERS.items()
        if counts[standing]
    }
    name = controls.choice("show", "Show", labels, widget="segments", label_visibility="collapsed")
    return {k: each for k, each in reports.items() if _FILTERS.get(name) in (None, each.standing)}


def claim_choice(controls: Controls, reports: dict[str, Report]) -> Report:
    rows = {
        name: verdict_row(each.standing, each.claim.text, each.claim.where, each.as_printed.cases)
        for name, each in reports.items()
    }
    return reports[row_choice(controls, "claim", rows, default="any-reals")]


def verdict_row(standing: Standing, text: str, where: str, cases: int) -> tuple[str, str]:
    return f"{BADGES[standing]} {text}", f"{where} · {counted(cases, 'case')}"


def row_choice(
    controls: Controls, name: str, rows: Mapping[str, tuple[str, str]], default: str
) -> str:
    """A list to pick from. Each row is a label and a caption."""
    return controls.choice(
        name,
        name.capitalize(),
        {option: label for option, (label, _) in rows.items()},
        default,
        widget="radio",
        captions=[caption for _, caption in rows.values()],
        label_visibility="collapsed",
    )


def explain_report(report: Report, bound: int) -> None:
    claim = report.claim
    st.markdown(f"{BADGES[report.standing]} **{claim.text}** ({claim.where})")
    if found := report.as_printed.smallest:
        label = "Smallest counterexample" if claim.check.largest_n else "What the check found"
        st.markdown(f"**{label}.** {found.text}")
        _illustrate(found)
    if claim.name in GROWTH:
        show_chart(growth_chart(GROWTH[claim.name]), claim.name)
    _amendment("The condition", claim.condition, report.condition)
    _amendment("The repair", claim.repair, report.repair)
    if claim.remark:
        st.markdown(claim.remark)
    st.markdown(_coverage(claim.check, report.as_printed, bound))
    if claim.name in GROWTH:
        st.caption(
            "A bound fails here if count ÷ bound climbs, with n or with k, at a log-log slope "
            f"above {STEEPEST_SLOPE}. A missing factor of n or k gives a slope near 1."
        )


def show_small_scene(scene: Scene) -> None:
    show_scene(draw_scene(scene), scene, "claims", height=f"{80 * scene.n}px")


def _illustrate(found: Counterexample) -> None:
    scene = found.scene
    if scene:
        show_small_scene(scene)
    with st.container(horizontal=True, vertical_alignment="center"):
        if found.walk:
            link_to("walk", "Watch it happen, step by step", **found.walk)
        if scene and scene.reported:
            st.caption("A node shows its bits and its sum. Corner tags give the order of reports.")


def show_scene(picture: Picture, scene: Scene, key: str, *, height: str) -> None:
    """A picture with a scene's nodes and edges lit. Reported nodes are tagged with their ranks."""
    tags: dict[str, str] = {}
    for rank, node in enumerate(scene.reported, 1):
        bits = to_bits(node, scene.n)
        tags[bits] = f"{tags[bits]}, {rank}" if bits in tags else str(rank)
    show_graph(
        picture,
        key,
        height=height,
        lit_nodes=[to_bits(node, scene.n) for node in scene.nodes],
        lit_edges=[(to_bits(a, scene.n), to_bits(b, scene.n)) for a, b in scene.edges],
        states={to_bits(node, scene.n): state for node, state in scene.states.items()},
        state_key=bool(scene.states),
        tags=tags,
    )


def _amendment(label: str, amendment: Amendment | None, tally: Tally | None) -> None:
    if amendment and tally:
        badge = BADGES[Standing.FAILS if tally.failures else Standing.HOLDS]
        st.markdown(f"**{label}.** {amendment.text} {badge} on {counted(tally.cases, 'case')}")


def _coverage(check: Check, tally: Tally, bound: int) -> str:
    sizes = f", for n up to {min(bound, check.largest_n)}" if check.largest_n else ""
    return (
        f"**The check** tried {check.covers}{sizes}: {counted(tally.cases, 'case')}, "
        f"{counted(tally.failures, 'failure')}."
    )
