"""The process that runs a student's code: a line in for each request, and a line out.

It holds neither the right answers nor the judges, and it never learns a verdict or the seed.
"""

from __future__ import annotations

import ast
import json
import os
import site
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from importlib.machinery import PathFinder
from pathlib import Path
from typing import Any

from .solution import Solution
from .time_limit import TimeLimit


class Server:
    def __init__(self, clock: Callable[[], float] = time.process_time) -> None:
        self.clock = clock

    def reply(self, request: str) -> str:
        action, *arguments = ast.literal_eval(request)
        handler = self.start if action == "start" else getattr(self.solution, action)
        return json.dumps(handler(*arguments))

    def start(
        self, marked: str, files: dict[str, str], seconds: float, any_package: bool
    ) -> dict[str, Any]:
        """Put the student's files in the working folder, which is a temporary one."""
        for name, text in files.items():
            with suppress(OSError, ValueError):  # a name that cannot be saved is not imported
                Path(name).parent.mkdir(parents=True, exist_ok=True)
                Path(name).write_bytes(text.encode(errors="replace"))
        sys.path[:] = [each for each in sys.path if each]
        sys.path += map(str, [Path(marked).resolve().parent, Path.cwd()])
        site.setquit()  # defines exit()
        self.solution = Solution(marked, files, TimeLimit(seconds, self.clock), any_package)
        sys.meta_path.insert(sys.meta_path.index(PathFinder), self.solution.loader.own_modules)
        return {}


def serve() -> None:
    """On this computer's Python. Under Pyodide, assets/js/marking/serve.js does the same."""
    requests, replies = os.fdopen(os.dup(0), encoding="ascii"), os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    server = Server()
    print("{}", file=replies, flush=True)
    for request in requests:
        print(server.reply(request), file=replies, flush=True)
    os._exit(0)  # without waiting for any thread of the student's
