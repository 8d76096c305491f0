import errno
import re
from pathlib import Path

import pytest

from topk import cli


def links(path):
    return set(re.findall(r'<a [^>]*href="([^"#][^"]*)"', path.read_text(encoding="utf-8")))


def test_the_file_is_small_and_links_to_the_app_only_if_asked(tmp_path):
    path = tmp_path / "guide.html"
    assert cli.main(["export", str(path)]) == 0
    assert path.stat().st_size < 3_000_000
    assert links(path) == set()
    assert cli.main(["export", str(path), "--app", "http://room.example:8501/topk"]) == 0
    assert "http://room.example:8501/topk/sparsity?view=eppstein" in links(path)
    assert list(tmp_path.iterdir()) == [path]


def test_a_failure_while_writing_leaves_the_old_file_whole(tmp_path, monkeypatch, capsys):
    def fill_the_disk(path, content):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "guide.html"
    path.write_text("old")
    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    assert cli.main(["export", str(path)]) == 2
    assert "No space left" in capsys.readouterr().err
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


@pytest.mark.parametrize(
    ("name", "cause"),
    [("", "It is a folder"), ("new/", "It is a folder"), ("no/guide.html", "does not exist")],
)
def test_a_path_that_cannot_be_written_is_explained(tmp_path, capsys, name, cause):
    assert cli.main(["export", f"{tmp_path}/{name}"]) == 2
    assert re.search(f"Cannot write .*{cause}.*Name a file", capsys.readouterr().err)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("address", ["localhost:8501", "javascript:x", "http://", "http://a/?k=1"])
def test_an_address_that_is_not_one_is_refused(tmp_path, capsys, address):
    with pytest.raises(SystemExit):
        cli.main(["export", str(tmp_path / "guide.html"), "--app", address])
    assert "Give one like http://localhost:8501" in capsys.readouterr().err
