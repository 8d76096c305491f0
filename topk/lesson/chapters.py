"""The guide's chapters by number, for the guide itself and for the pages that link to it."""

from pathlib import Path

from topk.support.course import current_course
from topk.support.resources import ASSETS

CHAPTERS = range(1, 11)


def offered_chapters() -> list[int]:
    """They keep their numbers when a course leaves some out, as the text refers to those."""
    return sorted(current_course().chapters or CHAPTERS)


def chapter_file(number: int) -> Path:
    """The course's own, if it has one."""
    folder = current_course().folder
    own = Path(folder, "guide", f"{number}.md")
    return own if folder and own.exists() else ASSETS / "guide" / own.name


def chapter_title(number: int) -> str:
    """The heading on the chapter's first line."""
    text = chapter_file(number).read_text(encoding="utf-8-sig", errors="replace")
    first_line, _, _ = text.strip().partition("\n")
    return first_line.lstrip("#").strip()


def chapter_label(number: int) -> str:
    """The words for a link to a chapter."""
    return f"Guide, chapter {number}: {chapter_title(number)}"
