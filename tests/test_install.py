"""Installed from a wheel or a git URL, `topk app` serves every page and writes nothing."""

import os
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest

from tests.driving import ROOT, free_port, serving
from tests.protocol import complaints, visitor
from topk.lesson.contents import PAGES

# With the build backend at hand, pip needs no index.
OFFLINE = ["--no-build-isolation"] if find_spec("hatchling") else []
MARK = "Served by the installed copy of "


def pip(*words):
    command = [sys.executable, "-m", "pip", "--quiet", *words, "--no-deps", *OFFLINE]
    subprocess.run(command, check=True)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A new repository of the working tree's files."""
    folder = tmp_path_factory.mktemp("repository")
    shutil.copytree(ROOT, folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns(".*", "*.pyc"))
    shutil.copytree(ROOT / ".streamlit", folder / ".streamlit")
    shutil.copy(ROOT / ".gitignore", folder)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for words in ["init", "--quiet"], ["add", "."], ["commit", "--quiet", "--no-gpg-sign", "-mAll"]:
        subprocess.run([*git, *words], cwd=folder, check=True)
    return folder


@pytest.fixture(scope="module")
def from_wheel(repository, tmp_path_factory):
    wheels, target = tmp_path_factory.mktemp("wheels"), tmp_path_factory.mktemp("from-wheel")
    pip("wheel", "--wheel-dir", wheels, repository)
    pip("install", "--no-compile", "--target", target, *wheels.glob("*.whl"))
    return target


@pytest.fixture(scope="module")
def from_git(repository, tmp_path_factory):
    target = tmp_path_factory.mktemp("from-git")
    pip("install", "--no-compile", "--target", target, f"git+{repository.as_uri()}")
    return target


def files_of(target):
    package = target / "topk"
    found = (path for path in package.rglob("*") if "__pycache__" not in path.parts)
    return {path.relative_to(package): path.read_bytes() for path in found if path.is_file()}


def test_a_wheel_and_a_git_url_install_the_same_files(from_wheel, from_git):
    assert files_of(from_wheel) == files_of(from_git) != {}
    assert (from_wheel / "bin" / "topk").read_text() == (from_git / "bin" / "topk").read_text()


def test_the_installed_app_serves_every_page_and_writes_nothing(from_git, tmp_path, monkeypatch):
    installed, empty = shutil.copytree(from_git, tmp_path / "installed"), tmp_path / "empty"
    empty.mkdir()
    # The checkout is importable too, so the installed pages get a mark to tell them apart.
    for name in PAGES:
        script = installed / "topk" / "_app" / "pages" / f"{name}.py"
        marked = f"{script.read_text('utf-8')}\n__import__('streamlit').text({MARK + name!r})\n"
        script.write_text(marked, "utf-8")
    monkeypatch.setenv("PYTHONPATH", os.fspath(installed))
    port = free_port()
    command = [installed / "bin" / "topk", "app", "--headless", "--port", str(port)]
    with serving(port, command, cwd=empty) as server, visitor(server.url) as load:
        for name in PAGES:
            elements = load(name)
            assert complaints(elements) == []
            assert MARK + name in [each.text.body for each in elements]
    assert list(empty.iterdir()) == []
