"""A chapter ready to show: its HTML, and the data of the figures that it names."""

from html import escape
from typing import NamedTuple

from topk.learn.figures.block import as_json as as_json
from topk.lesson.chapters import CHAPTERS, chapter_file, chapter_title
from topk.lesson.guide.figures import FIGURES, figure_data
from topk.lesson.guide.markup import MarkupError, render_chapter


class Chapter(NamedTuple):
    html: str
    figures: str  # JSON, by name; safe inside a <script>
    views: list[str]  # its links into the app


def load_chapter(number: int, *, app: str | None, address: str, with_code: bool = True) -> Chapter:
    """The file is read each time, so that an edit shows on the next reload.

    `app` and `with_code` are as for `render_chapter`.
    `address` is a chapter's link, with {} for its number.
    """
    path = chapter_file(number)
    try:
        text = path.read_text(encoding="utf-8-sig")
        body, names, views = render_chapter(text, FIGURES, app, with_code=with_code)
    except UnicodeDecodeError:
        raise MarkupError(f"assets/guide/{path.name} is not UTF-8. Save it as UTF-8.") from None
    except MarkupError as mistake:
        raise MarkupError(f"assets/guide/{path.name}, {mistake}") from None
    html = (
        f'<article class="chapter" id="chapter-{number}" data-chapter="{number}">'
        f'<p class="chapter-number">Chapter {number} of {len(CHAPTERS)}</p>'
        f"{body}{_next_chapter_link(number, address)}</article>"
    )
    return Chapter(html, as_json({name: figure_data(name) for name in names}), views)


def chapter_links(address: str) -> str:
    """The bar that shows all the chapters. The JavaScript marks the current one."""
    links = "".join(
        f'<a {_target(number, address)} aria-label="{number}. {escape(chapter_title(number))}">'
        f"<b>{number}</b><span>{escape(chapter_title(number))}</span></a>"
        for number in CHAPTERS
    )
    return f'<nav class="chapters" aria-label="Chapters">{links}</nav>'


def _next_chapter_link(number: int, address: str) -> str:
    following = number + 1
    if following not in CHAPTERS:
        return ""
    words = f"Chapter {following}: {escape(chapter_title(following))} →"
    return f'<p class="next-chapter"><a {_target(following, address)}>{words}</a></p>'


def _target(number: int, address: str) -> str:
    return f'href="{address.format(number)}" data-chapter="{number}"'
