"""How large a rule's heap grows, beside the paper's, Eppstein's and the least with shifts."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from topk.lesson.trees.checks import survey
from topk.model.heap import parents_first
from topk.model.measuring.counting import Ledger
from topk.model.measuring.random_numbers import random_numbers
from topk.model.subsets import Number
from topk.model.trees.graph import whole_multiples
from topk.model.trees.rules import EPPSTEIN, NEAREST, PAPER, ParentRule, walk_rule
from topk.pagekit.interactive.frames import Part
from topk.pagekit.interactive.parts import Curve, chart
from topk.support.caching import computed_once

RACE_N, RACE_K = 30, 1000
RANGES = {"spread": (1, 10**6), "equal": (10**6, 11 * 10**5)}
_RIVALS = {
    PAPER: ("Paper", "chosen"),
    EPPSTEIN: ("Eppstein", "muted"),
    NEAREST: ("Least with shifts", "reported"),
}
_MOST_POINTS = 100  # of a line


class Race(NamedTuple):
    rule: ParentRule
    numbers: tuple[int, ...]  # none of them negative

    @classmethod
    def on(cls, rule: ParentRule, numbers: Sequence[Number]) -> "Race":
        return cls(rule, tuple(sorted(whole_multiples(numbers))))

    @classmethod
    def on_random(cls, rule: ParentRule, kind: str, seed: int) -> "Race":
        return cls.on(rule, random_numbers(RACE_N, seed, *RANGES[kind]))

    @property
    def is_entered(self) -> bool:
        """A rule that misses subsets could have a small heap for that reason alone."""
        return survey(self.rule).first_cut_off is None

    def peak(self, rule: ParentRule) -> int:
        return _peaks(rule, self.numbers)[-1]

    def chart(self) -> Part:
        entrants = dict(_RIVALS)
        if self.is_entered:
            entrants.setdefault(self.rule, ("Yours", "heap"))
        curves = [
            Curve(name, look, _thinned(_peaks(rule, self.numbers)))
            for rule, (name, look) in entrants.items()
        ]
        return chart(curves, "subsets reported", "largest heap so far")

    def verdict(self) -> str:
        """In Markdown."""
        if not self.is_entered:
            return "This rule cuts subsets off, so it is left out of the race."
        mine, papers, least = map(self.peak, (self.rule, PAPER, NEAREST))
        if self.rule == PAPER:
            if papers == least:
                return "**The paper’s heap is the least possible with shifts** on these numbers."
            return (
                f"The paper’s heap is {_times(papers, least)} the least possible with shifts. "
                f"Eppstein’s is {_times(self.peak(EPPSTEIN), papers)} the paper’s."
            )
        if self.rule == NEAREST:
            return (
                "**No tree of shifts has a smaller heap**, as each node enters it as late as it "
                "can. But the children now take more than constant time to find."
            )
        if mine == papers:
            return f"**A draw with the paper** on these numbers: both heaps reach {mine:,}."
        if mine < papers:
            return (
                f"**This rule beats the paper** on these numbers, with {mine:,} against {papers:,}."
            )
        return f"**The paper wins** on these numbers, with {papers:,} against {mine:,}."


@computed_once
def _peaks(rule: ParentRule, numbers: tuple[int, ...]) -> list[int]:
    """The largest heap so far, at the start and after each report."""
    heap = Ledger(parents_first)  # every tree then reports equal sums in the same order
    rounds = heap.follow(walk_rule(numbers, rule, RACE_K, heap=heap))
    return list(accumulate((each.heap_size for each in rounds), max, initial=1))


def _thinned(peaks: Sequence[int]) -> dict[int, int]:
    last = len(peaks) - 1
    return {x: peaks[x] for x in [*range(0, last, max(1, last // _MOST_POINTS)), last]}


def _times(peak: int, least: int) -> str:
    return f"**{peak / least:.1f} times**"
