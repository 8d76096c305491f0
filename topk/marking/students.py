"""Telling a class's students apart, in the forms that course systems download."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import PurePosixPath
from typing import NamedTuple

from .files import Files, Refusal, files_in_zip, is_code, is_zip, read_bytes
from .finder import find_submission, functions_started

# Each matches the start of the names of all of one student's files or folders.
_FORMS = [
    re.compile(r"[^/]*?_(?P<id>\d+)_assignsubmission_[a-z]+(_|/|$)"),  # Moodle
    re.compile(r"submission_(?P<id>\d+)/"),  # Gradescope
    re.compile(r"[^/]+?_(LATE_)?(?P<id>\d{3,})_\d{3,}_(?=[^/]+$)"),  # Canvas
]
# Once a download is known to be Canvas's: also short numbers, and texts and links, which have one.
_ANY_CANVAS = re.compile(r"[^/]*?_(LATE_)?(?P<id>\d+)_(\d+_)?(?=[^/]+$)")
_ABOUT_THE_CLASS = re.compile(r"(?i)check\.py|[^/]*\.(csv|yml|md|html)")


class Student(NamedTuple):
    id: str
    files: Files  # by the names that the student gave them
    paths: dict[str, str]  # for each of those names, its path in the download

    def path_of(self, name: str) -> str:
        """The path in the download of one of the student's files, or of a file in their zip."""
        outer = next(each for each in self.paths if f"{name}/".startswith(f"{each}/"))
        return self.paths[outer] + name.removeprefix(outer)

    def label(self, marked: str = "") -> str:
        """The file or folder that holds the work. The slash also keeps 007/ from being a number."""
        path = self.path_of(marked) if marked else min(self.paths.values())
        top, slash, _ = path.partition("/")
        return top if path.startswith(f"{top}/") and top in self.paths.values() else top + slash


def students_in(files: Files, is_clone: Callable[[str], bool] = lambda _: False) -> list[Student]:
    """`is_clone` tells whether a folder, given by its path, is a Git repository."""
    outer = ""
    while (top := _only_folder(files)) and not _form_of(top) and not is_clone(outer + top):
        inside = _inside(files, top)
        if is_one_student(inside):
            break
        files, outer = inside, outer + top
    if not any(map(_form_of, files)):
        files = _sections_joined(files)
    has_forms = any(map(_form_of, files))
    forms = [*_FORMS, _ANY_CANVAS] if any(map(_FORMS[-1].match, files)) else _FORMS
    students: dict[str, Student] = {}
    # Code comes first, so that a PDF can find the student whose name it starts with.
    for path in sorted(files, key=lambda path: (not _may_be_work(path), path)):
        key, identity, name = _owner(path, forms)
        if not (_form_of(path, forms) or _may_be_work(path)):
            ids = (re.escape(each.id) for each in students.values())
            is_beside = any(re.match(rf"{each}(?![^\W_])", path) for each in ids)
            if has_forms or is_beside or _ABOUT_THE_CLASS.fullmatch(path):
                continue
        student = students.setdefault(key, Student(identity, {}, {}))
        if name in student.files:  # two uploads of one name
            name = path
        student.files[name], student.paths[name] = files[path], path
    return sorted(students.values(), key=Student.label)


def _sections_joined(files: Files) -> Files:
    """A class may be several downloads side by side, each in a folder or a zip of its own."""
    sections: dict[str, Files] = {}
    for top in {"".join(path.partition("/")[:2]) for path in files}:
        with suppress(Refusal):  # a bad zip is refused later, as a student's
            if is_zip(top):
                inside = files_in_zip(io.BytesIO(read_bytes(files, top)), top)
            else:
                inside = _inside(files, top) if top.endswith("/") else {}
            if any(map(_form_of, inside)):
                sections[top] = inside
    ids = ({form["id"] for form in map(_form_of, each) if form} for each in sections.values())
    if not any(len(each) > 1 for each in ids):
        return files
    joined = {path: each for path, each in files.items() if not path.startswith(tuple(sections))}
    for top in sorted(sections):
        joined.update(sections[top])
    return joined


def _form_of(path: str, forms: Sequence[re.Pattern[str]] = _FORMS) -> re.Match[str] | None:
    return next(filter(None, (form.match(path) for form in forms)), None)


def _may_be_work(path: str) -> bool:
    return "/" in path or is_code(path) or is_zip(path)


def _owner(path: str, forms: Sequence[re.Pattern[str]]) -> tuple[str, str, str]:
    """What all of this student's files have in common, their id, and the file's own name."""
    if form := _form_of(path, forms):
        name = path[form.end() :]
        if form.re in (_FORMS[-1], _ANY_CANVAS):
            name = re.sub(
                r"-\d+(?=\.py$)|(?<=\.py)-\d+(?=\.txt$)", "", name
            )  # Canvas numbers a second upload
        return f"/{form['id']}", form["id"], name
    top, slash, rest = path.partition("/")
    if slash:
        return top + slash, top, rest
    return path, PurePosixPath(path.removesuffix(".txt")).stem, path


def _only_folder(files: Files) -> str:
    tops = {"".join(path.partition("/")[:2]) for path in files if _may_be_work(path)}
    is_alone = len(tops) == 1 and all(_may_be_work(p) or not _form_of(p) for p in files)
    return tops.pop() if is_alone and min(tops).endswith("/") else ""


def _inside(files: Files, folder: str) -> Files:
    inside = {path: each for path, each in files.items() if path.startswith(folder)}
    return {path.removeprefix(folder): each for path, each in inside.items() if path != folder}


def is_one_student(files: Files) -> bool:
    """Whether these are one student's files, and not a class's."""
    if any(map(_form_of, files)):
        return False
    if any(path.lower() == "solution.py" for path in files):
        return True
    work = {path: each for path, each in files.items() if is_code(path) or is_zip(path)}
    if folder := _only_folder(work):
        return is_one_student(_inside(files, folder))
    loose = [path for path in work if "/" not in path]
    tops = {path.partition("/")[0] for path in work}
    started = [
        top
        for top in tops
        if _has_started({top: work[top]} if top in loose else _inside(work, f"{top}/"))
    ]
    return len(started) <= 1 and (len(tops) <= 1 or bool(loose))


def _has_started(files: Files) -> bool:
    with suppress(Refusal):
        return bool(functions_started(*find_submission(files)))
    return False
