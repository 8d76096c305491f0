import json
from pathlib import Path

import pytest

from topk.commands.folder import write_folder
from topk.io.read import InputError

RECORD = "ours/files.json"
FIRST = {"index.html": b"one", "ours/old.js": b"old"}
SECOND = {"index.html": b"two", "ours/new.js": b"new", "walk.html": b"walk"}


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_writing_again_replaces_only_our_own_files(tmp_path):
    write_folder(str(tmp_path), FIRST, RECORD)
    theirs = {"CNAME": b"theirs", "ours/notes.txt": b"theirs too"}
    for name, content in theirs.items():
        (tmp_path / name).write_bytes(content)
    write_folder(str(tmp_path), SECOND, RECORD)
    found = contents(tmp_path)
    assert json.loads(found.pop(RECORD)) == {"version": 1, "files": sorted(SECOND)}
    assert found == SECOND | theirs


def test_someone_elses_file_of_the_same_name_is_refused(tmp_path):
    (tmp_path / "index.html").write_bytes(b"the course's own page")
    with pytest.raises(InputError, match=r"index\.html, which topk did not write"):
        write_folder(str(tmp_path), FIRST, RECORD)
    assert contents(tmp_path) == {"index.html": b"the course's own page"}


def test_a_record_that_names_a_file_outside_the_folder_removes_nothing_there(tmp_path):
    (tmp_path / "outside").write_bytes(b"kept")
    write_folder(str(tmp_path / "site"), FIRST, RECORD)
    (tmp_path / "site" / RECORD).write_text(json.dumps({"files": [*FIRST, "../outside"]}))
    write_folder(str(tmp_path / "site"), SECOND, RECORD)
    assert (tmp_path / "outside").read_bytes() == b"kept"


@pytest.mark.parametrize(
    ("method", "failing_call"), [("write_bytes", 2), *(("replace", call) for call in range(4))]
)
def test_a_failure_leaves_the_old_files_whole(tmp_path, monkeypatch, method, failing_call):
    write_folder(str(tmp_path), FIRST, RECORD)
    before, real, calls = contents(tmp_path), getattr(Path, method), iter(range(99))

    def failing(*arguments):
        if next(calls) == failing_call:
            raise OSError(28, "No space left on device")
        return real(*arguments)

    monkeypatch.setattr(Path, method, failing)
    with pytest.raises(InputError, match="No space left"):
        write_folder(str(tmp_path), SECOND, RECORD)
    assert contents(tmp_path) == before
