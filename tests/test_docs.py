"""The manual's examples run, and its links lead where they say."""

import doctest
import re
import shlex
import subprocess
import sys

from tests.driving import ROOT
from tests.protocol import complaints, visitor
from topk.lesson.chapters import CHAPTERS, chapter_file
from topk.lesson.contents import PAGES

MANUAL = {
    path: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
}


def everywhere(pattern):
    found = [(path, each) for path, text in MANUAL.items() for each in re.findall(pattern, text)]
    assert found
    return found


def test_python_examples_give_what_they_show():
    for path in dict(everywhere(">>> ")):
        failed, tried = doctest.testfile(str(path), module_relative=False, encoding="utf-8")
        assert (failed, tried > 0) == (0, True), path.name


def test_commands_print_what_they_show():
    for _, (command, shown) in everywhere(r"```console\n\$ (.+)\n([^`]+)```"):
        words = [sys.executable, "-m", *shlex.split(command)]
        run = subprocess.run(words, cwd=ROOT, capture_output=True, encoding="utf-8", check=True)
        assert run.stderr + run.stdout == shown


def test_links_between_pages_find_their_file_and_heading():
    for path, (name, anchor) in everywhere(r"\]\((?!http)([^)#]*)#?([^)]*)\)"):
        target = (path.parent / name).resolve() if name else path
        assert target.is_file(), f"{path.name} links to {name}"
        if anchor:
            headings = re.findall(r"(?m)^#+ (.+)", MANUAL[target])
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_links_into_the_app_open_with_no_notice(server):
    pattern = rf"(?:`|localhost:8501)(/(?:{'|'.join(PAGES)})\b[^`)]*)"
    chapters = "".join(chapter_file(number).read_text(encoding="utf-8") for number in CHAPTERS)
    in_the_guide = re.findall(r"\]\((/[^)]*)\)", chapters)
    for link in sorted({*in_the_guide, *(link for _, link in everywhere(pattern))}):
        with visitor(server) as load:
            assert complaints(load(link)) == [], link
    with visitor(server) as load:
        assert complaints(load("/shifts?stage=misspelt"))
