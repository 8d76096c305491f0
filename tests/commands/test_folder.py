import json
import os
from hashlib import sha256
from pathlib import Path

import pytest

from topk.commands.folder import Folder
from topk.io.read import InputError

RECORD = "ours/files.json"
FIRST = {"index.html": b"one\n", "ours/old.js": b"old\n"}
SECOND = {"index.html": b"two\n", "ours/new.js": b"new\n", "walk.html": b"walk\n"}


def write(folder, files):
    Folder(str(folder), RECORD).write(files)


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path != folder / RECORD)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_writing_again_replaces_only_our_own_files_whatever_their_line_endings(tmp_path, capsys):
    write(tmp_path, FIRST)
    theirs = {"CNAME": b"theirs", "ours/notes.txt": b"theirs too"}
    for name, content in (theirs | {"index.html": b"one\r\n"}).items():
        (tmp_path / name).write_bytes(content)
    write(tmp_path, SECOND)
    hashes = {name: sha256(content).hexdigest() for name, content in SECOND.items()}
    assert json.loads((tmp_path / RECORD).read_bytes()) == {"version": 2, "files": hashes}
    assert (contents(tmp_path), capsys.readouterr().err) == (SECOND | theirs, "")


def test_edited_files_are_saved_aside_each_time_and_named(tmp_path, capsys):
    write(tmp_path, FIRST)
    for name in FIRST:
        (tmp_path / name).write_bytes(b"edited")
    write(tmp_path, SECOND)
    assert f"{tmp_path / 'topk-saved/1'}" in (message := capsys.readouterr().err)
    assert "index.html, ours/old.js" in message
    (tmp_path / "index.html").write_bytes(b"edited again")
    write(tmp_path, SECOND)
    saved = {f"topk-saved/1/{name}": b"edited" for name in FIRST}
    assert contents(tmp_path) == SECOND | saved | {"topk-saved/2/index.html": b"edited again"}


def test_the_files_of_version_1_count_as_edited_unless_they_stay_the_same(tmp_path):
    write(tmp_path, FIRST)
    (tmp_path / RECORD).write_text(json.dumps({"version": 1, "files": sorted(FIRST)}))
    write(tmp_path, FIRST | SECOND)
    assert contents(tmp_path) == FIRST | SECOND | {"topk-saved/1/index.html": b"one\n"}


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("index.html", b"the course's own page", r"index\.html, which topk did not write"),
        (RECORD, b"<<<<<<< HEAD", r"files\.json in .* is damaged"),
        (RECORD, b'{"version": 3}', "newer topk"),
    ],
)
def test_a_folder_that_is_not_ours_is_refused(tmp_path, name, content, cause):
    (tmp_path / "ours").mkdir()
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=cause):
        write(tmp_path, FIRST)
    assert [path.read_bytes() for path in tmp_path.rglob("*.*")] == [content]


@pytest.mark.skipif(os.name == "nt", reason="links need special rights there")
def test_a_link_out_of_the_folder_stays_but_a_record_cannot_name_a_file_there(tmp_path):
    site = tmp_path / "site"
    write(site, FIRST)
    (tmp_path / "outside").write_bytes(b"kept")
    (site / "index.html").rename(tmp_path / "linked")
    (site / "index.html").symlink_to(tmp_path / "linked")
    (site / RECORD).write_text(json.dumps({"version": 1, "files": [*FIRST, "../outside"]}))
    write(site, SECOND)
    assert (tmp_path / "outside").read_bytes() == b"kept"
    assert (tmp_path / "linked").read_bytes() == SECOND["index.html"]


def test_a_full_disk_is_explained_and_leaves_the_old_files(tmp_path, monkeypatch):
    def fill_the_disk(*_):
        raise OSError(28, "No space left on device")

    write(tmp_path, FIRST)
    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    with pytest.raises(InputError, match=r"index\.html.*No space left"):
        write(tmp_path, SECOND)
    assert contents(tmp_path) == FIRST
