"""What the checks found. They run outside the server's process, and all visitors share the results.

The course site gets the results for the usual bound when it is exported.
"""

import pickle
import threading
from base64 import b64decode, b64encode
from functools import cache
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
    """All that the page needs for a bound."""
    sizes = [(n, i) for i, check in enumerate(_CHECKS) for n in check.sizes(bound)]
    return [*((_ratios, (name,)) for name in GROWTH), *((_tally, size) for size in sizes)]


def calls_left(bound: int) -> list[Call]:
    return [call for call in calls_up_to(bound) if call not in _found]


def check_up_to(bound: int) -> None:
    """Make the calls that are left. The usual bound is checked once, however many ask at once."""
    _check_usual_bound()
    _make(calls_left(bound))


@computed_once
def check_soon() -> None:
    """Have the usual bound ready before anyone asks for it."""
    timer = threading.Timer(_FIRST_VISITS_SECONDS, _check_usual_bound)
    timer.daemon = True
    timer.start()


def export_results() -> str:
    """The results for the usual bound, as text for `load_results` in the same export."""
    check_up_to(USUAL_BOUND)
    results = [_found[call] for call in calls_up_to(USUAL_BOUND)]
    return b64encode(pickle.dumps(results)).decode()


@cache
def load_results(exported: str) -> None:
    _found.update(zip(calls_up_to(USUAL_BOUND), pickle.loads(b64decode(exported)), strict=True))


def found_tally(check: Check, n: int) -> Tally:
    found: Tally = _found[_tally, (n, _CHECKS.index(check))]
    return found


def found_ratios(name: str) -> Ratios:
    found: Ratios = _found[_ratios, (name,)]
    return found


@computed_once
def _check_usual_bound() -> None:
    _make(calls_left(USUAL_BOUND))


def _make(calls: list[Call]) -> None:
    if calls:
        _found.update(zip(calls, in_another_process(calls), strict=True))


def _tally(n: int, index: int) -> Tally:
    return tally(_CHECKS[index], n)


def _ratios(name: str) -> Ratios:
    growth = GROWTH[name]
    return {k: [growth.ratio(n, k) for n in growth.ns] for k in growth.ks}
