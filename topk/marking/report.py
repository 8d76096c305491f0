"""Results as text for a student."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence

from .results import Result


def result_text(result: Result) -> str:
    lines = [f"{result['task']}: {result['status']}"]
    lines += textwrap.wrap(result["message"], 96, break_on_hyphens=False)
    if "line" in result:
        lines.append(f"line {result['line']}:".ljust(10) + result.get("code", ""))
    for key in ("call", "input", "expected", "got", "printed"):
        if result.get(key):
            lines.append(f"{key}:".ljust(10) + "\n            ".join(result[key].splitlines()[:20]))
    return _printable("\n  ".join(lines))


def report_text(results: Sequence[Result], file: str = "") -> str:
    """The file that was marked, each verdict, and once each what was skipped."""
    parts = [_printable(f"Marked {file}")] if file else []
    parts += map(result_text, results)
    skipped = dict.fromkeys(note for result in results for note in result.get("skipped", ()))
    if skipped:
        parts.append(_printable("\n  ".join(["skipped:", *skipped])))
    return "\n".join(parts)


def points_earned(results: Sequence[Result], worth: Mapping[str, float]) -> float:
    return round(sum(worth[each["task"]] for each in results if each["status"] == "passed"), 6)


def points_text(results: Sequence[Result], worth: Mapping[str, float]) -> str:
    return f"Points: {points_earned(results, worth):g} of {sum(worth.values()):g}."


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)
