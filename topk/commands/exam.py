"""`topk exam`: write a different paper for each student on a roster, and the answers."""

import argparse
import json
import secrets
from collections.abc import Collection
from itertools import cycle, islice
from pathlib import Path
from typing import Any

from topk.commands.course import add_course_option
from topk.commands.folder import Folder
from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.io.roster import Student, read_roster
from topk.support.text import counted, did_you_mean, listed, quoted

VERSION = 1
SECRET, RECORD = "secret.json", "files.json"
USUAL_QUESTIONS, MOST_QUESTIONS = 4, 12
_MOST_BYTES = 10 << 20  # of a roster


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    exam = commands.add_parser(
        "exam",
        help="write a different exam paper for each student",
        description="Write DIR/papers.html and DIR/key.html. A second run gives the same papers.",
    )
    exam.set_defaults(run=_write_exam)
    exam.add_argument("roster", type=Path, metavar="ROSTER", help="a CSV, or one name on each line")
    exam.add_argument("folder", metavar="DIR", help="it keeps the exam's secret: do not publish it")
    exam.add_argument(
        "--kinds",
        action="append",
        metavar="A,B",
        help="taken in turn, from next, children, by-eye, update, recover, parent and pointers",
    )
    exam.add_argument("--questions", type=int, metavar="N", help=f"default: {USUAL_QUESTIONS}")
    exam.add_argument("--encoding", metavar="E", help="of the roster, if its names come out wrong")
    add_course_option(exam)


def _write_exam(options: argparse.Namespace) -> None:
    from topk.lesson.practice.exam import (
        EXAM_KINDS,
        TooFewQuestions,
        deal,
        key_html,
        papers_html,
        usual_kinds,
    )

    students = _students(options.roster, options.encoding)
    is_chosen = options.kinds or options.questions is not None
    kinds = _kinds(options.kinds, options.questions, EXAM_KINDS, usual_kinds())
    folder = Folder(options.folder, RECORD)
    stored = _stored(folder, EXAM_KINDS)
    if stored["kinds"] and not is_chosen:
        kinds = stored["kinds"]
    plan, keys = ",".join(kinds), [student.key for student in students]
    earlier = stored["draws"].get(plan, {})
    try:
        papers, draws = deal(stored["secret"], kinds, keys, earlier)
    except TooFewQuestions:
        raise InputError(
            f"These kinds have too few questions for {counted(len(keys), 'different paper')}. "
            "Add other kinds with --kinds."
        ) from None
    if stored["kinds"] not in ([], kinds):
        before = ",".join(stored["kinds"])
        tell(f"Every paper changes. To get the earlier ones back, use --kinds {before}.")
    stored |= {"kinds": kinds, "draws": stored["draws"] | {plan: draws}}
    files = {
        SECRET: json.dumps(stored, indent=1),
        "papers.html": papers_html(students, papers),
        "key.html": key_html(students, papers),
    }
    folder.hashes.setdefault(SECRET, None)  # it may be all that was kept
    folder.write({name: text.encode() for name, text in files.items()})
    if earlier and (new := [each.label for each in students if each.key not in earlier]):
        tell(f"New since the last run: {listed(new)}. Everyone else has the same paper as before.")
    tell(
        f"Wrote {counted(len(students), 'paper')} ({', '.join(kinds)}) to "
        f"{quoted(options.folder, most=200)}. Print papers.html and key.html from a browser. "
        f"Keep the folder private: {SECRET} gives every paper."
    )


def _students(path: Path, encoding: str | None) -> list[Student]:
    name = quoted(str(path), most=200)
    try:
        if path.stat().st_size > _MOST_BYTES:
            raise InputError(f"It is larger than the limit, {_MOST_BYTES >> 20} MB.")
        if path.suffix.lower() in (".xlsx", ".xls", ".ods", ".numbers"):
            raise InputError("Export it as CSV.")
        return read_roster(path.read_bytes(), encoding)
    except OSError as error:
        raise InputError(f"Cannot read {name}: {error.strerror}. Name the roster first.") from None
    except InputError as error:
        raise InputError(f"Cannot use {name} as a roster. {error}") from None


def _kinds(
    given: list[str] | None, count: int | None, known: Collection[str], usual: list[str]
) -> list[str]:
    """One for each question."""
    named = " ".join(given or ()).replace(",", " ").split()
    for kind in named:
        if kind == "why":
            raise InputError("The questions of “why” are fixed and public. Choose other --kinds.")
        if kind not in known:
            raise InputError(f"There is no kind {quoted(kind)}. {did_you_mean(kind, known)}")
    if count is None:
        count = max(USUAL_QUESTIONS, len(named))
    least = max(1, len(named))
    if not least <= count <= MOST_QUESTIONS:
        raise InputError(f"--questions must be from {least} to {MOST_QUESTIONS}, not {count}.")
    return list(islice(cycle(named or usual), count))


def _stored(folder: Folder, known: Collection[str]) -> dict[str, Any]:
    """docs/exam.md has the format."""
    content, name = folder.read(SECRET), quoted(str(folder.path / SECRET), most=200)
    if content is None and not folder.hashes:
        return {"version": VERSION, "secret": secrets.token_hex(32), "kinds": [], "draws": {}}
    try:
        stored: dict[str, Any] = json.loads(content or b"")
        if stored["version"] > VERSION:
            raise InputError(f"{name} was written by a newer topk. Upgrade topk.")
        numbers = [number for draws in stored["draws"].values() for number in draws.values()]
        is_whole = isinstance(stored["secret"], str) and all(type(each) is int for each in numbers)
        if is_whole and stored["secret"] and set(stored["kinds"]) <= set(known):
            return stored
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError):
        pass
    raise InputError(
        f"{name} is missing or damaged, so the same papers cannot be written. Restore it, or "
        "name another folder for a new exam."
    )
