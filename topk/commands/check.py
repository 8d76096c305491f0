"""`topk check`: check one answer to the coding tasks, or mark a folder of them."""

import argparse
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from topk.commands.terminal import Progress, write_output
from topk.io.write.writer import csv_escaped
from topk.marking import check
from topk.support.text import one_line


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "check",
        help="check answers to the coding tasks",
        description="Check answers to the coding tasks. This runs their code, and is no sandbox.",
    )
    check.add_arguments(parser, "a Python file, or a folder of submissions to mark as CSV")
    parser.set_defaults(run=partial(_check, parser))


def _check(parser: argparse.ArgumentParser, options: argparse.Namespace) -> int:
    if options.file is None or not options.file.is_dir():
        return check.run(parser, options)
    if options.json:
        parser.error("A folder's marks are written as CSV. Leave out --json, or name one file.")
    try:
        submissions = sorted(filter(_is_visible, options.file.iterdir()))
    except OSError as error:
        parser.error(f"Cannot read {str(options.file)!r}: {error.strerror}.")
    if not submissions:
        parser.error("The folder is empty. Put in a .py file, or a folder, for each student.")
    names = [options.task] if options.task else list(check.TASKS)
    rows, passed = [",".join(["submission", *names, "total", "notes"]) + "\n"], True
    with Progress("Marking", visible=sys.stderr.isatty()) as progress:
        for done, submission in enumerate(submissions):
            progress.show(done, len(submissions))
            results = _results(submission, names, options.seed)
            passed = passed and check.all_passed(results)
            rows.append(_row(submission, results))
    write_output(rows)
    return 0 if passed else 1


def _is_visible(path: Path) -> bool:
    return not path.name.startswith((".", "__"))


def _results(submission: Path, names: Sequence[str], seed: int) -> list[check.Result]:
    """A submission is a Python file, or a folder with a solution.py or just one Python file."""
    files = [submission]
    if submission.is_dir():
        files = [path for path in submission.rglob("*") if path.name != "check.py"]
    files = [
        path
        for path in files
        if path.suffix.lower() == ".py" and _is_visible(path) and path.is_file()
    ]
    files = [path for path in files if path.name.lower() == "solution.py"] or files
    if len(files) == 1:
        return check.check_file(files[0], names, seed)
    problem = "several Python files" if files else "no Python file"
    return [{"task": "", "status": "failed", "mistake": problem}] * len(names)


def _row(submission: Path, results: Sequence[check.Result]) -> str:
    marks = [int(result["status"] == "passed") for result in results]
    notes = dict.fromkeys(
        f"{result['task']} ({result.get('mistake', result['status'])})"
        if result["task"]
        else result["mistake"]
        for result in results
        if result["status"] != "passed"
    )
    # The slash also keeps a spreadsheet from reading a folder named 007 as a number.
    name = one_line(submission.name) + ("/" if submission.is_dir() else "")
    cells = [f'"{csv_escaped(name)}"', *marks, sum(marks), f'"{csv_escaped(", ".join(notes))}"']
    return ",".join(map(str, cells)) + "\n"
