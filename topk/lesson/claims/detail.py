"""One claim in full: why it holds or where it fails, a picture, and what was checked."""

from collections.abc import Iterator

from topk.lesson.chapters import chapter_label
from topk.lesson.claims.charts import growth_chart
from topk.lesson.claims.results import found_ratios, found_tally
from topk.lesson.claims.watching import watch_link
from topk.pagekit.chart import charts
from topk.pagekit.markup import link, links
from topk.pagekit.page import Block, Text
from topk.pagekit.statements import BADGES, scene_graph
from topk.paper.checks import Amendment, Claim, Counterexample, Standing, Tally
from topk.paper.claims.algorithms import EXAMPLE_RUN, MAIN_RESULT
from topk.paper.claims.arguments import ARGUMENTS
from topk.paper.claims.growth import GROWTH, STEEPEST_SLOPE
from topk.paper.claims.reports import USUAL_BOUND, ClaimReport, tally_up_to
from topk.paper.printed_figures import FIGURES
from topk.paper.scenes import Scene
from topk.support.text import counted


def explain(report: ClaimReport, bound: int) -> Iterator[Block]:
    claim = report.claim
    yield Text(f"{BADGES[report.standing]} **{claim.text}** ({claim.where})")
    if found := report.as_printed.smallest:
        yield from _counterexample(claim, found)
    else:
        yield from _argument(claim, bound)
        yield from _figure(claim)
    if report.standing is Standing.HOLDS and claim is MAIN_RESULT:
        yield from _example_run()
    if claim.name in GROWTH:
        yield from _growth(claim.name)
    if claim.remark:
        yield Text(claim.remark)
    yield from _same_flaw(claim, bound)
    yield from _amendment("The condition", claim.condition, report.condition)
    yield from _amendment("The repair", claim.repair, report.repair)
    yield _coverage(report, bound)


def _counterexample(claim: Claim, found: Counterexample) -> Iterator[Block]:
    label = "Smallest counterexample" if claim.check.largest_n else "What the check found"
    yield Text(f"**{label}.** {found.text}")
    if found.scene:
        yield from _scene(found.scene)
    if found.walk:
        yield links(watch_link(claim.name, found.walk))


def _argument(claim: Claim, bound: int) -> Iterator[Block]:
    argument = ARGUMENTS.get(claim.name)
    if argument is None:
        yield Text(
            f"**It only seems to hold.** No case up to n = {bound} breaks it. Raise the bound to "
            f"{USUAL_BOUND} to see one that does."
        )
        return
    yield Text(f"**Why it holds.** {argument.text}")
    if argument.chapter:
        yield links(link(chapter_label(argument.chapter), "guide", chapter=argument.chapter))


def _figure(claim: Claim) -> Iterator[Block]:
    """The figure that illustrates a claim, if there is one, with a link to it."""
    for number, figure in FIGURES.items():
        if not any(statement.check is claim.check for statement in figure.statements):
            continue
        (finding,) = (f for f in figure.findings(figure.n) if f.statement.check is claim.check)
        yield from _scene(finding.scene)
        yield links(link(f"Open Figure {number}", "figures", figure=number, statement=claim.name))


def _example_run() -> Iterator[Block]:
    reported = [node.subset for node in EXAMPLE_RUN.run()]
    yield from _scene(EXAMPLE_RUN.scene(reported, "current"))
    yield links(link("Watch this run, step by step", "walk", **EXAMPLE_RUN.link(EXAMPLE_RUN.k)))


def _scene(scene: Scene) -> Iterator[Block]:
    yield scene_graph(scene, height=f"{80 * scene.n}px")
    if scene.reported:
        caption = "A node shows its bits and its sum. Corner tags give the order of reports."
        yield Text(caption, "caption")


def _growth(name: str) -> Iterator[Block]:
    yield charts({name: growth_chart(GROWTH[name], found_ratios(name))})
    yield Text(
        "If the bound is right, these lines do not climb, and a larger k does not lift them. The "
        f"check fails a bound when they rise faster than n or k to the power {STEEPEST_SLOPE}. "
        "That catches a missing factor of n or k, but not a missing logarithm.",
        "caption",
    )


def _same_flaw(claim: Claim, bound: int) -> Iterator[Block]:
    variant = claim.same_flaw
    if variant and (found := tally_up_to(variant.check, bound, found_tally).smallest):
        yield Text(f"**{variant.text}** {found.text}")
        if found.walk:
            yield links(link("Watch this case too", "walk", **found.walk))


def _amendment(label: str, amendment: Amendment | None, tally: Tally | None) -> Iterator[Block]:
    if amendment and tally:
        badge = BADGES[Standing.HOLDS if tally.passed else Standing.FAILS]
        yield Text(f"**{label}.** {amendment.text} {badge} on {counted(tally.cases, 'case')}")


def _coverage(report: ClaimReport, bound: int) -> Text:
    check, tally = report.claim.check, report.as_printed
    sizes = f", for n up to {min(bound, check.largest_n)}" if check.largest_n else ""
    return Text(
        f"**The check** tried {check.covers}{sizes}: {counted(tally.cases, 'case')}, "
        f"{counted(tally.failures, 'failure')}."
    )
