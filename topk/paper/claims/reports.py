"""How the tallies of a claim's checks turn into a verdict."""

from collections.abc import Callable
from typing import NamedTuple

from topk.paper.checks import Check, Claim, Standing, Tally, tally

USUAL_BOUND = 6  # every claim that fails has a counterexample with n up to this

TallyAt = Callable[[Check, int], Tally]  # tries a check at one n, or looks up what that gave


class ClaimReport(NamedTuple):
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


def examine(claim: Claim, bound: int, tally_at: TallyAt = tally) -> ClaimReport:
    """Check a claim for every n up to `bound`."""
    as_printed = tally_up_to(claim.check, bound, tally_at)
    if not as_printed.failures:
        return ClaimReport(claim, as_printed)
    condition, repair = (
        tally_up_to(amendment.check, bound, tally_at) if amendment else None
        for amendment in (claim.condition, claim.repair)
    )
    return ClaimReport(claim, as_printed, condition, repair)


def tally_up_to(check: Check, bound: int, tally_at: TallyAt = tally) -> Tally:
    tallies = [tally_at(check, n) for n in check.sizes(bound)]
    smallest = next((each.smallest for each in tallies if each.smallest), None)
    return Tally(sum(t.cases for t in tallies), sum(t.failures for t in tallies), smallest)
