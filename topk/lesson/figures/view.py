"""The panels beside a figure."""

from collections.abc import Mapping

import streamlit as st

from topk.hosts.app.claim_widgets.bits import bits_as_code
from topk.hosts.app.claim_widgets.rows import BADGES, Row, row_box, scroll_to_row, verdict_row
from topk.hosts.app.controls import Controls
from topk.hosts.app.page import link_to
from topk.hosts.app.text import plain
from topk.lesson.figures.pasted import MAX_CHARACTERS, compare
from topk.model.edges import Edge, stage_edges
from topk.model.stages import stage_before
from topk.model.subsets import to_bits
from topk.paper.checks import Standing
from topk.paper.printed_figures import FIGURES, Figure, Finding, edges_lost_by_our_reading
from topk.paper.scenes import Scene
from topk.support.text import counted

MOST_LISTED = 12
LONGEST_IN_LINK = 1500  # characters of a pasted list


def figure_choice(controls: Controls) -> Figure:
    def open_as_printed() -> None:
        chosen = FIGURES[int(st.session_state[controls.key("figure")])]
        controls.assign(n=chosen.n, statement="none")

    titles = {str(number): f"Figure {number}" for number in FIGURES}
    number = controls.choice(
        "figure",
        "Figure",
        titles,
        widget="segments",
        label_visibility="collapsed",
        on_change=open_as_printed,
        wrap=True,
    )
    return FIGURES[int(number)]


def statements_panel(controls: Controls, figure: Figure, n: int) -> Finding | None:
    """Returns the chosen statement's finding, if one is chosen."""
    findings = {finding.statement.name: finding for finding in figure.findings(n)}
    rows = {"none": Row("Show the whole figure")}
    rows |= {name: _row(finding) for name, finding in findings.items()}
    checked = [finding for finding in findings.values() if finding.cases]
    holding = sum(not finding.counterexample for finding in checked)
    st.markdown(f"**{holding} of {len(checked)} statements hold at n = {n}.**")
    box = row_box()
    with box:
        name = controls.choice(
            "statement",
            "Statement",
            {name: row.label for name, row in rows.items()},
            widget="radio",
            captions=[row.caption for row in rows.values()],
            label_visibility="collapsed",
        )
        if hidden := len(figure.statements) - len(findings):
            st.caption(f"Only at the printed n = {figure.n}: {counted(hidden, 'more statement')}.")
    scroll_to_row(box, list(rows).index(name))
    if name == "none":
        controls.remember("statement", "")
        return None
    return findings[name]


def _row(finding: Finding) -> Row:
    if not finding.cases:
        badge = ":gray-badge[nothing to check at this n]"
    elif not finding.counterexample:
        badge = BADGES[Standing.HOLDS]
    elif finding.statement.condition:
        badge = ":orange-badge[✗ fails without a condition]"
    else:
        badge = BADGES[Standing.FAILS]
    return verdict_row(badge, finding.statement.text, finding.statement.where, finding.cases)


def explain_counterexample(finding: Finding) -> None:
    if finding.counterexample:
        st.warning(bits_as_code(finding.counterexample.text))
        if finding.statement.condition:
            link_to("claims", "See the condition that it needs", claim=finding.statement.name)


def paste_panel(controls: Controls, figure: Figure, n: int) -> Scene | None:
    """Returns the edges to highlight, if the list differs from the figure."""
    examples = stage_edges(n, figure.stage, figure.size)[:2]
    text = controls.text_area(
        "edges",
        "The edges in your printed copy, one a line",
        placeholder="\n".join(_written(edge, n, "->") for edge in examples),
        height=120,
        max_chars=MAX_CHARACTERS,
        longest_link=LONGEST_IN_LINK,
        persist_state="page",
    )
    controls.button("Compare", type="primary")  # leaving the box is what sends its text
    if len(text) > LONGEST_IN_LINK:
        st.info("This list is too long for the address, so a reload or a link will not keep it.")
    if not text.strip():
        return None
    result = compare(text[:MAX_CHARACTERS], n, figure.stage, figure.size)
    total = len(result.matched) + len(result.missing)
    if result.agrees:
        st.success(f"Your list is exactly this figure: {counted(total, 'edge')}.")
        return None
    st.markdown(f"Your list has **{len(result.matched):,} of this figure’s {total:,}** edges.")
    st.caption("The picture highlights the missing edges, and dots those that the figure lacks.")
    _list("Not understood", [plain(line) for line in result.unread])
    _list("Not a shift at all", _with_reasons(result.not_shifts, n))
    _list("Extra in your list", _with_reasons(result.extra, n))
    _list("Missing from your list", [bits_as_code(_written(edge, n)) for edge in result.missing])
    return Scene(n, figure.stage.name, edges=(*result.missing, *result.extra, *result.not_shifts))


def describe_change(figure: Figure, n: int) -> str:
    before = stage_before(figure.stage) or figure.stage
    now, then = (set(stage_edges(n, stage, figure.size)) for stage in (figure.stage, before))
    previous = FIGURES.get(figure.number - 1)
    if previous is None:
        source = f"the {before.title.lower()} stage"
    elif previous.size:  # it shows one band only
        source = f"Figure {previous.number}’s rule"
    else:
        source = f"Figure {previous.number}"
    counts = {"added": len(now - then), "dropped": len(then - now)}
    moves = [f"{count:,} {verb}" for verb, count in counts.items() if count]
    change = ", ".join(moves) if moves else "no change"
    return f"{counted(len(now), 'edge')}. Since {source}: {change}."


def describe_reading() -> str:
    n = FIGURES[2].n
    lost = ", ".join(_written(edge, n) for edge in edges_lost_by_our_reading(n))
    return (
        "These figures are rebuilt from the paper’s definitions, not copied from its images. One "
        "point is our reading: Figure 2 has only mandatory static edges. With all static shifts "
        f"it would also have {bits_as_code(lost)}."
    )


def _list(heading: str, lines: list[str]) -> None:
    if not lines:
        return
    shown = [f"**{heading}: {len(lines):,}**", *lines[:MOST_LISTED]]
    if len(lines) > MOST_LISTED:
        shown.append(f"and {len(lines) - MOST_LISTED:,} more")
    st.markdown("  \n".join(shown))


def _with_reasons(reasons: Mapping[Edge, str], n: int) -> list[str]:
    return [bits_as_code(f"{_written(edge, n)}. {reason}") for edge, reason in reasons.items()]


def _written(edge: Edge, n: int, arrow: str = "→") -> str:
    return f" {arrow} ".join(to_bits(node, n) for node in edge)
