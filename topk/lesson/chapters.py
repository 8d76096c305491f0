"""The guide's chapters by number, for the guide itself and for the pages that link to it."""

from pathlib import Path

from topk.support.resources import ASSETS

CHAPTERS = range(1, 9)


def chapter_file(number: int) -> Path:
    return ASSETS / "guide" / f"{number}.md"


def chapter_title(number: int) -> str:
    """The heading on the chapter's first line."""
    text = chapter_file(number).read_text(encoding="utf-8-sig", errors="replace")
    first_line, _, _ = text.strip().partition("\n")
    return first_line.lstrip("#").strip()


def chapter_label(number: int) -> str:
    """The words for a link to a chapter."""
    return f"Guide, chapter {number}: {chapter_title(number)}"
