"""Large jobs on a shared server run one at a time, and their results share one memory budget."""

import gc
import threading
import time
import weakref
from collections import deque
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

MEMORY_BUDGET = 500 * 2**20  # for all visitors' kept results together
LARGE_RESULT = 10 * 2**20
GRACE_SECONDS = 30.0  # how long results outlast their visitor's connection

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
            # Streamlit can only stop an abandoned run when that run draws something.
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
    """Holds one visitor's latest large result for one purpose.

    When all caches together pass MEMORY_BUDGET, the least recently used are emptied. One
    visitor's caches never evict each other, or each of their clicks would compute a result again.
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
        if freed > LARGE_RESULT:  # a finished run may still hold it in a reference cycle
            gc.collect()


class LazyFile:
    """A function that makes a file. Streamlit keeps it, and all that it refers to, for minutes
    after its visitor has left, so it can be emptied."""

    def __init__(self, make: Callable[[], str | bytes]) -> None:
        self._make: Callable[[], str | bytes] | None = make

    def __call__(self) -> str | bytes:
        if self._make is None:
            raise LookupError("The file was freed because its visitor was disconnected.")
        return self._make()

    def clear(self) -> None:
        self._make = None


class Visitor:
    """What one visitor holds in memory. It is freed once they have been disconnected a while."""

    def __init__(self) -> None:
        self.caches: dict[str, ResultCache] = {}
        self.downloads: weakref.WeakSet[LazyFile] = weakref.WeakSet()
        self._countdown: threading.Timer | None = None

    def connect(self) -> None:
        if self._countdown:
            self._countdown.cancel()

    def disconnect(self) -> None:
        self._countdown = threading.Timer(GRACE_SECONDS, self._free)
        self._countdown.daemon = True
        self._countdown.start()

    def _free(self) -> None:
        for download in list(self.downloads):
            download.clear()
        for cache in list(self.caches.values()):
            cache.clear()


def result_cache(purpose: str) -> ResultCache:
    """This visitor's cache for one purpose."""
    visitor = current_visitor()
    if purpose not in visitor.caches:
        visitor.caches[purpose] = ResultCache(visitor)
    return visitor.caches[purpose]


# Streamlit releases a session's cached resources whenever its connection drops, but keeps its
# state. So this function runs once for each connection, and the Visitor outlasts them.
@st.cache_resource(scope="session", on_release=Visitor.disconnect, show_spinner=False)
def current_visitor() -> Visitor:
    """Call this in every run: it is how a visitor who has reconnected is noticed."""
    visitor: Visitor = st.session_state.setdefault("jobs.visitor", Visitor())
    visitor.connect()
    return visitor
