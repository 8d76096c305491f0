"""What the paper concludes from its experiments, each tested on a set of results.

A finding's figure is worked out in the same way from the paper's tables and from ours, over the
n and k that both have. It gets a yes or a no only if its whole range lies on one side of the test.
Figures and limits are rounded before they are compared, so a reader can check a row by eye.
"""

from collections.abc import Callable
from enum import Enum
from functools import partial
from typing import Literal, NamedTuple

from topk.engine.experiments.repeats import Noise
from topk.engine.experiments.trials import BIT_VECTOR, KS, POINTERS, Results, quoted_results
from topk.lesson.experiments import measures
from topk.lesson.experiments.curves import NEXT_STEEPER, describe_fit, fitting_range
from topk.lesson.experiments.estimates import Estimate, Reruns
from topk.support.text import counted, listed

GROWS_WITH_N = 1.6  # the paper's own pointer times differ by up to 1.52× from n = 100 to 1,000
LITTLE_SPREAD = 1.2  # the most that we would call "hardly varying"

_OUR_GUESS = "Our distribution is a guess, as the paper names none, and this figure depends on it."


class Reproduction(Enum):
    REPRODUCES = "reproduces"
    TOO_CLOSE = "too close to call"
    DOES_NOT = "misses our test"
    NOT_MEASURED = "not measured yet"


class JudgedConclusion(NamedTuple):
    claim: str
    figure: str
    rule: str
    quoted: str
    measured: str = ""
    seeds: str = ""
    verdict: Reproduction = Reproduction.NOT_MEASURED
    note: str = ""


class _Style(NamedTuple):
    decimals: int
    percent: bool = False

    def rounded(self, value: float) -> float:
        return round(value, self.decimals + 2 if self.percent else self.decimals)

    def written(self, value: float) -> str:
        value = self.rounded(value)
        return f"{value:.{self.decimals}%}" if self.percent else f"{value:,.{self.decimals}f}×"


_RATIO, _GROWTH = _Style(2), _Style(0)
_SHARE, _SAVING = _Style(0, percent=True), _Style(1, percent=True)


class _Limit(NamedTuple):
    side: Literal["at least", "at most"]
    value: float
    reason: str = ""
    fails_past: float | None = None  # if a figure just past `value` proves nothing

    def judge(self, figure: Estimate, style: _Style) -> Reproduction:
        _, low, high = map(style.rounded, figure)
        passes, fails = style.rounded(self.value), style.rounded(self.fails_past or self.value)
        if self.side == "at least":
            passed, failed = low >= passes, high < fails
        else:
            passed, failed = high <= passes, low > fails
        if passed:
            return Reproduction.REPRODUCES
        return Reproduction.DOES_NOT if failed else Reproduction.TOO_CLOSE

    def written(self, style: _Style) -> str:
        words = f"{self.side} {style.written(self.value)}"
        if self.fails_past:
            words += f", and it fails only past {style.written(self.fails_past)}"
        return f"{words} ({self.reason})" if self.reason else words


class _Conclusion(NamedTuple):
    claim: str
    figure: str  # may mention {k}, the largest that it looks at
    work_out: Callable[[Reruns, int], Estimate]
    style: _Style
    limit: Callable[[float, int], _Limit]  # from the paper's figure and the largest k
    needs: str = POINTERS  # the contender whose largest k is used
    explain: Callable[[Reruns, int], str] | None = None


def findings(
    measured: Results, planned_k: int = KS[-1], noise: Noise | None = None
) -> list[JudgedConclusion]:
    """Until there are measurements, the paper is quoted up to `planned_k`."""
    found = [_find(each, Reruns(measured, noise or {}), planned_k) for each in _CONCLUSIONS]
    return [*found, _spread_finding(measured)]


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


def _find(conclusion: _Conclusion, runs: Reruns, planned_k: int) -> JudgedConclusion:
    measured_k = largest_measured_k(runs.results, conclusion.needs)
    k = measured_k or min(planned_k, measures.complete_ks(quoted_results(), conclusion.needs)[-1])
    style = conclusion.style
    papers = style.rounded(conclusion.work_out(Reruns(quoted_results(), {}), k).value)
    figure, limit = conclusion.figure.format(k=f"{k:,}"), conclusion.limit(papers, k)
    row = JudgedConclusion(conclusion.claim, figure, limit.written(style), style.written(papers))
    if measured_k is None:
        return row
    row = _judged(row, conclusion.work_out(runs, k), runs.seed_counts, limit, style)
    return row._replace(note=conclusion.explain(runs, k)) if conclusion.explain else row


def _spread_finding(measured: Results) -> JudgedConclusion:
    limit, runs = _Limit("at most", LITTLE_SPREAD), Reruns(measured, {})
    row = JudgedConclusion(
        "The figures hardly vary between data sets",
        "largest peak over smallest among the seeds, in the middle half of the settings",
        limit.written(_RATIO),
        "no figure",
    )
    spread = measures.peak_spread(runs)
    if not spread:
        return row
    return _judged(row, spread, runs.seed_counts, limit, _RATIO)._replace(note=_OUR_GUESS)


def _judged(
    row: JudgedConclusion, figure: Estimate, seed_counts: set[int], limit: _Limit, style: _Style
) -> JudgedConclusion:
    value, low, high = map(style.written, figure)
    fewest, most = min(seed_counts), max(seed_counts)
    return row._replace(
        measured=value if low == high else f"{value} ({low} to {high})",
        seeds=counted(most, "seed") if fewest == most else f"{fewest} to {most} seeds",
        verdict=limit.judge(figure, style),
    )


def _below_the_next_curve(_: float, largest_k: int) -> _Limit:
    least, most = fitting_range(NEXT_STEEPER, largest_k)
    return _Limit("at most", least, f"{NEXT_STEEPER} would fit in between", fails_past=most)


def _nearly_the_papers(papers: float, _: int) -> _Limit:
    return _Limit("at least", papers - 0.05, "5 points below the paper’s")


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
        _RATIO,
        lambda *_: _Limit("at least", GROWS_WITH_N),
        needs=BIT_VECTOR,
    ),
    _Conclusion(
        "The pointers’ time does not grow with n",
        "time at n = 1,000 over n = 100, for k = {k}",
        partial(measures.growth_with_n, contender=POINTERS),
        _RATIO,
        lambda *_: _Limit("at most", GROWS_WITH_N),
    ),
    _Conclusion(
        "Dropping the bit vector saves as much as Table 1 says",
        "speed-up at n = 1,000 and k = {k}",
        measures.speed_up_on_bit_vector,
        _RATIO,
        lambda papers, _: _Limit("at least", papers * 2 / 3, "two thirds of the paper’s"),
        needs=BIT_VECTOR,
        explain=lambda *_: "The paper timed its own programs, which we do not have.",
    ),
    _Conclusion(
        "The pointers’ time grows no faster than k log k",
        "time at k = {k} over k = 1,000",
        measures.growth_with_k,
        _GROWTH,
        _below_the_next_curve,
        explain=lambda runs, k: describe_fit(measures.growth_with_k(runs, k), k),
    ),
    _Conclusion(
        "The pointers are consistently faster than Eppstein",
        "share of settings won, up to k = {k}",
        measures.share_won,
        _SHARE,
        lambda *_: _Limit("at least", 0.9),
    ),
    _Conclusion(
        "Their lead in time is as large as Table 2 says",
        "median speed-up, for k = {k}",
        measures.speed_up_on_eppstein,
        _RATIO,
        lambda papers, _: _Limit(
            "at least", 1 + (papers - 1) * 2 / 3, "two thirds of the paper’s lead"
        ),
        explain=_speed_up_by_k,
    ),
    _Conclusion(
        "They insert as few nodes as Table 2 says",
        "median saving on Eppstein, up to k = {k}",
        partial(measures.saving, metric="entries"),
        _SAVING,
        _nearly_the_papers,
    ),
    _Conclusion(
        "Their heap stays far smaller than Eppstein’s",
        "median saving at the peak, up to k = {k}",
        partial(measures.saving, metric="peak"),
        _SAVING,
        lambda *_: _Limit("at least", 0.5),
    ),
    _Conclusion(
        "Their heap stays as small as Table 2 says",
        "median saving at the peak, up to k = {k}",
        partial(measures.saving, metric="peak"),
        _SAVING,
        _nearly_the_papers,
        explain=lambda *_: _OUR_GUESS,
    ),
    _Conclusion(
        "Eppstein always makes 2k + 1 entries and peaks at k + 1",
        "share of settings, up to k = {k}",
        measures.share_with_eppsteins_counts,
        _SHARE,
        lambda *_: _Limit("at least", 1),
    ),
)
