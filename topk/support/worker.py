"""Slow Python in a process of its own, where it cannot take the interpreter from the pages.

`multiprocessing` will not do: its children import `__main__`, which Streamlit makes a page.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from typing import Any

Call = tuple[Callable[..., Any], tuple[Any, ...]]  # a module's function, and its arguments
_START = "import sys; sys.path[:] = sys.argv[1:]; from topk.support.worker import _serve; _serve()"


def in_another_process(calls: Sequence[Call]) -> Generator[Any, None, None]:
    """Each call's result in turn. The process ends when this is closed, or when we end."""
    command = [sys.executable, "-c", _START, *sys.path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as worker:
        assert worker.stdin
        assert worker.stdout
        pickle.dump(calls, worker.stdin)
        worker.stdin.flush()
        try:
            for _ in calls:
                yield pickle.load(worker.stdout)
        except EOFError:
            raise RuntimeError("A worker process stopped early. See the server’s log.") from None
        finally:
            worker.kill()


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent
    calls = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    for function, arguments in calls:
        pickle.dump(function(*arguments), sys.stdout.buffer)
        sys.stdout.flush()


def _end_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)  # returns once the pipe is closed, even if the parent was killed
    os._exit(0)
