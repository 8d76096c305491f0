"""The Guide page: one chapter at a time, or the slides of them all."""

from functools import partial

from topk.draw.web.document import script_json
from topk.lesson.chapters import offered_chapters
from topk.lesson.guide.chapter import answers_html, chapter_links, figures_of, load_chapter
from topk.lesson.guide.deck import make_deck
from topk.lesson.guide.markup import MarkupError
from topk.lesson.guide.standalone import guide_html
from topk.pagekit.interactive.block import STYLESHEETS
from topk.pagekit.page import Column, Component, Download, Page, Refusal, View
from topk.pagekit.parameters import Choice, Values

_ADDRESS = "guide?chapter={}"


def view(values: Values, *, with_code: bool = True) -> View:
    try:
        data = _slides(with_code) if values["present"] == "1" else _text(values, with_code)
    except MarkupError as mistake:
        raise Refusal(str(mistake)) from None
    one_file = partial(guide_html, with_code=with_code)
    return View(
        {
            "actions": [Download("Download as one file", one_file, "guide.html", "text/html")],
            "chapter": [Component("guide", data, "100vh")],
        }
    )


def _slides(with_code: bool) -> dict[str, object]:
    load = partial(load_chapter, app="", address=_ADDRESS, with_code=with_code)
    chapters = list(map(load, offered_chapters()))
    html, linked = make_deck(chapters)
    figures = {name: each for name, each in figures_of(chapters).items() if f'"{name}"' in html}
    links = chapter_links(_ADDRESS)
    return {"html": html, "figures": script_json(figures | linked), "present": True, "links": links}


def _text(values: Values, with_code: bool) -> dict[str, object]:
    chapter = load_chapter(int(values["chapter"]), app="", address=_ADDRESS, with_code=with_code)
    return {
        "html": chapter_links(_ADDRESS) + chapter.html + answers_html([chapter]),
        "figures": script_json(figures_of([chapter])),
        "chapter": chapter.number,
        "asked": "chapter" in values.link,
    }


def _chapter(values: Values) -> Choice | None:
    if values["present"] == "1":
        return None
    numbers = dict.fromkeys(map(str, offered_chapters()), "")
    return Choice("chapter", "", numbers, widget="none", place="chapter")


_FORMS = {"0": "Text", "1": "Slides"}

PAGE = Page(
    "Guide",
    "Why the algorithm works. You need only know what a heap is.",
    [Choice("present", "", _FORMS, widget="none", unlinked=["0"], place="chapter"), _chapter],
    view,
    layout=[[Column(["chapter"])]],
    components={"guide": STYLESHEETS},
)
