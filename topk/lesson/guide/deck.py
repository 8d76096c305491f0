"""The slides: a title, then those of the chapters or the course's choice, then the answers."""

from collections import Counter
from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple

from topk.lesson.chapters import CHAPTERS, chapter_title, offered_chapters
from topk.lesson.guide.chapter import Chapter, load_chapter, right_answers
from topk.lesson.guide.linked_slide import linked_figure
from topk.lesson.guide.markup import MarkupError, Slide
from topk.pagekit.page import Refusal
from topk.support.course import current_course
from topk.support.text import did_you_mean, quoted

_PAPER = (
    "<p>How to list the subsets with the smallest sums</p>"
    "<p>After <i>Efficient Reporting of Top-k Subset Sums</i>,<br>"
    "by Sanyal, Majumder and Sinha Mahapatra</p>"
)


class Deck(NamedTuple):
    html: str
    linked: dict[str, Any]  # the figures of other pages' views, by name


class SlideMistake(MarkupError):
    """In the course's list of slides."""

    def __init__(self, entry: str, problem: str) -> None:
        super().__init__(problem)
        self.entry = entry


def make_deck(chapters: Sequence[Chapter]) -> Deck:
    course, known, linked = current_course(), _slides_by_name(chapters), {}
    chapter = chapters[0]  # a linked slide belongs to the chapter of the slide before it
    sections = [_section(Slide("title", escape(course.title), _PAPER), chapter.number, "Title")]
    answers, uses = [], Counter[str]()
    for entry in course.slides or known:
        if entry.startswith("/"):
            name = f"link-{len(sections)}"
            headline, linked[name] = _linked(entry)
            slide = Slide(name, escape(headline), f'<figure data-figure="{name}"></figure>')
        elif entry in known:
            slide, chapter = known[entry]
            answers += [right_answers(chapter)] if entry.startswith("question-") else []
        elif entry in ("title", "answers") or any(entry in c.rendered.left_out for c in chapters):
            continue
        else:
            raise SlideMistake(entry, _why_missing(entry, list(known)))
        title = escape(f"{chapter.number}. {chapter_title(chapter.number)}")
        if entry.startswith("/"):
            title = entry[1:].partition("?")[0].title()
        sections.append(_section(_numbered(slide, uses), chapter.number, title))
    if answers:
        body = f'<div class="answers">{"".join(dict.fromkeys(answers))}</div>'
        sections.append(_section(Slide("answers", "Answers", body), chapter.number, "The end"))
    return Deck("".join(sections), linked)


def check_guide() -> None:
    """Raise any mistake in the chapters or the slides, so that it comes before the slow work."""
    make_deck([load_chapter(number, app="", address="") for number in offered_chapters()])


def _slides_by_name(chapters: Sequence[Chapter]) -> dict[str, tuple[Slide, Chapter]]:
    found, uses = {}, Counter[str]()
    for chapter in chapters:
        for slide in chapter.rendered.slides:
            name = f"question-{chapter.number}" if slide.name == "question" else slide.name
            unique = _numbered(slide._replace(name=name), uses)
            found[unique.name] = unique, chapter
    return found


def _why_missing(name: str, known: Sequence[str]) -> str:
    problem = f"the course’s chapters have no slide {quoted(name)}."
    for number in set(CHAPTERS) - set(offered_chapters()):
        if name in _slides_by_name([load_chapter(number, app="", address="")]):
            return f"{problem} It is in chapter {number}, which the course leaves out."
    return f"{problem} {did_you_mean(name, known or ['title'])}"


def _numbered(slide: Slide, uses: Counter[str]) -> Slide:
    uses[slide.name] += 1
    count = uses[slide.name]
    return slide._replace(name=f"{slide.name}.{count}") if count > 1 else slide


def _linked(entry: str) -> tuple[str, dict[str, Any]]:
    try:
        return linked_figure(entry)
    except Refusal as refusal:
        raise SlideMistake(entry, f"{quoted(entry, most=200)} is no slide. {refusal}") from None


def _section(slide: Slide, chapter: int, title: str) -> str:
    return (
        f'<section class="slide" tabindex="0" data-slide="{slide.name}" data-chapter="{chapter}" '
        f'data-title="{title}"><h1>{slide.headline}</h1>'
        f'<div class="slide-body">{slide.body}</div></section>'
    )
