"""Interrupting code that has used up its processor time. Nothing is traced, as that is slow."""

from __future__ import annotations

import _thread
import signal
import sys
import threading
import time
from collections.abc import Callable
from importlib import import_module
from types import FrameType

from .results import Interruption, too_slow

# Pyodide has no threads, but often reads item 0 of this object, and takes 2 for a SIGINT.
_REGULAR_SIGNAL = "({ reads: 0, get 0() { return ++this.reads % 5000 ? 0 : 2 }, set 0(_) {} })"


class TimeLimit:
    """A context in which a regular SIGINT looks at the clock. Nesting it restarts the count."""

    def __init__(self, seconds: float, clock: Callable[[], float] = time.process_time) -> None:
        self.seconds, self.clock = seconds, clock
        self.depth, self.start = 0, 0.0
        self.signals = _PyodideSignals() if sys.platform == "emscripten" else _ThreadSignals()

    def used(self) -> float:
        return self.clock() - self.start

    def __enter__(self) -> None:
        self.start = self.clock()
        if not self.depth:
            self.earlier_handler = signal.signal(signal.SIGINT, self._interrupt_if_late)
            self.signals.start()
        self.depth += 1

    def __exit__(self, *_: object) -> None:
        self.depth -= 1
        self.last_used, self.start = self.used(), self.clock()
        if not self.depth:
            self.signals.stop()
            signal.signal(signal.SIGINT, self.earlier_handler)

    def _interrupt_if_late(self, _number: int, frame: FrameType | None) -> None:
        in_this_file = frame is not None and frame.f_globals is globals()
        if self.depth and not in_this_file and self.used() > self.seconds:
            raise Interruption("time", too_slow(self.seconds))


class _ThreadSignals:
    def start(self) -> None:
        self.stopped = threading.Event()
        self.thread = threading.Thread(target=self._send, daemon=True)
        self.thread.start()

    def _send(self) -> None:
        while not self.stopped.wait(0.05):
            _thread.interrupt_main()

    def stop(self) -> None:
        self.stopped.set()
        self.thread.join()


class _PyodideSignals:
    def __init__(self) -> None:
        self.set_buffer = import_module("pyodide_js").setInterruptBuffer
        self.buffer = import_module("pyodide.code").run_js(_REGULAR_SIGNAL)

    def start(self) -> None:
        self.set_buffer(self.buffer)

    def stop(self) -> None:
        self.set_buffer(None)
