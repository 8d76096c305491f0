"""Listing the files in a folder or a zip, within limits, and reading code from them."""

from __future__ import annotations

import io
import json
import os
import re
import textwrap
import tokenize
import zipfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import IO, Any

MOST_ENTRIES = 50_000  # in one zip
MOST_UNPACKED = 2 << 30  # bytes in one zip
MOST_FOLDERS = 30  # inside one another, in a zip
MOST_READ = 50 << 20  # bytes of a student's notebook or zip
MOST_CODE = 1 << 20  # characters in one file
CODE_ENDINGS = (".py", ".py.txt", ".ipynb")

Files = dict[str, Callable[[], IO[bytes]]]  # by a path with slashes, how to open the file
_NOT_WORK = ("__MACOSX", "__pycache__", "site-packages", "node_modules", "venv")
_DAMAGED = (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error)


class Refusal(Exception):
    """Files that cannot be marked. The message names the cause."""


def is_hidden(name: str) -> bool:
    return name.startswith(".") or name in _NOT_WORK


def is_code(path: str) -> bool:
    """The checker itself is not a student's code, however a download has numbered it."""
    is_checker = re.fullmatch(r"check( ?\(\d+\)|-\d+)?\.py", path.rpartition("/")[2].lower())
    return path.lower().endswith(CODE_ENDINGS) and not is_checker


def is_zip(path: str) -> bool:
    return path.lower().endswith(".zip")


def opener(path: Path) -> Callable[[], IO[bytes]]:
    return lambda: path.open("rb")


def files_in_folder(folder: Path) -> Files:
    """A link inside a student's folder is left out, as it may lead to someone else's file."""
    files: Files = {}
    for entry in sorted(folder.iterdir()):
        if not is_hidden(entry.name):
            files.update(_files_at(entry, entry.name, folder))
    return files


def _files_at(top: Path, name: str, folder: Path) -> Files:
    if not top.is_dir():
        return {name: opener(top)} if top.is_file() else {}
    files: Files = {f"{name}/": io.BytesIO}  # so that an empty folder is listed too
    for parent, folders, names in os.walk(top):
        folders[:] = [each for each in folders if not is_hidden(each)]
        for path in (Path(parent, each) for each in names if not is_hidden(each)):
            if path.is_file() and not path.is_symlink():
                files[path.relative_to(folder).as_posix()] = opener(path)
    return files


def files_in_zip(source: Path | IO[bytes], name: str) -> Files:
    """Nothing is unpacked to disk."""
    try:
        archive = zipfile.ZipFile(source)
    except _DAMAGED as error:
        reason = getattr(error, "strerror", None) or "it is damaged, or is no zip file"
        raise Refusal(f"Cannot open {name}: {reason}.") from None
    entries = archive.infolist()
    if len(entries) > MOST_ENTRIES or sum(each.file_size for each in entries) > MOST_UNPACKED:
        limits = f"{MOST_ENTRIES:,} files, and {MOST_UNPACKED >> 30} GB when unpacked"
        raise Refusal(f"{name} is too large. The limits are {limits}.")
    files: Files = {}
    for entry in entries:
        path = _path_of(entry)
        parts = [part for part in path.split("/") if part not in ("", ".")]
        if ".." in parts or re.match(r"/.|[A-Za-z]:/", path):
            raise Refusal(f"{name} has a path that leaves its folder: {path[:80]!r}.")
        if len(parts) > MOST_FOLDERS:
            raise Refusal(f"{name} is too deep. The limit is {MOST_FOLDERS} folders in a path.")
        if parts and not any(map(is_hidden, parts)):
            ending = "/" if path.endswith("/") else ""
            files["/".join(parts) + ending] = partial(_open_entry, archive, entry)
    return files


def _path_of(entry: zipfile.ZipInfo) -> str:
    path = entry.filename
    if not entry.flag_bits & 0x800:  # macOS writes UTF-8 without setting the flag for it
        with suppress(UnicodeError):
            path = path.encode("cp437").decode()
    return path.replace("\\", "/")


def _open_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    # Python unpacks the other methods with no bound on memory.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or entry.flag_bits & 1:
        raise ValueError("its zip has a password or an unusual compression")
    return archive.open(entry)


def read_bytes(files: Files, path: str) -> bytes:
    try:
        with files[path]() as stream:
            content = stream.read(MOST_READ + 1)
    except _DAMAGED as error:
        raise Refusal(f"Cannot read {path}: {getattr(error, 'strerror', error)}.") from None
    if len(content) > MOST_READ:
        raise Refusal(f"{path} is too large. The limit is {MOST_READ >> 20} MB.")
    return content


def code_of(content: bytes, path: str) -> str:
    text = _decoded(content)
    if path.lower().endswith(".ipynb"):
        try:
            cells: Any = json.loads(text)["cells"]
            sources = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
        except (ValueError, LookupError, TypeError, RecursionError):
            raise Refusal(f"{path} is damaged, or is no notebook.") from None
        text = "\n\n".join(map(textwrap.dedent, sources))  # Jupyter runs an indented cell too
    if len(text) > MOST_CODE:
        raise Refusal(f"{path} is too large. The limit is {MOST_CODE >> 20} MB of code.")
    return text


def _decoded(content: bytes) -> str:
    if content[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return content.decode("utf-16", "replace")
    with suppress(UnicodeError):
        return content.decode("utf-8-sig")
    with suppress(SyntaxError, LookupError, UnicodeError):
        return content.decode(tokenize.detect_encoding(io.BytesIO(content).readline)[0])
    return content.decode("cp1252", "replace")
