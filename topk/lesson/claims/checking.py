"""Running the checks outside the server's process. All visitors share what they found."""

import threading
from collections.abc import Generator
from contextlib import closing
from typing import Any

from topk.paper.checks import Check, Tally, tally
from topk.paper.claims import CLAIMS
from topk.paper.claims.growth import GROWTH, Ratios
from topk.paper.claims.reports import USUAL_BOUND
from topk.support.caching import computed_once
from topk.support.worker import Call, in_another_process

_FIRST_VISITS_SECONDS = 8  # in which a new server is busy loading its pages for a class
# A check cannot be pickled, so the other process is told its place in this list.
_CHECKS = [each.check for claim in CLAIMS.values() for each in (claim, *claim.amendments) if each]
_found: dict[Call, Any] = {}


def calls_up_to(bound: int) -> list[Call]:
    """All that the page needs for a bound, with the small sizes first."""
    sizes = sorted((n, i) for i, check in enumerate(_CHECKS) for n in check.sizes(bound))
    return [*((_ratios, (name,)) for name in GROWTH), *((_tally, size) for size in sizes)]


def calls_left(bound: int) -> list[Call]:
    return [call for call in calls_up_to(bound) if call not in _found]


def check_up_to(bound: int) -> Generator[None, None, None]:
    """Make the calls that are left, and yield after each."""
    if calls := calls_left(bound):
        with closing(in_another_process(calls)) as results:
            for call, result in zip(calls, results, strict=True):
                _found[call] = result
                yield


@computed_once
def check_soon() -> None:
    """Have the usual bound ready before anyone asks for it."""
    timer = threading.Timer(_FIRST_VISITS_SECONDS, check_in_background)
    timer.daemon = True
    timer.start()


@computed_once
def check_in_background() -> threading.Thread:
    """Start on the usual bound, once, so that no visitor has to queue for it."""
    thread = threading.Thread(target=list, args=[check_up_to(USUAL_BOUND)], daemon=True)
    thread.start()
    return thread


def found_tally(check: Check, n: int) -> Tally:
    found: Tally = _found[_tally, (n, _CHECKS.index(check))]
    return found


def found_ratios(name: str) -> Ratios:
    found: Ratios = _found[_ratios, (name,)]
    return found


def _tally(n: int, index: int) -> Tally:
    return tally(_CHECKS[index], n)


def _ratios(name: str) -> Ratios:
    growth = GROWTH[name]
    return {k: [growth.ratio(n, k) for n in growth.ns] for k in growth.ks}
