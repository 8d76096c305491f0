"""`topk homework`: write a folder for students and one for their lecturer."""

import argparse
import secrets
from collections.abc import Mapping

from topk.commands.course import add_course_option
from topk.commands.folder import Folder, fingerprint
from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.support.course import current_course
from topk.support.text import listed, quoted

RECORD = "lecturer/files.json"


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    homework = commands.add_parser(
        "homework",
        help="write the coding tasks and written problems as homework",
        description="Write DIR/student and DIR/lecturer. Run it again after any edit.",
    )
    homework.set_defaults(run=_write_homework)
    homework.add_argument("folder", metavar="DIR", help="your edits to its Markdown are kept")
    add_course_option(homework)


def _write_homework(options: argparse.Namespace) -> None:
    from topk.lesson.code.autograder import Settings, settings_in
    from topk.lesson.code.homework import AUTOGRADER, USUAL_POINTS, editable_files, homework_files

    folder = Folder(options.folder, RECORD)
    archive = folder.read(AUTOGRADER) if AUTOGRADER in folder.hashes else None
    earlier = settings_in(archive) if archive else None
    if archive and not earlier:
        raise InputError(
            f"Cannot read the seed and the points in {quoted(str(folder.path / AUTOGRADER), 200)}. "
            "Correct them, or delete that file to get a new seed."
        )
    seed, points = earlier or (1 + secrets.randbelow(10**9), USUAL_POINTS)
    settings = Settings(seed, current_course().points or points)
    ours = editable_files(settings.points)
    edited = _edited_texts(folder, ours)
    folder.write(homework_files(ours | edited, settings), staying=edited)
    if "student/handout.md" in edited and settings.points != points:
        now = ", ".join(f"{name} {worth:g}" for name, worth in settings.points.items())
        tell(f"Your handout still has the old tasks and points. They are now: {now}.")
    if edited:
        tell(f"Kept your {listed(list(edited))}. Delete a file to get a new one from topk.")
    tell(f"Wrote the homework to {quoted(options.folder, most=200)}. See lecturer/README.html.")


def _edited_texts(folder: Folder, ours: Mapping[str, str]) -> dict[str, str]:
    edited = {}
    for name, text in ours.items():
        theirs = folder.read(name) or b""
        if folder.is_edited(name) and fingerprint(theirs) != fingerprint(text.encode()):
            try:
                edited[name] = theirs.decode()
            except UnicodeDecodeError:
                path = quoted(str(folder.path / name), most=200)
                raise InputError(f"Cannot read {path}. Save it as UTF-8, or delete it.") from None
    return edited
