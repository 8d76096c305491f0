"""Which of the paper's conclusions the measurements support."""

from collections import Counter

import streamlit as st

from topk.engine.experiments.repeats import Noise
from topk.engine.experiments.trials import Results
from topk.lesson.experiments.findings import (
    JudgedConclusion,
    Reproduction,
    describe_scope,
    findings,
)
from topk.lesson.experiments.measures import packed_slowdown

_BADGES = {
    Reproduction.REPRODUCES: ":green-badge[✓ Reproduces]",
    Reproduction.TOO_CLOSE: ":gray-badge[≈ Too close to call]",
    Reproduction.DOES_NOT: ":orange-badge[✗ Misses our test]",
    Reproduction.NOT_MEASURED: "Not measured yet",
}


def show_findings(measured: Results, noise: Noise, planned_k: int) -> None:
    found = findings(measured, planned_k, noise)
    st.subheader(_heading(found), anchor=False)
    st.markdown(
        f"{describe_scope(measured)} The tests are our own reading of the paper’s words. It timed "
        "other programs on another machine, so a miss does not show that its figures are wrong."
    )
    with st.container(key="findings"):
        st.table([_row(finding) for finding in found], border="horizontal", hide_index=True)
    st.caption(
        "Brackets give the range that the noise leaves open. The whole range must pass the test, "
        "or fail it; otherwise the verdict is “too close to call”. Each seed is another list of "
        "random numbers, and one seed cannot show how much the list matters. "
        "A setting is one n with one k. “Bit vector” is the "
        "Walk page’s Algorithm 2, and “pointers” its Four pointers."
    )
    if packed := packed_slowdown(measured):
        k, slowdown = packed
        st.markdown(
            "The bit vector’s cost depends on how it is stored. Packed eight bits to a byte and "
            f"read only up to its last 1, it takes **{slowdown:.1f}×** the pointers’ time at "
            f"n = 1,000 and k = {k:,}."
        )


def _heading(found: list[JudgedConclusion]) -> str:
    counts = Counter(finding.verdict for finding in found)
    judged = len(found) - counts[Reproduction.NOT_MEASURED]
    if not judged:
        return "What reproduces"
    heading = f"What reproduces: {counts[Reproduction.REPRODUCES]} of {judged} conclusions"
    if counts[Reproduction.TOO_CLOSE]:
        heading += f", with {counts[Reproduction.TOO_CLOSE]} undecided"
    return heading


def _row(finding: JudgedConclusion) -> dict[str, str]:
    lines = [f"**{finding.claim}**", finding.figure]
    if finding.note:
        lines.append(f"*{finding.note}*")
    return {
        "Verdict": _BADGES[finding.verdict],  # first, so that a phone shows it
        "The paper says": "  \n".join(lines),
        "Paper (quoted)": finding.quoted,
        "Here": f"{finding.measured}  \n{finding.seeds}".replace(" (", "  \n("),
        "Our test": finding.rule.replace(" (", "  \n("),
    }
