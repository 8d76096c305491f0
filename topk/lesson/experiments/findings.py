"""What the paper concludes from its experiments, each tested on a set of results.

A finding's figure is worked out in the same way from the paper's tables and from ours, over the
n and k that both have. It gets a yes or a no only if its whole range lies on one side of the test.
"""

from collections.abc import Callable
from enum import Enum
from functools import partial
from typing import NamedTuple

from topk.engine.experiments.repeats import Noise
from topk.engine.experiments.trials import BIT_VECTOR, KS, POINTERS, Results, quoted_results
from topk.lesson.experiments import measures
from topk.lesson.experiments.curves import NEXT_STEEPER, describe_fit, fitting_range
from topk.lesson.experiments.estimates import Estimate, Reruns
from topk.text import listed

GROWS_WITH_N = 1.6  # the paper's own pointer times differ by up to 1.52× from n = 100 to 1,000
LITTLE_SPREAD = 1.2  # the most that we would call "hardly varying"


class Verdict(Enum):
    REPRODUCES = "reproduces"
    TOO_CLOSE = "too close to call"
    DOES_NOT = "does not reproduce here"
    NOT_MEASURED = "not measured yet"


class Finding(NamedTuple):
    claim: str
    figure: str
    rule: str
    quoted: str
    measured: str = ""
    verdict: Verdict = Verdict.NOT_MEASURED
    note: str = ""


class _Context(NamedTuple):
    """What a test may depend on, besides the measured figure."""

    papers: float  # the same figure, from the paper's tables
    largest_k: int


class _Conclusion(NamedTuple):
    claim: str
    figure: str  # may mention {k}, the largest that it looks at
    work_out: Callable[[Reruns, int], Estimate]
    style: str
    rule: str
    judge: Callable[[Estimate, _Context], Verdict]
    needs: str = POINTERS  # the contender whose largest k is used
    explain: Callable[[Reruns, int], str] | None = None


def findings(
    measured: Results, planned_k: int = KS[-1], noise: Noise | None = None
) -> list[Finding]:
    """Until there are measurements, the paper is quoted up to `planned_k`."""
    runs = Reruns(measured, noise or {})
    return [*(_find(each, runs, planned_k) for each in _CONCLUSIONS), _spread_finding(measured)]


def largest_measured_k(measured: Results, contender: str = POINTERS) -> int | None:
    """None until there are two values of k, the fewest that show how time grows."""
    ks = measures.complete_ks(measured, contender)
    return ks[-1] if len(ks) > 1 else None


def describe_scope(measured: Results) -> str:
    """Which k the verdicts cover."""
    k = largest_measured_k(measured)
    if k is None:
        return "A verdict will cover only the k measured, on this machine and distribution."
    scope = f"These verdicts cover only the k measured, {KS[0]:,} to {k:,}, on this machine and "
    if k == KS[-1]:
        return scope + "distribution."
    return scope + f"distribution. The paper goes on to k = {KS[-1]:,}, where they may differ."


def _find(conclusion: _Conclusion, runs: Reruns, planned_k: int) -> Finding:
    measured_k = largest_measured_k(runs.results, conclusion.needs)
    k = measured_k or min(planned_k, measures.complete_ks(quoted_results(), conclusion.needs)[-1])
    papers = conclusion.work_out(Reruns(quoted_results(), {}), k).value
    figure = conclusion.figure.format(k=f"{k:,}")
    finding = Finding(conclusion.claim, figure, conclusion.rule, conclusion.style.format(papers))
    if measured_k is None:
        return finding
    ours = conclusion.work_out(runs, k)
    return finding._replace(
        measured=_written(ours, conclusion.style),
        verdict=conclusion.judge(ours, _Context(papers, k)),
        note=conclusion.explain(runs, k) if conclusion.explain else "",
    )


def _spread_finding(measured: Results) -> Finding:
    finding = Finding(
        "The figures hardly vary between data sets",
        "largest peak over smallest among the seeds, in the middle half of the settings",
        f"at most {LITTLE_SPREAD}×",
        "no figure",
    )
    spread = measures.peak_spread(measured)
    if spread is None:
        return finding
    verdict = _at_most(spread, LITTLE_SPREAD)
    return finding._replace(measured=_written(spread, "{:.1f}×"), verdict=verdict)


def _written(figure: Estimate, style: str) -> str:
    value, low, high = map(style.format, figure)
    return value if low == high else f"{value} ({low} to {high})"


def _at_least(figure: Estimate, least: float) -> Verdict:
    if figure.low >= least:
        return Verdict.REPRODUCES
    return Verdict.DOES_NOT if figure.high < least else Verdict.TOO_CLOSE


def _at_most(figure: Estimate, most: float) -> Verdict:
    if figure.high <= most:
        return Verdict.REPRODUCES
    return Verdict.DOES_NOT if figure.low > most else Verdict.TOO_CLOSE


def _no_faster_than_k_log_k(growth: Estimate, context: _Context) -> Verdict:
    least, most = fitting_range(NEXT_STEEPER, context.largest_k)
    if growth.high < least:
        return Verdict.REPRODUCES
    return Verdict.DOES_NOT if growth.low > most else Verdict.TOO_CLOSE


def _speed_up_by_k(runs: Reruns, largest_k: int) -> str:
    """The verdict is for the largest k, but the lead may differ at the others."""
    ks = [k for k in KS if k <= largest_k]
    leads = [f"{measures.speed_up_on_eppstein(runs, k).value:.2f}× at k = {k:,}" for k in ks]
    return f"Here it is {listed(leads)}."


_CONCLUSIONS = (
    _Conclusion(
        "The bit vector’s time grows with n",
        "time at n = 1,000 over n = 100, for k = {k}",
        partial(measures.growth_with_n, contender=BIT_VECTOR),
        "{:.1f}×",
        f"at least {GROWS_WITH_N}×",
        lambda ours, _: _at_least(ours, GROWS_WITH_N),
        needs=BIT_VECTOR,
    ),
    _Conclusion(
        "The pointers’ time does not grow with n",
        "time at n = 1,000 over n = 100, for k = {k}",
        partial(measures.growth_with_n, contender=POINTERS),
        "{:.1f}×",
        f"at most {GROWS_WITH_N}×",
        lambda ours, _: _at_most(ours, GROWS_WITH_N),
    ),
    _Conclusion(
        "Dropping the bit vector saves as much as Table 1 says",
        "speed-up at n = 1,000 and k = {k}",
        measures.speed_up_on_bit_vector,
        "{:.1f}×",
        "at least two thirds of the paper’s",
        lambda ours, context: _at_least(ours, context.papers * 2 / 3),
        needs=BIT_VECTOR,
    ),
    _Conclusion(
        "The pointers’ time grows no faster than k log k",
        "time at k = {k} over k = 1,000",
        measures.growth_with_k,
        "{:,.0f}×",
        f"clearly less than {NEXT_STEEPER}",
        _no_faster_than_k_log_k,
        explain=lambda runs, k: describe_fit(measures.growth_with_k(runs, k), k),
    ),
    _Conclusion(
        "The pointers are consistently faster than Eppstein",
        "share of settings won, up to k = {k}",
        measures.share_won,
        "{:.0%}",
        "at least 90%",
        lambda ours, _: _at_least(ours, 0.9),
    ),
    _Conclusion(
        "Their lead in time is as large as Table 2 says",
        "median speed-up, for k = {k}",
        measures.speed_up_on_eppstein,
        "{:.2f}×",
        "at least two thirds of the paper’s lead",
        lambda ours, context: _at_least(ours, 1 + (context.papers - 1) * 2 / 3),
        explain=_speed_up_by_k,
    ),
    _Conclusion(
        "They insert as few nodes as Table 2 says",
        "median saving on Eppstein, up to k = {k}",
        partial(measures.saving, metric="entries"),
        "{:.1%}",
        "at most 5 points below the paper’s",
        lambda ours, context: _at_least(ours, context.papers - 0.05),
    ),
    _Conclusion(
        "Their heap stays far smaller than Eppstein’s",
        "median saving at the peak, up to k = {k}",
        partial(measures.saving, metric="peak"),
        "{:.1%}",
        "at least 50%",
        lambda ours, _: _at_least(ours, 0.5),
    ),
    _Conclusion(
        "Their heap stays as small as Table 2 says",
        "median saving at the peak, up to k = {k}",
        partial(measures.saving, metric="peak"),
        "{:.1%}",
        "at most 5 points below the paper’s",
        lambda ours, context: _at_least(ours, context.papers - 0.05),
        explain=lambda *_: "It depends on the distribution, which the paper does not name.",
    ),
    _Conclusion(
        "Eppstein always makes 2k + 1 entries and peaks at k + 1",
        "share of settings, up to k = {k}",
        measures.share_with_eppsteins_counts,
        "{:.0%}",
        "all",
        lambda ours, _: _at_least(ours, 1),
    ),
)
