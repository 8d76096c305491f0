"""The homework's files, by their paths: the coding tasks, written problems and an autograder."""

from collections.abc import Mapping

from topk.draw.web.document import standalone_document
from topk.draw.web.styles import stylesheets
from topk.lesson.chapters import chapter_title, offered_chapters
from topk.lesson.code.autograder import Settings, autograder_zip
from topk.lesson.coding_tasks import MODEL_ANSWERS, starter_file, task_texts
from topk.marking.bundle import checker_file
from topk.marking.designs import DESIGNS
from topk.marking.tasks import TASKS
from topk.pagekit.markup import literal, markdown_html
from topk.support.course import Course, current_course
from topk.support.resources import ASSETS

USUAL_POINTS: Mapping[str, float] = dict.fromkeys(TASKS, 1)
AUTOGRADER = "lecturer/gradescope.zip"


def editable_files(points: Mapping[str, float] = USUAL_POINTS) -> dict[str, str]:
    """Our versions of the files that a lecturer may change."""
    unmarked = list(DESIGNS) if points == USUAL_POINTS else []
    names = [*points, *unmarked]
    tasks = "".join(_task(number, name, points.get(name)) for number, name in enumerate(names, 1))
    handout = _text("handout.md")
    if (title := current_course().title) != Course.title:
        handout = handout.replace("\n\n", f"\n\n{literal(title)}\n\n", 1)
    return {
        "student/handout.md": handout + tasks,
        "student/problems.md": _text("problems.md"),
        "student/solution.py": starter_file(names),
        "lecturer/solutions.md": _text("solutions.md"),
        "lecturer/README.md": _text("lecturer.md"),
    }


def homework_files(editable: Mapping[str, str], settings: Settings) -> dict[str, bytes]:
    """`editable` as it is, a page to print for each Markdown file, and all the other files."""
    files = {name: text.encode() for name, text in editable.items()}
    for name, text in editable.items():
        if name.endswith(".md"):
            files[name.removesuffix("md") + "html"] = _printable(text).encode()
    chosen = None if settings.points == USUAL_POINTS else settings.points
    return files | {
        "student/check.py": checker_file(chosen).encode(),
        "lecturer/answers.py": MODEL_ANSWERS.read_bytes(),
        AUTOGRADER: autograder_zip(settings),
    }


def _text(name: str) -> str:
    return (ASSETS / "homework" / name).read_text(encoding="utf-8")


def _task(number: int, name: str, points: float | None) -> str:
    task = task_texts()[name]
    worth = f"{points:g} point{'' if points == 1 else 's'}" if points else "not marked"
    reading = f"See chapter {task.chapter} of the guide, “{chapter_title(task.chapter)}”.\n"
    text = f"{task.text}\n{reading}" if task.chapter in offered_chapters() else task.text
    return (
        f"\n## {number}. {task.title} (`{name}`, {worth})\n\n{text}\n```python\n{task.starter}```\n"
    )


def _printable(markdown: str) -> str:
    """Each heading starts a section, which the printer keeps on one page."""
    markdown = markdown.removeprefix("\ufeff")
    body = markdown_html(markdown).replace("<h2>", "</section><section><h2>")
    title = markdown.strip().partition("\n")[0].strip("# \r")
    return standalone_document(
        title, stylesheets("homework.css"), f"<body><section>{body}</section>"
    )
