"""What a claim is, and how its cases are counted."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from topk.paper.scenes import Scene

MAX_BOUND = 12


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

    def sizes(self, bound: int) -> range:
        return range(1, min(bound, self.largest_n) + 1) if self.largest_n else range(1)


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

    @property
    def amendments(self) -> tuple[Amendment | None, ...]:
        return self.condition, self.repair, self.same_flaw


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
