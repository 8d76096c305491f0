"""Checks the claims at the default bound before a visitor asks for them."""

import threading
import time
from functools import cache

from topk.lesson.claims import CLAIMS
from topk.lesson.claims.core import USUAL_BOUND, examine

_FIRST_VISITS_SECONDS = 8  # in which a new server is busy loading its pages for a class


@cache
def start_precomputing() -> None:
    """Precompute the claim checks once, in a throttled thread that does not slow visitors."""
    threading.Thread(target=_check_claims, daemon=True).start()


def _check_claims() -> None:
    time.sleep(_FIRST_VISITS_SECONDS)
    for claim in CLAIMS.values():
        started = time.thread_time()
        examine(claim, USUAL_BOUND)  # caches its results
        time.sleep(2 * (time.thread_time() - started))  # leave two thirds of the time to pages
