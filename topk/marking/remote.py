"""Calling a student's code in another process, whose replies are never trusted."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from shutil import rmtree
from tempfile import mkdtemp
from typing import Any, NamedTuple, Protocol

from .bundle import PACKAGE, bundled
from .checking import check_task
from .finder import Submission
from .plain_values import plain
from .processes import ChildProcess
from .results import SECONDS, Arguments, Interruption, Mistake, Reply, Result, clipped

_TYPES = {
    **dict.fromkeys(["mistake", "message", "code", "printed", "text"], str),
    **dict.fromkeys(["skipped", "repeated", "sharing"], list),
    "line": int,
    "loading": bool,
    "changed_below": bool,
    "seconds": float,
}


class CannotStart(Exception):
    """Python did not start. That is no fault of a student's, so it gives no mark."""


class Python(Protocol):
    @property
    def seconds(self) -> float:
        """The limit for one call."""

    @property
    def any_package(self) -> bool: ...

    def start(self, folder: str) -> ChildProcess:
        """A process that answers as server.py does, with `folder` to use as it likes."""

    @property
    def first_line(self) -> str:
        """What to send it before any request."""


class LocalPython(NamedTuple):
    """This computer's Python, which contains nothing: code can do whatever its user can."""

    any_package: bool = False
    seconds: float = SECONDS
    program: str = sys.executable
    user: int | None = None  # an id to run as, if not our own

    @property
    def first_line(self) -> str:
        return ascii(f"{bundled('server')}\nimport {PACKAGE}.server\n{PACKAGE}.server.serve()")

    def start(self, folder: str) -> ChildProcess:
        options: dict[str, Any] = {"cwd": folder}
        if self.user is not None:
            os.chown(folder, self.user, self.user)
            options.update(user=self.user, group=self.user, extra_groups=[], env={})
        flags = [] if self.any_package else ["-I", "-S"]
        command = [self.program, "-B", *flags, "-c", _START.format(memory=self._memory())]
        return ChildProcess(command, 2 * self.seconds, None, **options)

    def _memory(self) -> int:
        """Gradescope has 768 MB in all. Packages such as NumPy reserve much that they never use."""
        return 2 << 30 if self.any_package else 512 << 20


# The child limits itself, since a container may not let us limit another user's process.
_START = """
import sys
if sys.platform == "linux":
    import contextlib, resource
    with contextlib.suppress(ValueError):  # the limit is lower already
        resource.setrlimit(resource.RLIMIT_DATA, ({memory}, {memory}))
exec(eval(input()), {{"__name__": "check"}})
"""


class RemoteSolution:
    """Starts Python once, and again only after the student's code has ended it."""

    def __init__(self, submission: Submission, python: Python) -> None:
        self.submission, self.python = submission, python
        self.child: ChildProcess | None = None
        self.folder = ""
        self.as_defined = False

    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        notes = self._ask("load", function, self.as_defined) if fresh or not self.child else {}
        if "mistake" in notes:
            return {**notes, "loading": True}
        return {**notes, **self._ask("answer", arguments)}

    def _ask(self, *request: object) -> Reply:
        child = self.child or self._start()
        try:
            return _checked(child.ask(f"{request!a}\n"))
        except Mistake as mistake:
            self.close()
            return {**mistake.fields, "printed": child.errors.take()}

    def _start(self) -> ChildProcess:
        python, (marked, files) = self.python, self.submission
        self.folder = mkdtemp(prefix="topk-check-")
        try:
            self.child = python.start(self.folder)
            self.child.ask(f"{python.first_line}\n")
            self.child.ask(f"{('start', marked, files, python.seconds, python.any_package)!a}\n")
        except (Mistake, OSError) as error:
            child = self.child
            self.close()
            reason = child.errors.take().strip() if child else error
            raise CannotStart(f"Python could not start: {reason or 'it gave no reason'}") from None
        return self.child

    def close(self) -> None:
        if self.child:
            self.child.close()
        self.child = None
        rmtree(self.folder, ignore_errors=True)


def _checked(line: str) -> Reply:
    """Only the known fields, each of its own type, since the student's code can write the line."""
    with suppress(ValueError, TypeError, AttributeError, RecursionError, Interruption):
        sent = json.loads(line)
        reply = {key: sent[key] for key in _TYPES if type(sent.get(key)) is _TYPES[key]}
        for key in ("skipped", "repeated"):
            if key in reply:
                reply[key] = [clipped(str(note)) for note in reply[key][:20]]
        if "mistake" in reply:
            reply["mistake"] = clipped(reply["mistake"], 20)
            return {"message": "", "printed": "", **reply}
        for key in ("message", "line", "code"):
            reply.pop(key, None)
        return {"printed": "", **reply, "value": plain(sent.get("value"))}
    raise Mistake("ended", "Your code wrote to the checker's own connection, and was stopped.")


def check_submission(
    submission: Submission, names: Iterable[str], seed: int, python: Python
) -> Iterator[Result]:
    with closing(RemoteSolution(submission, python)) as runner:
        for name in names:
            yield check_task(name, runner, seed)
