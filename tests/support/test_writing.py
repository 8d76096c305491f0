import errno
import os
from pathlib import Path

import pytest

from topk.support.writing import write_files


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.skipif(os.name == "nt", reason="Windows has no modes")
def test_modes_and_links_are_kept(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.write_bytes(b"old")
    real.chmod(0o750)
    link.symlink_to(real)
    write_files({link: b"new"})
    assert link.is_symlink()
    assert real.stat().st_mode & 0o777 == 0o750
    assert contents(tmp_path) == {"real": b"new", "link": b"new"}


@pytest.mark.parametrize("failure", [OSError(errno.ENOSPC, "No space left"), KeyboardInterrupt()])
@pytest.mark.parametrize("is_after", [False, True])
@pytest.mark.parametrize("failing_call", range(3))
@pytest.mark.parametrize("method", ["write_bytes", "replace"])
def test_a_failure_at_any_step_leaves_every_file_as_it_was(
    tmp_path, monkeypatch, method, failing_call, is_after, failure
):
    write_files({tmp_path / "a": b"old a", tmp_path / "c": b"old c"})
    real, calls = getattr(Path, method), iter(range(99))

    def failing(*arguments):
        fails = next(calls) == failing_call
        if is_after or not fails:
            real(*arguments)
        assert (tmp_path / "a").exists()
        if fails:
            raise failure

    monkeypatch.setattr(Path, method, failing)
    with pytest.raises(type(failure)):
        write_files({tmp_path / name: b"new" for name in "abc"})
    assert contents(tmp_path) == {"a": b"old a", "c": b"old c"}
