"""What a claim is, and how its cases turn into a verdict."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from topk.model.edges import Edge
from topk.model.subsets import Subset

USUAL_BOUND = 6  # every claim that fails has a counterexample with n up to this
MAX_BOUND = 12


@dataclass(frozen=True)
class Scene:
    """A stage's graph and what to highlight in it. Edges that the stage lacks are crossed out."""

    n: int
    stage: str
    nodes: tuple[Subset, ...] = ()
    edges: tuple[Edge, ...] = ()
    values: tuple[int, ...] = ()  # for a run: its numbers, what it has reported, and node states
    reported: tuple[Subset, ...] = ()
    states: Mapping[Subset, str] = field(default_factory=dict)


class Counterexample(NamedTuple):
    text: str
    scene: Scene | None = None
    walk: Mapping[str, object] | None = None  # the parameters of a link to it on the Walk page


Result = Counterexample | None  # of one case; None if it passes


class Check(NamedTuple):
    """`cases(n)` tries every case of size n, simplest first."""

    covers: str  # completes "The check tried ..."
    cases: Callable[[int], Iterable[Result]]
    largest_n: int | None = MAX_BOUND  # None: its cases are fixed, and it ignores n


class Amendment(NamedTuple):
    """A narrower or corrected claim. It is checked like any other."""

    text: str
    check: Check


@dataclass(frozen=True)
class Claim:
    name: str
    where: str  # in the paper
    text: str
    check: Check
    condition: Amendment | None = None
    repair: Amendment | None = None
    remark: str = ""
    slip: bool = False  # if it fails, the cause is a slip of the pen, not of reasoning
    same_flaw: Amendment | None = None  # another kind of input on which it fails in the same way


class Tally(NamedTuple):
    cases: int
    failures: int
    smallest: Result

    @property
    def passed(self) -> bool:
        """A check that tried nothing has not passed."""
        return self.cases > 0 and self.failures == 0


class Standing(Enum):
    """A verdict."""

    CONDITIONAL = "holds only under a condition"
    FAILS = "fails"
    HOLDS = "holds"
    SLIP = "a slip of the pen"


class Report(NamedTuple):
    """A claim and what its checks found. Amendments are tried only if it needs them."""

    claim: Claim
    as_printed: Tally
    condition: Tally | None = None
    repair: Tally | None = None

    @property
    def standing(self) -> Standing:
        if not self.as_printed.failures:
            return Standing.HOLDS
        if self.condition and self.condition.passed:
            return Standing.CONDITIONAL
        if self.claim.slip and self.repair and self.repair.passed:
            return Standing.SLIP
        return Standing.FAILS


def examine(claim: Claim, bound: int) -> Report:
    """Check a claim for every n up to `bound`."""
    as_printed = tally_up_to(claim.check, bound)
    if not as_printed.failures:
        return Report(claim, as_printed)
    condition, repair = (
        tally_up_to(amendment.check, bound) if amendment else None
        for amendment in (claim.condition, claim.repair)
    )
    return Report(claim, as_printed, condition, repair)


def tally_up_to(check: Check, bound: int) -> Tally:
    sizes = range(1, min(bound, check.largest_n) + 1) if check.largest_n else [0]
    tallies = [tally(check, n) for n in sizes]
    smallest = next((each.smallest for each in tallies if each.smallest), None)
    return Tally(sum(t.cases for t in tallies), sum(t.failures for t in tallies), smallest)


@lru_cache(maxsize=1024)  # so that a higher bound costs only its new sizes
def tally(check: Check, n: int) -> Tally:
    cases, failures, smallest = 0, 0, None
    for result in check.cases(n):
        cases += 1
        if result is not None:
            failures += 1
            if smallest is None:
                smallest = result
    return Tally(cases, failures, smallest)
