"""A cache for slow results that a whole class asks for at the same moment."""

import threading
from collections.abc import Callable, Hashable
from functools import lru_cache, wraps
from typing import TypeVar, cast

F = TypeVar("F", bound=Callable[..., object])
_MOST_KEPT = 256


def computed_once(function: F) -> F:
    """Like `lru_cache`, but a thread waits for a result that another is already computing."""
    cached = lru_cache(_MOST_KEPT)(function)
    lock_for = lru_cache(_MOST_KEPT)(lambda *_: threading.Lock())
    finding_lock = threading.Lock()

    @wraps(function)
    def call(*arguments: Hashable) -> object:
        with finding_lock:
            lock = lock_for(*arguments)
        with lock:
            return cached(*arguments)

    return cast(F, call)
