"""The command line of check.py, which `topk check` shares."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable
from pathlib import Path

from .checking import all_passed
from .files import Refusal
from .finder import NO_FILE, named_submission
from .processes import ending_children
from .program import check_program
from .remote import CannotStart, LocalPython, Python, check_submission
from .report import report_text
from .results import Result
from .tasks import RANKINGS, TASKS


def add_arguments(parser: argparse.ArgumentParser, what: str = "your Python file") -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("file", nargs="?", type=Path, metavar="FILE", help=what)
    source.add_argument(
        "--run", dest="program", metavar="COMMAND", help='a program in any language, as "./a.out"'
    )
    parser.add_argument("--task", choices=list(TASKS), help="check this task alone")
    parser.add_argument("--seed", type=int, default=0, help="choose other random inputs")
    parser.add_argument("--json", action="store_true", help="write the results as JSON")


def chosen_tasks(options: argparse.Namespace) -> list[str]:
    return [options.task] if options.task else list(TASKS)


def run(
    parser: argparse.ArgumentParser, options: argparse.Namespace, python: Callable[[], Python]
) -> int:
    """Check and report. The exit status is 0 for a pass, 1 for a failure and 2 for bad usage."""
    if options.file is None:
        file, results = "", [_check_program(parser, options)]
    else:
        try:
            submission = named_submission(options.file)
            file = submission.marked
            names = chosen_tasks(options)
            results = list(check_submission(submission, names, options.seed, python()))
        except Refusal as refusal:
            reason = f"The zip has {NO_FILE}." if str(refusal) == NO_FILE else refusal
            parser.error(f"{reason} Name a Python file, as solution.py.")
        except CannotStart as reason:
            parser.error(str(reason))
    passed = all_passed(results)
    text = report_text(results, file if file and file != options.file.name else "")
    if options.json:
        report = {"version": 1, "passed": passed, "tasks": results}
        text = json.dumps({**report, "file": file} if file else report)
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "replace").decode(encoding))
    return 0 if passed else 1


def _check_program(parser: argparse.ArgumentParser, options: argparse.Namespace) -> Result:
    if options.task not in RANKINGS:
        parser.error("--run needs --task top-k or --task signs.")
    try:
        return check_program(options.program, options.task, options.seed)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", error)
        parser.error(f'Cannot run {options.program!r}: {reason}. Name a program, as "./a.out".')


def main() -> int:
    parser = argparse.ArgumentParser(description="Check your answers to the tasks.")
    add_arguments(parser)
    try:
        with ending_children():
            return run(parser, parser.parse_args(), LocalPython)
    except KeyboardInterrupt:
        return 130
