"""`topk course`: start a course folder, which other commands take with `--course`."""

import argparse
import shlex
from pathlib import Path

from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.support.course import Course
from topk.support.resources import ASSETS
from topk.support.text import counted, quoted
from topk.support.writing import write_files


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    course = commands.add_parser(
        "course",
        help="start a course of your own: its title, pages, words, slides and points",
        description="Write DIR/course.toml and the guide's chapters, for you to edit.",
    )
    course.set_defaults(run=_write_course)
    course.add_argument(
        "folder", metavar="DIR", help="files that are already there stay as they are"
    )


def add_course_option(command: argparse.ArgumentParser) -> None:
    command.add_argument("--course", metavar="DIR", help="a folder that `topk course` has started")


def named_course(options: argparse.Namespace) -> Course:
    if getattr(options, "course", None) is None:
        return Course()
    from topk.lesson.course_file import read_course  # here, so that `topk rank` starts sooner

    return read_course(options.course)


def _write_course(options: argparse.Namespace) -> None:
    folder, name = Path(options.folder), quoted(options.folder, most=200)
    ours = [ASSETS / "course.toml", *sorted(ASSETS.glob("guide/*.md"))]
    copies = {folder / path.relative_to(ASSETS): path for path in ours}
    try:
        (folder / "guide").mkdir(parents=True, exist_ok=True)
        missing = {copy: path.read_bytes() for copy, path in copies.items() if not copy.exists()}
        write_files(missing)
    except OSError as error:
        raise InputError(
            f"Cannot write to {name}: {error.strerror}. Name another folder."
        ) from None
    kept = (
        f", and kept the {len(copies) - len(missing)} that it had"
        if len(missing) < len(copies)
        else ""
    )
    tell(
        f"Wrote {counted(len(missing), 'file')} to {name}{kept}. Edit course.toml and guide/, and "
        f"then run “topk app --course {shlex.quote(options.folder)}”."
    )
