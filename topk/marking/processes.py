"""Child processes with limits on their time, memory and output. None outlives the checker."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from .console import Console
from .results import Mistake, too_slow

MOST_OUTPUT = 1 << 20  # bytes in one answer
_TICK = 0.05  # seconds between looks at a child

_children: set[ChildProcess] = set()
_lock = threading.RLock()
_ending = threading.Event()


class ChildProcess:
    """`seconds` is for each answer. `memory` is what it may ask for, `resident` what it may use."""

    def __init__(
        self,
        command: Sequence[str],
        seconds: float,
        memory: int | None,
        resident: int | None = None,
        **options: Any,
    ) -> None:
        pipe = subprocess.PIPE
        with _lock:
            if _ending.is_set():
                raise KeyboardInterrupt
            self.process: Any = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True, **options
            )
            _children.add(self)
        with suppress(ImportError, AttributeError, OSError, ValueError):  # only Linux has this
            import resource

            if memory:
                resource.prlimit(self.process.pid, resource.RLIMIT_DATA, (memory, memory))
        self.seconds, self.resident, self.errors = seconds, resident, Console()
        self.question, self.closed = 0, threading.Event()
        self.excess: Mistake | None = None
        streams = (self.process.stderr, self.errors)
        self.copying = threading.Thread(target=shutil.copyfileobj, args=streams, daemon=True)
        self.copying.start()
        threading.Thread(target=self._watch, daemon=True).start()

    def ask(self, text: str, *, last: bool = False) -> str:
        """Send text, and read one line back, or with `last` all that it writes."""
        self.question += 1
        with suppress(OSError):  # it has ended without reading
            self.process.stdin.write(text.encode())
            self.process.stdin.close() if last else self.process.stdin.flush()
        read = self.process.stdout.read if last else self.process.stdout.readline
        output: bytes = read(MOST_OUTPUT)
        if len(output) == MOST_OUTPUT:
            raise Mistake("ended", "Your code wrote over 1 MB, and was stopped.")
        has_ended = last or not output.endswith(b"\n")
        status = self.process.wait() if has_ended else 0
        if status and self.excess:
            raise self.excess
        if status or (has_ended and not last):
            raise Mistake("ended", f"Your code crashed or ended early, with exit status {status}.")
        return output.decode(errors="replace")

    def _watch(self) -> None:
        """Count the time that it computes or sleeps, but not the time that it waits for a core.

        Time is counted in ticks, so that a suspended checker counts none.
        """
        question, used, before = 0, 0.0, 0.0
        while not self.closed.wait(_TICK):
            is_asleep, computed, resident = _usage(self.process.pid)
            if question != self.question:
                question, used, before = self.question, 0.0, computed
            used += max(computed - before, _TICK if is_asleep else 0)
            before = computed
            if self.resident and resident > self.resident:
                self.excess = Mistake("memory", "Your code ran out of memory.")
            elif used > self.seconds:
                self.excess = Mistake("time", too_slow(self.seconds))
            if self.excess:
                return self.kill()
        return None

    def kill(self) -> None:
        with suppress(AttributeError, OSError):  # Windows has no process groups
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.kill()

    def close(self) -> None:
        self.closed.set()
        self.kill()
        self.process.wait()
        with _lock:
            _children.discard(self)
        self.copying.join(1)
        for stream in (self.process.stdin, self.process.stdout):
            with suppress(OSError):
                stream.close()


def _usage(pid: int) -> tuple[bool, float, int]:
    """Whether it sleeps, its processor seconds and its bytes. Only Linux tells us."""
    try:
        fields = Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2].split()
        seconds = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
        return fields[0] not in b"RD", seconds, int(fields[21]) * os.sysconf("SC_PAGE_SIZE")
    except (OSError, IndexError):
        return True, 0, 0


def end_children() -> None:
    """Kill every child, whichever thread started it, and let no more start."""
    with _lock:
        _ending.set()
        for child in _children:
            child.kill()


@contextmanager
def ending_children() -> Iterator[None]:
    """SIGHUP and SIGTERM unwind the program as Ctrl-C does, so that it cleans up."""

    def leave(number: int, _frame: object) -> None:
        raise SystemExit(128 + number)

    numbers = [getattr(signal, name, signal.SIGTERM) for name in ("SIGHUP", "SIGQUIT", "SIGTERM")]
    unhandled = {number for number in numbers if signal.getsignal(number) == signal.SIG_DFL}
    for number in unhandled:
        signal.signal(number, leave)
    try:
        yield
    finally:
        end_children()
        _ending.clear()
        for number in unhandled:
            signal.signal(number, signal.SIG_DFL)
