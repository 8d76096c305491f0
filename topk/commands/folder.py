"""Writing a folder of files again, without harm to a user's edits or other files."""

import json
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from hashlib import sha256
from itertools import count
from pathlib import Path, PurePath

from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.support.text import counted, listed, quoted
from topk.support.writing import writable_file, write_files

VERSION = 2
SAVED = "topk-saved"


def fingerprint(content: bytes) -> str:
    """Line endings do not count, since Git and editors change them unasked."""
    return sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def place_aside(folder: Path) -> str:
    """A new path inside `folder`, for copies of files that are about to be replaced."""
    return next(f"{SAVED}/{n}" for n in count(1) if not (folder / SAVED / str(n)).exists())


class Folder:
    """The file `record` lists what we wrote here. Only those files are replaced or removed."""

    def __init__(self, name: str, record: str) -> None:
        self.path, self._record = Path(name), record
        self._name = quoted(name, most=200)
        with self._explained():
            self.hashes = self._recorded()  # by path; a record of version 1 gives None for each

    def read(self, path: str) -> bytes | None:
        file = self.path / path
        with self._explained():
            return file.read_bytes() if file.is_file() else None

    def is_edited(self, path: str) -> bool:
        """Whether the file is there, and is not known to be as we wrote it."""
        content = self.read(path)
        return content is not None and fingerprint(content) != self.hashes.get(path)

    def check(self, paths: Iterable[str]) -> None:
        """Refuse if one of these cannot be written, or is a file that we did not write."""
        with self._explained():
            self.path.mkdir(parents=True, exist_ok=True)
            present = [path for path in paths if (self.path / path).exists()]
            if others := [path for path in present if path not in self.hashes]:
                raise InputError(
                    f"{self._name} already holds {listed(others)}, which topk did not "
                    "write. Move what is in the way, or name another folder."
                )
            for path in present:
                writable_file(self.path / path)

    def write(self, files: Mapping[str, bytes], *, staying: Collection[str] = ()) -> None:
        """Write all of `files` but those that are `staying`, or on a failure none.

        An edited file is first saved aside, and the user is told where.
        """
        changed = [p for p in files if p not in staying and not self._holds(p, files[p])]
        self.check(changed)
        gone = [path for path in self.hashes if path not in files]
        edited = [path for path in [*changed, *gone] if self.is_edited(path)]
        aside = place_aside(self.path)
        hashes = {
            path: self.hashes.get(path) if path in staying else fingerprint(content)
            for path, content in sorted(files.items())
        }
        contents = {f"{aside}/{path}": self.read(path) or b"" for path in edited}
        contents |= {path: files[path] for path in files if path not in staying}
        record = json.dumps({"version": VERSION, "files": hashes}, indent=1)
        with self._explained():
            for path in [*contents, self._record]:
                (self.path / path).parent.mkdir(parents=True, exist_ok=True)
            contents[self._record] = record.encode()
            write_files({self.path / path: content for path, content in contents.items()})
        if edited:
            known = all(self.hashes.get(path) for path in edited)
            tell(
                f"Saved {counted(len(edited), 'file')} that {'had' if known else 'may have'} been "
                f"edited in {quoted(str(self.path / aside), most=200)}: {', '.join(edited)}."
            )
        for path in gone:
            with suppress(OSError):
                (self.path / path).unlink()
                if "/" in path:
                    (self.path / path).parent.rmdir()  # only if that was its last file

    def _holds(self, path: str, content: bytes) -> bool:
        present = self.read(path)
        return present is not None and fingerprint(present) == fingerprint(content)

    def _recorded(self) -> dict[str, str | None]:
        """A path that leads out of the folder is never ours."""
        content = self.read(self._record)
        if content is None:
            return {}
        try:
            record = json.loads(content)
            if record["version"] <= VERSION:
                files = (
                    dict.fromkeys(record["files"]) if record["version"] == 1 else record["files"]
                )
                return {path: each for path, each in files.items() if _is_inside(path)}
        except (ValueError, LookupError, TypeError, AttributeError):
            raise InputError(
                f"{self._record} in {self._name} is damaged, so topk cannot tell which files it "
                "wrote. Restore that file, or name another folder."
            ) from None
        raise InputError(f"{self._name} was written by a newer topk. Upgrade topk to write to it.")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            file = quoted(str(error.filename or self.path), most=200)
            raise InputError(
                f"Cannot write {file}: {error.strerror}. No file was changed. "
                "Put that right, or name another folder."
            ) from None


def _is_inside(path: str) -> bool:
    return not PurePath(path).anchor and ".." not in PurePath(path).parts
