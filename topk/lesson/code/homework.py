"""The homework's files, by their paths: the coding tasks, written problems and an autograder."""

import json
import secrets
from collections.abc import Mapping
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from topk.draw.web.document import standalone_document
from topk.draw.web.styles import stylesheets
from topk.lesson.chapters import chapter_title
from topk.lesson.code.tasks import MODEL_ANSWERS, starter_file, task_texts
from topk.marking.bundle import checker_file
from topk.pagekit.markup import markdown_html
from topk.support.resources import ASSETS

_FOLDER = ASSETS / "homework"
_EXECUTABLE = 0o100755 << 16  # a zip file keeps a file's mode in the upper half of this field
_SETUP = """#!/usr/bin/env bash
set -e
command -v python3 || (apt-get update && apt-get install -y python3)
python3 -c 'import sys; sys.version_info >= (3, 9) or sys.exit("Use an image with Python 3.9+.")'
"""
_RUN = """#!/usr/bin/env bash
cd "$(dirname "$0")"
exec python3 source/grade.py
"""


def editable_files() -> dict[str, str]:
    """Our versions of the files that a lecturer may change."""
    return {
        "student/handout.md": _text("handout.md") + _tasks(),
        "student/problems.md": _text("problems.md"),
        "student/solution.py": starter_file(),
        "lecturer/solutions.md": _text("solutions.md"),
        "lecturer/README.md": _text("lecturer.md"),
    }


def homework_files(editable: Mapping[str, str]) -> dict[str, bytes]:
    """`editable` as it is, a page to print for each Markdown file, and all the other files."""
    files = {name: text.encode() for name, text in editable.items()}
    for name, text in editable.items():
        if name.endswith(".md"):
            files[name.removesuffix("md") + "html"] = _printable(text).encode()
    return files | {
        "student/check.py": checker_file().encode(),
        "lecturer/answers.py": MODEL_ANSWERS.read_bytes(),
        "lecturer/gradescope.zip": _autograder(seed=1 + secrets.randbelow(10**9)),
    }


def _text(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")


def _tasks() -> str:
    sections = []
    for number, (name, task) in enumerate(task_texts().items(), 1):
        chapter = f"See chapter {task.chapter} of the guide, “{chapter_title(task.chapter)}”."
        heading = f"## {number}. {task.title} (`{name}`)"
        sections.append(f"\n{heading}\n\n{task.text}\n{chapter}\n\n```python\n{task.starter}```\n")
    return "".join(sections)


def _printable(markdown: str) -> str:
    """Each heading starts a section, which the printer keeps on one page."""
    markdown = markdown.removeprefix("\ufeff")
    body = markdown_html(markdown).replace("<h2>", "</section><section><h2>")
    title = markdown.strip().partition("\n")[0].strip("# \r")
    return standalone_document(
        title, stylesheets("homework.css"), f"<body><section>{body}</section>"
    )


def _autograder(seed: int) -> bytes:
    settings = {"version": 1, "seed": seed, "points": dict.fromkeys(task_texts(), 1)}
    files = {
        "setup.sh": _SETUP,
        "run_autograder": _RUN,
        "settings.json": json.dumps(settings, indent=2) + "\n",
        "grade.py": _text("grade.py"),
        "check.py": checker_file(),
    }
    archive = BytesIO()
    with ZipFile(archive, "w") as zipped:
        for name, text in files.items():
            entry = ZipInfo(name)
            entry.create_system, entry.external_attr = 3, _EXECUTABLE  # 3 stands for Unix
            zipped.writestr(entry, text, ZIP_DEFLATED)
    return archive.getvalue()
