"""Calling a student's functions in this process, which must be one that can be thrown away."""

from __future__ import annotations

import io
import itertools
import re
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import redirect_stderr, redirect_stdout
from itertools import islice
from pathlib import Path
from typing import Any

from .console import Console
from .errors import described
from .loader import Loader
from .plain_values import drained, holds, plain
from .results import Arguments, Reply, clipped
from .time_limit import TimeLimit


def _islice_with_any_stop(items: Iterable[Any], *bounds: Any) -> Iterator[Any]:
    return islice(items, *(each and min(each, sys.maxsize) for each in bounds))


if sys.maxsize < 2**60:  # Pyodide's islice refuses 2**n, where a 64-bit Python's takes it
    vars(itertools)["islice"] = _islice_with_any_stop


class Solution:
    def __init__(
        self, marked: str, files: Mapping[str, str], limit: TimeLimit, any_package: bool = False
    ) -> None:
        self.loader, self.limit = Loader(marked, files, limit, any_package), limit
        self.console = Console()
        self.stream = io.TextIOWrapper(self.console, "utf-8", "replace", write_through=True)
        self.recursion_limit = sys.getrecursionlimit()
        self.as_defined = False

    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        notes = self.load(function, self.as_defined) if fresh else {}
        return notes if "mistake" in notes else {**notes, **self.answer(arguments)}

    def load(self, function: str, as_defined: bool) -> Reply:
        def run() -> Reply:
            sys.setrecursionlimit(self.recursion_limit)
            self.function = self.loader.load(function, as_defined)
            return {}

        reply = self._captured(run)
        notes = {"skipped": self.loader.skipped, "repeated": self.loader.repeated}
        reply.update(loading="mistake" in reply, changed_below=self.loader.is_changed_below)
        return {**reply, **notes}

    def answer(self, arguments: Arguments) -> Reply:
        def run() -> Reply:
            copies = [each[:] if isinstance(each, list) else each for each in arguments]
            with self.limit:
                value = self.function(*copies)
                if isinstance(value, Iterable) and not isinstance(value, (tuple, str, dict)):
                    value = drained(value)
                reply = {"value": plain(value)}
            reply.update(text=clipped(repr(reply["value"])), seconds=self.limit.last_used)
            if isinstance(value, (list, tuple)) and self.loader.function == "pointer_children":
                tail = arguments[0][-1]
                reply["sharing"] = [i for i, child in enumerate(value) if holds(child, tail)]
            return reply

        return self._captured(run)

    def _captured(self, run: Callable[[], Reply]) -> Reply:
        stdin, sys.stdin = sys.stdin, self.stream
        try:
            with redirect_stdout(self.stream), redirect_stderr(self.stream):
                reply = run()
        except BaseException as error:
            reply = self._failure(self.loader.true_cause(error))
        finally:
            sys.stdin = stdin
        return {**reply, "printed": self.console.take()}

    def _failure(self, error: BaseException) -> Reply:
        kind, message = described(error)
        reply: dict[str, Any] = {"mistake": kind, "message": message}
        frames = traceback.walk_tb(error.__traceback__)
        places = [(frame.f_code.co_filename, line) for frame, line in frames]
        if isinstance(error, SyntaxError):
            places.append((error.filename or "", error.lineno or 0))
        places = [(file, line) for file, line in places if file in self.loader.texts and line]
        if isinstance(error, RecursionError):
            places = places[:-1]  # the last call had not begun
        if places:
            file, line = places[-1]
            code = "".join(re.split(r"\r\n?|\n", self.loader.texts[file])[line - 1 : line])
            reply.update(line=line, code=clipped(code.strip()))
            if file != self.loader.marked:
                reply["message"] += f" The line is in {Path(file).name}."
        return reply
