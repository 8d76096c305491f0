import json
import shutil
import subprocess
from hashlib import sha256

import pytest

from tests.hosting import SUB_PATH
from topk.cli import main
from topk.hosts.site import build
from topk.lesson import chapters


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        (["index.html"], "index.html, which topk did not write"),
        (["index.md"], "the course’s own index.md"),
        (["_config.yml", "README.md"], "the course’s own README.md"),
    ],
)
def test_a_courses_own_pages_are_found_before_any_work(tmp_path, monkeypatch, capsys, names, cause):
    monkeypatch.setattr(build, "site_files", None)
    for name in names:
        (tmp_path / name).write_text("theirs")
    assert main(["site", str(tmp_path)]) == 2
    assert cause in capsys.readouterr().err
    assert {path.name for path in tmp_path.iterdir()} == set(names)


@pytest.mark.parametrize(
    ("addition", "cause"),
    [
        (b"\n::: figure nothing\n:::\n", "3.md, line"),
        (b"\xff", "3.md is not UTF-8"),
        (None, "3.md: No such file"),
    ],
)
def test_a_mistake_in_a_chapter_is_explained(tmp_path, monkeypatch, capsys, addition, cause):
    shutil.copytree(chapters.ASSETS / "guide", tmp_path / "guide")
    monkeypatch.setattr(chapters, "ASSETS", tmp_path)
    chapter = chapters.chapter_file(3)
    if addition:
        chapter.write_bytes(chapter.read_bytes() + addition)
    else:
        chapter.unlink()
    assert main(["site", str(tmp_path / "site")]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.skipif(not shutil.which("git"), reason="Git is not installed")
def test_git_ignores_no_file_of_the_site(tmp_path, site_root):
    shutil.copytree(site_root / SUB_PATH, tmp_path / "docs/topk")
    (tmp_path / ".gitignore").write_text("downloads/\n*.zip\n*.wasm\n*-lock.json\n*.txt\n.*\n")
    subprocess.run(["git", "init", "--quiet"], cwd=tmp_path, check=True)
    ignored = ["git", "ls-files", "--others", "--ignored", "--exclude-standard", "docs"]
    assert subprocess.check_output(ignored, cwd=tmp_path) == b""


def test_a_site_of_version_1_keeps_its_edits_and_reloads_its_cached_pages(tmp_path, monkeypatch):
    def named(pattern, digits, content):
        return pattern.format(sha256(content).hexdigest()[:digits])

    view = named("topk-site/views/{}.js", 12, b"view")
    style = named("topk-site/site-{}.css", 8, b"style")
    old = {"index.html": b"old", view: b"view", style: b"edited style"}
    (tmp_path / "topk-site/views").mkdir(parents=True)
    for name, content in old.items():
        (tmp_path / name).write_bytes(content)
    (tmp_path / "topk-site/files.json").write_text(json.dumps({"version": 1, "files": [*old]}))
    monkeypatch.setattr(build, "site_files", lambda *_, **__: {"index.html": b"new"})
    for _ in range(2):
        assert main(["site", str(tmp_path)]) == 0
        assert b"location.reload()" in (tmp_path / view).read_bytes()
        saved = {path.read_bytes() for path in tmp_path.glob("topk-saved/**/*.*")}
        assert saved == {b"old", b"edited style"}
