"""Large jobs on a shared server run one at a time, and their results share one memory budget."""

import gc
import threading
import time
import weakref
from collections import deque
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

MEMORY_BUDGET = 500 * 2**20  # for all visitors' kept results together
LARGE_RESULT = 10 * 2**20

_queue: deque[object] = deque()
_caches: "weakref.WeakSet[ResultCache]" = weakref.WeakSet()
_caches_lock = threading.Lock()


@contextmanager
def queued_job() -> Iterator[None]:
    """Run the block after all earlier large jobs. Until then, show its place in the queue."""
    ticket = object()
    message = st.empty()
    _queue.append(ticket)
    try:
        while ahead := list(_queue).index(ticket):
            # Drawing is also how Streamlit gets its chance to end a run that nobody waits for.
            message.info(
                f"Large jobs take turns on this server. Ahead of yours: {ahead}.",
                icon=":material/hourglass_top:",
            )
            time.sleep(0.2)
        message.empty()
        yield
    finally:
        _queue.remove(ticket)


class ResultCache:
    """One visitor's latest large result. The least recently used go when the budget is spent.

    A visitor's caches never evict each other, or every click would compute one again.
    """

    def __init__(self, visitor: object) -> None:
        self._visitor = visitor
        self._held: tuple[Hashable, Any] | None = None
        self._nbytes = 0
        self._used_at = time.monotonic()
        with _caches_lock:
            _caches.add(self)

    def get(self, key: Hashable) -> Any:
        held, self._used_at = self._held, time.monotonic()
        return held[1] if held and held[0] == key else None

    def put(self, key: Hashable, result: Any, nbytes: int) -> None:
        with _caches_lock:
            self._held, self._nbytes, self._used_at = (key, result), nbytes, time.monotonic()
            spent = 0
            for cache in sorted(_caches, key=lambda cache: -cache._used_at):
                if cache._visitor != self._visitor and spent + cache._nbytes > MEMORY_BUDGET:
                    cache.clear()
                spent += cache._nbytes

    def clear(self) -> None:
        freed, self._held, self._nbytes = self._nbytes, None, 0
        if freed > LARGE_RESULT:  # a finished page may still hold it in a cycle
            gc.collect()


@st.cache_resource(scope="session", on_release=ResultCache.clear, show_spinner=False)
def result_cache(purpose: str) -> ResultCache:
    """This visitor's cache for one purpose, emptied when they leave."""
    return ResultCache(_visitor())


@st.cache_resource(scope="session", show_spinner=False)
def _visitor() -> object:
    return object()


# Earlier names, until every caller uses those above.
Shelf, shelf, heavy_turn = ResultCache, result_cache, queued_job
