"""Heavy work on a shared server: jobs take turns, and their results share one memory budget."""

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
_shelves: "weakref.WeakSet[Shelf]" = weakref.WeakSet()
_shelves_lock = threading.Lock()


@contextmanager
def heavy_turn() -> Iterator[None]:
    """Wait, saying so, until the heavy jobs that were asked for earlier are done."""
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


class Shelf:
    """One visitor's latest large result. The least recently used go when the budget is spent.

    A visitor's shelves never push each other out, or every click would compute one again.
    """

    def __init__(self, visitor: object) -> None:
        self._visitor = visitor
        self._held: tuple[Hashable, Any] | None = None
        self._nbytes = 0
        self._used_at = time.monotonic()
        with _shelves_lock:
            _shelves.add(self)

    def get(self, key: Hashable) -> Any:
        held, self._used_at = self._held, time.monotonic()
        return held[1] if held and held[0] == key else None

    def put(self, key: Hashable, result: Any, nbytes: int) -> None:
        with _shelves_lock:
            self._held, self._nbytes, self._used_at = (key, result), nbytes, time.monotonic()
            spent = 0
            for shelf in sorted(_shelves, key=lambda shelf: -shelf._used_at):
                if shelf._visitor != self._visitor and spent + shelf._nbytes > MEMORY_BUDGET:
                    shelf.clear()
                spent += shelf._nbytes

    def clear(self) -> None:
        freed, self._held, self._nbytes = self._nbytes, None, 0
        if freed > LARGE_RESULT:  # a finished page may still hold it in a cycle
            gc.collect()


@st.cache_resource(scope="session", on_release=Shelf.clear, show_spinner=False)
def shelf(purpose: str) -> Shelf:
    """This visitor's shelf for one purpose, emptied when they leave."""
    return Shelf(_visitor())


@st.cache_resource(scope="session", show_spinner=False)
def _visitor() -> object:
    return object()
