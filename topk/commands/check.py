"""`topk check`: check one answer to the coding tasks, or mark a class."""

import argparse
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from topk.commands.course import add_course_option
from topk.io.read import InputError
from topk.marking import command
from topk.marking.files import Refusal, files_in_folder, files_in_zip, is_zip
from topk.marking.processes import ending_children
from topk.marking.remote import CannotStart, LocalPython, Python
from topk.marking.students import Student, is_one_student, students_in
from topk.support.course import current_course


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "check",
        help="check answers to the coding tasks, or mark a class",
        description="Check answers to the coding tasks. Python code runs contained: it sees only "
        "the student's own files, and no network.",
    )
    command.add_arguments(parser, "a student's file, or a class's folder or zip to mark as CSV")
    parser.add_argument(
        "--feedback", type=Path, metavar="DIR", help="write each student's messages to a file here"
    )
    parser.add_argument(
        "--trust",
        action="store_true",
        help="run the code on this computer's Python, with its packages and your permissions",
    )
    add_course_option(parser)
    parser.set_defaults(run=partial(_check, parser))


def _check(parser: argparse.ArgumentParser, options: argparse.Namespace) -> int:
    from topk.commands.marks import mark_class

    options.points = current_course().points
    students = _class_named(parser, options)
    if students is None and options.feedback:
        parser.error("--feedback is for a class. One student's messages go to standard output.")
    if students is not None and options.json:
        parser.error("A class's marks are written as CSV. Leave out --json, or name one file.")
    try:
        with TemporaryDirectory(prefix="topk-check-") as scratch, ending_children():
            python = partial(_python, options.trust, Path(scratch))
            if students is None:
                return command.run(parser, options, python)
            points = command.chosen_tasks(options)
            return mark_class(students, points, options.seed, python(), options.feedback)
    except CannotStart as reason:
        raise InputError(str(reason)) from None


def _class_named(
    parser: argparse.ArgumentParser, options: argparse.Namespace
) -> list[Student] | None:
    """The students, or None if a program or one student's work is named."""
    path = options.file
    try:
        if path and path.is_dir():
            files = files_in_folder(path)
            if options.feedback and options.feedback.resolve().parent == path.resolve():
                own = f"{options.feedback.resolve().name}/"  # from an earlier run
                files = {name: each for name, each in files.items() if not name.startswith(own)}
            students = students_in(files, lambda folder: (path / folder / ".git").exists())
        elif path and is_zip(path.name):
            files = files_in_zip(path, path.name)
            if is_one_student(files) and not options.feedback:
                return None
            students = students_in(files)
        else:
            return None
    except OSError as error:
        parser.error(f"Cannot read {str(path)!r}: {error.strerror}.")
    except Refusal as refusal:
        parser.error(f"{refusal} Download it again, or name a folder of the students' files.")
    if not students:
        parser.error("The folder is empty. Put in a .py file, or a folder, for each student.")
    return students


def _python(trust: bool, scratch: Path) -> Python:
    if trust:
        return LocalPython(any_package=True)
    from topk.marking.contained import ContainedPython  # here, so that `topk rank` starts sooner
    from topk.support.runtime import NoRuntime

    try:
        return ContainedPython(scratch)
    except NoRuntime as reason:
        raise InputError(
            f"The code cannot be contained, so it was not run. {reason} Then run “topk runtime”. "
            "Or, if you trust the code, add --trust to run it on this computer's Python."
        ) from None
