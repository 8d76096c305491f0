"""A chapter ready to show: its HTML, its answers, and the data of the figures that it names."""

from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple

from topk.lesson.chapters import CHAPTERS, chapter_file, chapter_title, offered_chapters
from topk.lesson.guide.illustrations import FIGURES, figure_data
from topk.lesson.guide.markup import MarkupError, Rendered, render_chapter
from topk.lesson.route import reading, step_after


class Chapter(NamedTuple):
    html: str
    number: int
    rendered: Rendered


def load_chapter(number: int, *, app: str | None, address: str, with_code: bool = True) -> Chapter:
    """The file is read each time, so that an edit shows on the next reload.

    `app` and `with_code` are as for `render_chapter`.
    `address` is a chapter's link, with {} for its number.
    """
    path = chapter_file(number)
    try:
        text = path.read_text(encoding="utf-8-sig")
        rendered = render_chapter(text, FIGURES, app, with_code=with_code)
        onwards = _next_link(number, address, follows_route=app == "")
    except OSError as error:
        raise MarkupError(f"Cannot read {error.filename}: {error.strerror}. Restore it.") from None
    except UnicodeDecodeError:
        raise MarkupError(f"{path} is not UTF-8. Save it as UTF-8.") from None
    except MarkupError as mistake:
        raise MarkupError(f"{path}, {mistake}") from None
    total = f" of {len(CHAPTERS)}" if offered_chapters() == list(CHAPTERS) else ""
    html = (
        f'<article class="chapter" id="chapter-{number}" data-chapter="{number}">'
        f'<p class="chapter-number">Chapter {number}{total}</p>'
        f"{''.join(rendered.blocks)}{onwards}</article>"
    )
    return Chapter(html, number, rendered)


def figures_of(chapters: Sequence[Chapter]) -> dict[str, Any]:
    return {name: figure_data(name) for chapter in chapters for name in chapter.rendered.figures}


def answers_html(chapters: Sequence[Chapter]) -> str:
    """The end of a print. It is hidden on screen."""
    items = "".join(f"<li>{a}</li>" for each in chapters for a in each.rendered.written_answers)
    written = f"<ol>{items}</ol>" if items else ""
    chosen = "".join(right_answers(chapter) for chapter in chapters)
    return f'<section class="answers"><h2>Answers</h2>{chosen}{written}</section>'


def right_answers(chapter: Chapter) -> str:
    return "".join(f"<p><b>Chapter {chapter.number}.</b> {a}</p>" for a in chapter.rendered.answers)


def chapter_links(address: str) -> str:
    """The bar that shows all the chapters. The JavaScript marks the current one."""
    links = "".join(
        f'<a {_target(number, address)} aria-label="{number}. {escape(chapter_title(number))}">'
        f"<b>{number}</b> <span>{escape(chapter_title(number))}</span></a>"
        for number in offered_chapters()
    )
    present = '<button type="button" class="present">Present</button>'
    return f'<nav class="chapters" aria-label="Chapters">{links}{present}</nav>'


def _next_link(number: int, address: str, *, follows_route: bool) -> str:
    """A single file has only the chapters. After the last, the route has ended."""
    later = [each for each in offered_chapters() if each > number]
    step = step_after(f"chapter-{number}") if follows_route else None
    if step and not step.chapter:
        target, words = f'data-view href="{step.address}"', step.words
    elif later:
        target, words = _target(later[0], address), reading(later[0]).words
    else:
        return ""
    if step and not step.is_on_route:
        ending = f"That is the end of the route. To go further: <a {target}>{escape(words)}</a>."
        return f'<p class="further">{ending}</p>'
    return f'<p class="next-chapter"><a {target}>Next: {escape(words)} →</a></p>'


def _target(number: int, address: str) -> str:
    return f'data-view href="{address.format(number)}" data-chapter="{number}"'
