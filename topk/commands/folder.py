"""Writing a folder of files again, without harm to what else is in it."""

import json
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from topk.io.read import InputError
from topk.support.text import listed, quoted
from topk.support.writing import write_files


def write_folder(name: str, files: Mapping[str, bytes], record: str) -> None:
    """Write all of `files`, or on a failure none.

    The file `record` lists them. Next time only those are replaced or removed.
    """
    folder = Path(name)
    listing = json.dumps({"version": 1, "files": sorted(files)}, indent=1).encode()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        earlier = _recorded(folder, record)
        others = [path for path in files if path not in earlier and _is_taken(folder, path, files)]
        if others:
            raise InputError(
                f"{quoted(name, most=200)} already holds {listed(others)}, which topk did not "
                "write. Move what is in the way, or name another folder."
            )
        contents = {folder / path: each for path, each in {**files, record: listing}.items()}
        for target in contents:
            target.parent.mkdir(parents=True, exist_ok=True)
        write_files(contents)
    except OSError as error:
        raise InputError(
            f"Cannot write to {quoted(name, most=200)}: {error.strerror}. "
            "Name a folder that you can write to."
        ) from None
    for path in earlier - set(files):
        with suppress(OSError):
            (folder / path).unlink()


def _recorded(folder: Path, record: str) -> set[str]:
    """What the last run wrote. A path that leads out of the folder is never ours."""
    try:
        paths = json.loads((folder / record).read_bytes())["files"]
        return {p for p in paths if (folder / p).resolve().is_relative_to(folder.resolve())}
    except (OSError, ValueError, LookupError, TypeError):
        return set()


def _is_taken(folder: Path, path: str, files: Mapping[str, bytes]) -> bool:
    target = folder / path
    return target.exists() and (target.is_dir() or target.read_bytes() != files[path])
