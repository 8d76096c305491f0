"""The command line of check.py, which `topk check` shares."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable, Mapping
from pathlib import Path

from .checking import all_passed
from .designs import DESIGNS
from .files import Refusal
from .finder import NO_FILE, Submission, named_submission
from .processes import ending_children
from .program import check_program
from .remote import CannotStart, LocalPython, Python, check_submission
from .report import points_earned, points_text, report_text
from .results import Result
from .tasks import FUNCTIONS, RANKINGS, TASKS


def add_arguments(parser: argparse.ArgumentParser, what: str = "your Python file") -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("file", nargs="?", type=Path, metavar="FILE", help=what)
    source.add_argument(
        "--run", dest="program", metavar="COMMAND", help='a program in any language, as "./a.out"'
    )
    parser.add_argument(
        "--task", choices=list(FUNCTIONS), action="append", help="check this task; may be repeated"
    )
    parser.add_argument("--seed", type=int, default=0, help="choose other random inputs")
    parser.add_argument("--json", action="store_true", help="write the results as JSON")


def chosen_tasks(options: argparse.Namespace) -> dict[str, float]:
    """Those that were named, or else the course's, or else the usual five. Each with its worth."""
    return {name: options.points.get(name, 1) for name in options.task or options.points or TASKS}


def run(
    parser: argparse.ArgumentParser, options: argparse.Namespace, python: Callable[[], Python]
) -> int:
    """Check and report. The exit status is 0 for a pass, 1 for a failure and 2 for bad usage."""
    if options.file is None:
        file, results = "", _check_program(parser, options)
    else:
        try:
            submission = named_submission(options.file)
            file = submission.marked
            results = _check_file(submission, options, python())
        except Refusal as refusal:
            reason = f"The zip has {NO_FILE}." if str(refusal) == NO_FILE else refusal
            parser.error(f"{reason} Name a Python file, as solution.py.")
        except CannotStart as reason:
            parser.error(str(reason))
    passed = all_passed(results)
    text = report_text(results, file if file and file != options.file.name else "")
    report = {"version": 1, "passed": passed, "tasks": results}
    if options.points:
        worth = chosen_tasks(options)
        report.update(points=points_earned(results, worth), max_points=sum(worth.values()))
        text += f"\n{points_text(results, worth)}"
    if options.json:
        text = json.dumps({**report, "file": file} if file else report)
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "replace").decode(encoding))
    return 0 if passed else 1


def _check_file(
    submission: Submission, options: argparse.Namespace, python: Python
) -> list[Result]:
    """If no task was chosen, the design tasks that it has started are checked too."""
    extra = [] if options.task or options.points else list(DESIGNS)
    results = check_submission(submission, [*chosen_tasks(options), *extra], options.seed, python)
    return [r for r in results if r["task"] not in extra or r["status"] != "not started"]


def _check_program(parser: argparse.ArgumentParser, options: argparse.Namespace) -> list[Result]:
    if not options.task or not set(options.task) <= set(RANKINGS):
        parser.error("--run needs --task top-k or --task signs.")
    try:
        return [check_program(options.program, t, options.seed) for t in chosen_tasks(options)]
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", error)
        parser.error(f'Cannot run {options.program!r}: {reason}. Name a program, as "./a.out".')


def main(points: Mapping[str, float]) -> int:
    """`points` are the course's, if it has chosen its tasks."""
    parser = argparse.ArgumentParser(description="Check your answers to the tasks.")
    add_arguments(parser)
    parser.set_defaults(points=points)
    try:
        with ending_children():
            return run(parser, parser.parse_args(), LocalPython)
    except KeyboardInterrupt:
        return 130
