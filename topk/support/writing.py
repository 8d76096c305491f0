"""The one way that we write a user's files: all of them whole, or none."""

import errno
import os
import secrets
import shutil
from collections.abc import Mapping
from pathlib import Path


def write_files(files: Mapping[Path, bytes]) -> None:
    """Write the files in order, into folders that exist. An `OSError` names the file that failed.

    A file keeps its mode, and a symbolic link still leads to it. After a full disk, Ctrl+C or
    any other failure, every file is as it was.
    """
    scratch: list[Path] = []
    changes: list[tuple[Path, Path, Path]] = []

    def beside(target: Path) -> Path:  # since a rename is atomic only within one disk
        scratch.append(target.with_name(f".topk-{secrets.token_hex(8)}.part"))
        return scratch[-1]

    try:
        for path, content in files.items():
            target = writable_file(path)
            if target.exists() and target.read_bytes() == content:
                continue
            new, old = beside(target), beside(target)
            try:
                new.write_bytes(content)
                if target.exists():
                    shutil.copymode(target, new)
                    shutil.copy2(target, old)
            except OSError as error:
                raise OSError(error.errno, error.strerror, str(path)) from None
            changes.append((target, new, old))
        _swap(changes)
    finally:
        for path in scratch:
            path.unlink(missing_ok=True)


def writable_file(path: Path) -> Path:
    """The file that `path` leads to, or an `OSError` that says why it cannot be written."""
    target = Path(os.path.realpath(path))
    if target.is_dir():
        raise OSError(errno.EISDIR, "It is a folder", str(path))
    if not target.parent.is_dir():
        raise OSError(errno.ENOENT, "Its folder does not exist", str(path))
    if target.exists() and not target.is_file():
        raise OSError(errno.EINVAL, "It is not an ordinary file", str(path))
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "It is read-only", str(path))
    return target


def _swap(changes: list[tuple[Path, Path, Path]]) -> None:
    """Each new file replaces its target in one rename, so no target is ever missing."""
    try:
        for target, new, _ in changes:
            new.replace(target)
    except BaseException:
        for target, new, old in reversed(changes):
            if new.exists():  # not yet moved
                continue
            if old.exists():
                old.replace(target)
            else:
                target.unlink(missing_ok=True)
        raise
