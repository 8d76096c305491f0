"""Output, messages and progress on a terminal."""

import errno
import os
import sys
import time
from collections.abc import Iterable
from typing import TextIO

from topk.io.read import InputError

QUIET_SECONDS = 0.5  # work that ends sooner than this shows no progress


def tell(message: str) -> None:
    """Write to standard error. If nobody is reading it, the work goes on without the message."""
    if sys.stderr is not None:  # or print would write it among the rows
        try:
            print(message, file=sys.stderr, flush=True)
        except OSError:
            _discard(sys.stderr)


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def _discard(stream: TextIO) -> None:
    """Python flushes a stream once more at exit, which would fail again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def write_output(chunks: Iterable[str]) -> None:
    if sys.stdout is None:
        raise InputError("Standard output is closed. Send it to a file or a pipe instead.")
    try:
        sys.stdout.writelines(chunks)
        sys.stdout.flush()
    except OSError as error:
        _discard(sys.stdout)
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # a closed pipe, as after `| head`
            raise InputError(f"Cannot write the output: {error.strerror}.") from None


class Progress:
    """One line on standard error, rewritten as the work goes on and wiped at the end."""

    def __init__(self, task: str, *, visible: bool) -> None:
        self.task, self.visible = task, visible
        self.line = ""
        self.due = time.monotonic() + QUIET_SECONDS

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self.line:
            print("\r" + " " * len(self.line), end="\r", file=sys.stderr, flush=True)

    def show(self, done: int, total: int | None) -> None:
        if self.visible and time.monotonic() >= self.due:
            self.due = time.monotonic() + 0.1
            count = f"{done:,}" if total is None else f"{done:,} of {total:,}"
            self.line = f"{self.task}: {count}"
            print("\r" + self.line, end="", file=sys.stderr, flush=True)
