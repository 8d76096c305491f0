"""One claim in full: why it holds or where it fails, a picture, and what was checked."""

import streamlit as st

from topk.hosts.app.charts import show_chart
from topk.hosts.app.claim_widgets.bits import bits_as_code
from topk.hosts.app.claim_widgets.rows import BADGES
from topk.hosts.app.claim_widgets.scenes import show_small_scene
from topk.hosts.app.page import link_to
from topk.lesson.chapters import chapter_label
from topk.lesson.claims.charts import growth_chart
from topk.lesson.claims.checking import found_ratios, found_tally
from topk.paper.checks import Amendment, Claim, Counterexample, Standing, Tally
from topk.paper.claims.algorithms import EXAMPLE_RUN, MAIN_RESULT
from topk.paper.claims.arguments import ARGUMENTS
from topk.paper.claims.growth import GROWTH, STEEPEST_SLOPE
from topk.paper.claims.reports import USUAL_BOUND, ClaimReport, tally_up_to
from topk.paper.printed_figures import FIGURES
from topk.support.text import counted


def explain_report(report: ClaimReport, bound: int) -> None:
    claim = report.claim
    _say(f"{BADGES[report.standing]} **{claim.text}** ({claim.where})")
    if found := report.as_printed.smallest:
        _show_counterexample(claim, found)
    else:
        _show_argument(claim, bound)
        _show_figure(claim)
    if report.standing is Standing.HOLDS and claim is MAIN_RESULT:
        _show_example_run()
    if claim.name in GROWTH:
        _show_growth(claim.name)
    if claim.remark:
        _say(claim.remark)
    if claim.same_flaw:
        _show_same_flaw(claim.same_flaw, bound)
    _show_amendment("The condition", claim.condition, report.condition)
    _show_amendment("The repair", claim.repair, report.repair)
    _show_coverage(report, bound)


def _show_figure(claim: Claim) -> None:
    """Draw the figure that illustrates a claim, if there is one, with a link to it."""
    for number, figure in FIGURES.items():
        for finding in figure.findings(figure.n):
            if finding.statement.check is claim.check:
                show_small_scene(finding.scene)
                link_to("figures", f"Open Figure {number}", figure=number, statement=claim.name)


def _show_argument(claim: Claim, bound: int) -> None:
    argument = ARGUMENTS.get(claim.name)
    if argument is None:
        _say(
            f"**It only seems to hold.** No case up to n = {bound} breaks it. Raise the bound to "
            f"{USUAL_BOUND} to see one that does."
        )
        return
    _say(f"**Why it holds.** {argument.text}")
    if argument.chapter:
        link_to("guide", chapter_label(argument.chapter), chapter=argument.chapter)


def _show_counterexample(claim: Claim, found: Counterexample) -> None:
    label = "Smallest counterexample" if claim.check.largest_n else "What the check found"
    _say(f"**{label}.** {found.text}")
    if found.scene:
        show_small_scene(found.scene)
    if found.walk:
        # The player has only the repaired pruning.
        label = "Watch this round, repaired" if found.walk.get("prune") else "Watch it happen"
        link_to("walk", f"{label}, step by step", **found.walk)


def _show_example_run() -> None:
    reported = [node.subset for node in EXAMPLE_RUN.run()]
    show_small_scene(EXAMPLE_RUN.scene(reported, "current"))
    link_to("walk", "Watch this run, step by step", **EXAMPLE_RUN.link(EXAMPLE_RUN.k))


def _show_growth(name: str) -> None:
    show_chart(growth_chart(GROWTH[name], found_ratios(name)), name)
    st.caption(
        "If the bound is right, these lines do not climb, and a larger k does not lift them. The "
        f"check fails a bound when they rise faster than n or k to the power {STEEPEST_SLOPE}. "
        "That catches a missing factor of n or k, but not a missing logarithm."
    )


def _show_same_flaw(variant: Amendment, bound: int) -> None:
    if found := tally_up_to(variant.check, bound, found_tally).smallest:
        _say(f"**{variant.text}** {found.text}")
        if found.walk:
            link_to("walk", "Watch this case too", **found.walk)


def _show_amendment(label: str, amendment: Amendment | None, tally: Tally | None) -> None:
    if amendment and tally:
        badge = BADGES[Standing.HOLDS if tally.passed else Standing.FAILS]
        _say(f"**{label}.** {amendment.text} {badge} on {counted(tally.cases, 'case')}")


def _show_coverage(report: ClaimReport, bound: int) -> None:
    check, tally = report.claim.check, report.as_printed
    sizes = f", for n up to {min(bound, check.largest_n)}" if check.largest_n else ""
    _say(
        f"**The check** tried {check.covers}{sizes}: {counted(tally.cases, 'case')}, "
        f"{counted(tally.failures, 'failure')}."
    )


def _say(text: str) -> None:
    st.markdown(bits_as_code(text))
