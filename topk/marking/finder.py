"""The one way to find which of a student's files to mark."""

from __future__ import annotations

import ast
import io
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from .files import (
    Files,
    Refusal,
    code_of,
    files_in_folder,
    files_in_zip,
    is_code,
    is_zip,
    opener,
    read_bytes,
)
from .selection import is_starter
from .statements import split_statements
from .tasks import FUNCTIONS

MOST_NESTED_ZIPS = 3
MOST_FILES = 200  # of one student, with code or zipped
MOST_TOTAL_CODE = 2 << 20  # characters, of one student
NO_FILE = "no Python file"

_IMPORT = re.compile(r"\b(?:from|import)[ \t]+([\w., \t]+)")
_ADDED_FOLDER = re.compile(r"sys\.path\b.*?([\"'].*)")


class Submission(NamedTuple):
    marked: str  # the path of the file to mark
    files: dict[str, str]  # the code of that file and of those that it may import


def find_submission(files: Files) -> Submission:
    """The file with the most tasks started, then solution.py, then the shallowest."""
    texts: dict[str, str] = {}
    refusals: list[Refusal] = []
    for count, (path, text) in enumerate(_code_in(files, refusals), 1):
        texts[path] = text
        if count > MOST_FILES or sum(map(len, texts.values())) > MOST_TOTAL_CODE:
            limits = f"{MOST_FILES} files and {MOST_TOTAL_CODE >> 20} MB"
            raise Refusal(f"There is too much code. The limits are {limits} for a student.")
    started = {path: functions_started(path, texts) for path in texts}
    if not texts or (refusals and not any(started.values())):
        raise refusals[0] if refusals else Refusal(NO_FILE)

    imported = {name for path in texts if started[path] for name in _imported_by(texts[path])}

    def rank(path: str) -> tuple[int | str, ...]:
        file = PurePosixPath(path)
        most_started = -len(functions_started(path, texts, methods=False)), not started[path]
        is_other_name = file.name.lower() != "solution.py"
        defined_here = functions_started(path, {path: texts[path]})
        is_helper = file.stem in imported
        return *most_started, is_other_name, path.count("/"), -len(defined_here), is_helper, path

    marked = min(texts, key=rank)
    modules = {re.sub(r"(?i)\.py(\.txt)?$", ".py", path): text for path, text in texts.items()}
    return Submission(marked, {**modules, **texts})


def _code_in(files: Files, refusals: list[Refusal], depth: int = 1) -> Iterator[tuple[str, str]]:
    """Each path with its code. Files that cannot be read add to `refusals`."""
    for path in sorted(files):
        try:
            if is_code(path):
                yield path, code_of(read_bytes(files, path), path)
            elif is_zip(path):
                if depth > MOST_NESTED_ZIPS:
                    limit = f"{MOST_NESTED_ZIPS} zips inside one another"
                    raise Refusal(f"{path} is too deep. The limit is {limit}.")
                if sum(map(is_zip, files)) > 10:
                    raise Refusal("There are too many zips. The limit is 10 side by side.")
                inner = files_in_zip(io.BytesIO(read_bytes(files, path)), path)
                inner = {f"{path}/{name}": each for name, each in inner.items()}
                yield from _code_in(inner, refusals, depth + 1)
        except Refusal as refusal:
            refusals.append(refusal)


def functions_started(path: str, texts: Mapping[str, str], methods: bool = True) -> set[str]:
    """The tasks' functions that the file has code for, or imports from a file that has."""
    found: set[str] = set()
    others = {other: text for other, text in texts.items() if other != path}
    for each in split_statements(texts[path], path):
        if isinstance(each.node, ast.ImportFrom):
            module = (each.node.module or "").replace(".", "/")
            source = str(PurePosixPath(path).parent / f"{module}.py")
            there = (
                functions_started(source, {source: others[source]}) if source in others else set()
            )
            found |= there if "*" in each.binds else there & each.binds
        elif isinstance(each.node, ast.ClassDef):
            found |= {getattr(method, "name", "") for method in each.node.body if methods}
        elif not is_starter(each) and _may_be_answer(each.node):
            found |= each.binds
    return found & set(FUNCTIONS.values())


def _may_be_answer(node: ast.stmt | None) -> bool:
    """Try-out code has variables named parent and children, and a heap has children(i)."""
    if isinstance(node, ast.FunctionDef) and node.name == "children":
        return len(node.args.posonlyargs + node.args.args) > 1 or bool(node.args.vararg)
    if isinstance(node, ast.Assign) and isinstance(node.value, ast.Call):
        return ast.unparse(node.value.func).rpartition(".")[2] not in FUNCTIONS.values()
    if isinstance(node, ast.Assign):
        return isinstance(node.value, (ast.Lambda, ast.Name, ast.Attribute))
    return not isinstance(node, ast.For)


def _imported_by(text: str) -> list[str]:
    """The names of its modules, and of the folders that it adds to sys.path. Some are neither."""
    return re.findall(r"\w+", " ".join(_IMPORT.findall(text) + _ADDED_FOLDER.findall(text)))


def passed_over(submission: Submission) -> list[str]:
    """The other files that start a task, and that the marked file does not import."""
    marked, texts = submission
    imported = _imported_by(texts[marked])
    # A file such as work.py.txt is also there as work.py, so that it can be imported.
    by_text = {text: path for path, text in texts.items() if text != texts[marked]}
    others = (path for path in by_text.values() if PurePosixPath(path).stem not in imported)
    return sorted(path for path in others if functions_started(path, {path: texts[path]}))


def named_submission(path: Path) -> Submission:
    """A file that the user named, with the modules beside it that it imports, or a zip."""
    if is_zip(path.name):
        return find_submission(files_in_zip(path, path.name))
    files: Files = {path.name: opener(path)}
    texts = {path.name: code_of(read_bytes(files, path.name), path.name)}
    waiting = [texts[path.name]]
    while waiting and len(texts) < MOST_FILES:
        for module in _imported_by(waiting.pop()):
            files = _module_files(path.parent, module)
            for name in filter(is_code, files.keys() - texts.keys()):
                with suppress(Refusal):
                    texts[name] = code_of(read_bytes(files, name), name)
                    waiting.append(texts[name])
    return Submission(path.name, texts)


def _module_files(folder: Path, module: str) -> Files:
    file, package = folder / f"{module}.py", folder / module
    with suppress(OSError):
        if file.is_file() and not file.is_symlink():
            return {file.name: opener(file)}
        if package.is_dir() and not package.is_symlink() and module != "topk":
            return {f"{module}/{name}": each for name, each in files_in_folder(package).items()}
    return {}
