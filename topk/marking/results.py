"""What the parts of the checker hand to one another."""

from __future__ import annotations

from typing import Any, Protocol

SECONDS = 5  # of processor time, for one call
PYODIDE_FACTOR = 3  # Pyodide is two to three times as slow, so its limit is this much longer
EXHAUSTED = ("time", "memory", "ended")  # mistakes that are costly to repeat

Subset = tuple[int, ...]
Arguments = tuple[Any, ...]
Reply = dict[str, Any]  # what one call did: its "value", or a "mistake" with a "message"
Result = dict[str, Any]  # the verdict on one task


class Runner(Protocol):
    as_defined: bool  # whether a load leaves out the changes that are made below the function

    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        """With `fresh`, the code is loaded again first, and so forgets earlier calls."""


class Mistake(Exception):
    def __init__(self, kind: str, message: str, **details: Any) -> None:
        self.fields = {"mistake": kind, "message": message, **details}


class Interruption(BaseException):
    """Stops the student's code, past any `except Exception`. It holds a kind and a message."""


def frozen(value: Any) -> Any:
    """A list is as good as a tuple."""
    return tuple(map(frozen, value)) if isinstance(value, (list, tuple)) else value


def are_whole(values: Any) -> bool:
    return isinstance(values, tuple) and all(isinstance(value, int) for value in values)


def clipped(text: str, most: int = 500) -> str:
    return text if len(text) <= most else text[:most] + " ..."


def too_slow(seconds: float) -> str:
    return f"Your code was stopped after {seconds:g} seconds."
