"""A chapter ready to show: its HTML, its slides, and the data of the figures that it names."""

from collections import Counter
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from topk.draw.web.document import script_json
from topk.lesson.chapters import CHAPTERS, chapter_file, chapter_title
from topk.lesson.guide.illustrations import FIGURES, figure_data
from topk.lesson.guide.markup import MarkupError, Rendered, Slide, render_chapter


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
        onwards = _next_chapter_link(number, address)
    except OSError as error:
        raise MarkupError(f"Cannot read {error.filename}: {error.strerror}. Restore it.") from None
    except UnicodeDecodeError:
        raise MarkupError(f"assets/guide/{path.name} is not UTF-8. Save it as UTF-8.") from None
    except MarkupError as mistake:
        raise MarkupError(f"assets/guide/{path.name}, {mistake}") from None
    html = (
        f'<article class="chapter" id="chapter-{number}" data-chapter="{number}">'
        f'<p class="chapter-number">Chapter {number} of {len(CHAPTERS)}</p>'
        f"{''.join(rendered.blocks)}{onwards}</article>"
    )
    return Chapter(html, number, rendered)


def figures_json(chapters: Sequence[Chapter]) -> str:
    """Their figures' data, by name. It is safe inside a <script>."""
    names = [name for chapter in chapters for name in chapter.rendered.figures]
    return script_json({name: figure_data(name) for name in names})


def answers_html(chapters: Sequence[Chapter]) -> str:
    """The end of a print. It is hidden on screen."""
    return f'<section class="answers"><h2>Answers</h2>{_answers(chapters)}</section>'


def slides_html(chapters: Sequence[Chapter]) -> str:
    """The chapters' slides, and then one with the answers."""
    sections = []
    uses: Counter[str] = Counter()
    for chapter in chapters:
        title = escape(f"{chapter.number}. {chapter_title(chapter.number)}")
        for name, headline, body in chapter.rendered.slides:
            wanted = f"{name}-{chapter.number}" if name == "question" else name
            uses[wanted] += 1
            unique = f"{wanted}.{uses[wanted]}" if uses[wanted] > 1 else wanted
            sections.append(_section(Slide(unique, headline, body), chapter.number, title))
    answers = Slide("answers", "Answers", f'<div class="answers">{_answers(chapters)}</div>')
    return "".join([*sections, _section(answers, chapters[-1].number, "The end")])


def _section(slide: Slide, chapter: int, title: str) -> str:
    return (
        f'<section class="slide" tabindex="0" data-slide="{slide.name}" data-chapter="{chapter}" '
        f'data-title="{title}"><h1>{slide.headline}</h1>'
        f'<div class="slide-body">{slide.body}</div></section>'
    )


def _answers(chapters: Sequence[Chapter]) -> str:
    return "".join(
        f"<p><b>Chapter {chapter.number}.</b> {answer}</p>"
        for chapter in chapters
        for answer in chapter.rendered.answers
    )


def chapter_links(address: str) -> str:
    """The bar that shows all the chapters. The JavaScript marks the current one."""
    links = "".join(
        f'<a {_target(number, address)} aria-label="{number}. {escape(chapter_title(number))}">'
        f"<b>{number}</b><span>{escape(chapter_title(number))}</span></a>"
        for number in CHAPTERS
    )
    present = '<button type="button" class="present">Present</button>'
    return f'<nav class="chapters" aria-label="Chapters">{links}{present}</nav>'


def _next_chapter_link(number: int, address: str) -> str:
    following = number + 1
    if following not in CHAPTERS:
        return ""
    words = f"Chapter {following}: {escape(chapter_title(following))} →"
    return f'<p class="next-chapter"><a {_target(following, address)}>{words}</a></p>'


def _target(number: int, address: str) -> str:
    return f'data-view href="{address.format(number)}" data-chapter="{number}"'
