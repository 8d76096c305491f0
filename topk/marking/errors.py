"""Plain messages for the exceptions that stop a student's code."""

from __future__ import annotations

import traceback

from .results import Interruption

_MESSAGES = {
    SystemExit: ("exit", "Your code called exit(). Use return to leave a function."),
    MemoryError: ("memory", "Your code ran out of memory."),
    ImportError: ("import", "An import failed: {}."),
    NotImplementedError: (
        "error",
        "Your code reached the starter's last line. Put your own code in its place.",
    ),
}


def described(error: BaseException) -> tuple[str, str]:
    """The kind of a mistake that stopped the code, and a message."""
    if isinstance(error, Interruption):
        return error.args[0], error.args[1]
    if isinstance(error, SyntaxError):
        return "syntax", f"Python cannot read your code: {error.msg}."
    for error_type, (kind, message) in _MESSAGES.items():
        if isinstance(error, error_type):
            return kind, message.format(error)
    text = traceback.format_exception_only(type(error), error)[-1].strip().rstrip(".")
    if isinstance(error, TypeError) and "'<' not supported" in text and "'int'" not in text:
        what = "tails" if "NoneType" in text and "tuple" in text else "nodes"
        advice = "Put a counter after the sum in each entry: (sum, counter, node)."
        return "ties", f"Tied sums made the heap compare two {what}. {advice} ({text})"
    return "error", f"Your code raised {text}."
