"""The Guide page: one chapter at a time."""

from functools import partial

from topk.learn.figures.block import STYLESHEETS
from topk.learn.page import Column, Component, Download, Page, Refusal, View
from topk.learn.parameters import Integer, Values
from topk.lesson.chapters import CHAPTERS
from topk.lesson.guide.chapter import chapter_links, load_chapter
from topk.lesson.guide.markup import MarkupError
from topk.lesson.guide.standalone import guide_html

_ADDRESS = "guide?chapter={}"


def view(values: Values, *, with_code: bool = True) -> View:
    number = values["chapter"]
    try:
        chapter = load_chapter(number, app="", address=_ADDRESS, with_code=with_code)
    except MarkupError as mistake:
        raise Refusal(str(mistake)) from None
    data = {
        "html": chapter_links(_ADDRESS) + chapter.html,
        "figures": chapter.figures,
        "chapter": number,
        "asked": "chapter" in values.link,
    }
    one_file = partial(guide_html, with_code=with_code)
    return View(
        {
            "actions": [Download("Download as one file", one_file, "guide.html", "text/html")],
            "chapter": [Component("guide", data, "100vh")],
        }
    )


PAGE = Page(
    "Guide",
    "Why the algorithm works. You need only know what a heap is.",
    [Integer("chapter", "", 1, len(CHAPTERS), 1, widget="none", place="chapter")],
    view,
    layout=[[Column(["chapter"])]],
    components={"guide": STYLESHEETS},
)
