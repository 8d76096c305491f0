"""Marking a class: a row of CSV and a file of feedback for each student."""

import io
import os
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from topk.commands.folder import place_aside
from topk.commands.terminal import Progress, is_terminal, tell, write_output
from topk.io.read import InputError
from topk.io.write.writer import csv_escaped
from topk.marking.checking import all_passed
from topk.marking.files import Refusal
from topk.marking.finder import find_submission, passed_over
from topk.marking.processes import end_children
from topk.marking.remote import Python, check_submission
from topk.marking.report import points_earned, points_text, report_text
from topk.marking.results import Result
from topk.marking.students import Student
from topk.support.text import one_line, quoted
from topk.support.writing import write_files

Worth = Mapping[str, float]  # the tasks to mark, with their points
MOST_AT_ONCE = 4  # students; each takes about 250 MB


class Marks(NamedTuple):
    student: Student
    marked: str  # one of the student's files, or nothing
    results: list[Result]
    refusal: str = ""
    passed_over: Sequence[str] = ()  # other files that start a task, if a task was not passed


def mark_class(
    students: Sequence[Student], worth: Worth, seed: int, python: Python, feedback: Path | None
) -> int:
    """Write each row as soon as it and those before it are known. Returns the exit status."""
    names = _feedback_names(students)
    if feedback:
        _prepare(feedback, names)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    write_output([",".join(["submission", *worth, "total", "notes", "id", "file"]) + "\n"])
    pool = ThreadPoolExecutor(min(_cores(), MOST_AT_ONCE))
    waiting = {
        pool.submit(_mark, student, worth, seed, python): file_name
        for student, file_name in zip(students, names, strict=True)
    }
    jobs = list(waiting)

    def hand_over(job: Future[Marks]) -> None:
        file_name = waiting.pop(job)
        write_output([_row(job.result(), worth)])
        if feedback:
            text = _feedback(job.result(), worth)
            with _explained(feedback):
                write_files({feedback / file_name: text.encode(errors="replace")})

    try:
        for job in jobs:
            _wait_for(job, jobs)
            hand_over(job)
    except (KeyboardInterrupt, SystemExit):
        for job in [each for each in waiting if each.done()]:  # those behind a slow student
            hand_over(job)
        tell(f"topk: Stopped after {len(jobs) - len(waiting)} of {len(jobs)} students.")
        raise
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
        end_children()
        pool.shutdown()
    return 0 if all(all_passed(job.result().results) for job in jobs) else 1


def _wait_for(job: Future[Marks], jobs: Sequence[Future[Marks]]) -> None:
    """The line of progress is wiped before each row, which may go to the same terminal."""
    with Progress("Marking", visible=is_terminal(sys.stderr)) as progress:
        progress.due = 0
        while not job.done():
            progress.show(sum(each.done() for each in jobs), len(jobs))
            wait([job], timeout=0.2)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def _mark(student: Student, worth: Worth, seed: int, python: Python) -> Marks:
    try:
        submission = find_submission(student.files)
    except Refusal as refusal:
        return Marks(student, "", [], str(refusal))
    results = list(check_submission(submission, worth, seed, python))
    is_full = all(result["status"] == "passed" for result in results)
    return Marks(
        student, submission.marked, results, "", () if is_full else passed_over(submission)
    )


def _row(marks: Marks, worth: Worth) -> str:
    student, marked, results, refusal, others = marks
    points = [points_earned([result], worth) for result in results] or [0] * len(worth)
    points.append(points_earned(results, worth))
    notes = refusal or ", ".join(
        f"{result['task']} ({result.get('mistake', result['status'])})"
        for result in results
        if result["status"] != "passed"
    )
    if others:
        notes += f"; not marked: {', '.join(others)}"
    file = marked and student.path_of(marked)
    label, *last = (
        f'"{csv_escaped(one_line(text))}"'
        for text in (student.label(marked), notes, student.id, file)
    )
    return ",".join([label, *(f"{each:g}" for each in points), *last]) + "\n"


def _feedback(marks: Marks, worth: Worth) -> str:
    if marks.refusal:
        return f"Nothing could be marked: {one_line(marks.refusal)}\n"
    lines = [points_text(marks.results, worth), report_text(marks.results, marks.marked)]
    if marks.passed_over:
        lines.append(
            f"Only one file is marked, and so not {one_line(', '.join(marks.passed_over))}."
        )
    return "\n".join(lines) + "\n"


def _feedback_names(students: Sequence[Student]) -> list[str]:
    """Each student's id, as a name that any disk takes. Equal ones are numbered."""
    names: dict[str, str] = {}
    for student in students:
        stem = re.sub(r'[<>:"/\\|?*]', "_", one_line(student.id))[:60]
        name, number = f"{stem}.txt", 1
        while name.casefold() in names:
            number += 1
            name = f"{stem} ({number}).txt"
        names[name.casefold()] = name
    return list(names.values())


def _prepare(folder: Path, names: Sequence[str]) -> None:
    """Refuse a bad folder before the wait. Copy earlier feedback, which may have comments added."""
    with _explained(folder):
        folder.mkdir(parents=True, exist_ok=True)
        if earlier := [name for name in names if (folder / name).is_file()]:
            aside = folder / place_aside(folder)
            aside.mkdir(parents=True)
            write_files({aside / name: (folder / name).read_bytes() for name in earlier})
            tell(f"Saved the earlier feedback in {quoted(str(aside), most=200)}.")


@contextmanager
def _explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        where = quoted(str(folder), most=200)
        raise InputError(f"Cannot write feedback in {where}: {error.strerror}.") from None
