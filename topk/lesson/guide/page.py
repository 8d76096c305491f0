"""The Guide page: one chapter at a time, or the slides of them all."""

from functools import partial

from topk.lesson.chapters import CHAPTERS
from topk.lesson.guide.chapter import (
    Chapter,
    answers_html,
    chapter_links,
    figures_json,
    load_chapter,
    slides_html,
)
from topk.lesson.guide.markup import MarkupError
from topk.lesson.guide.standalone import guide_html
from topk.pagekit.interactive.block import STYLESHEETS
from topk.pagekit.page import Column, Component, Download, Page, Refusal, View
from topk.pagekit.parameters import Choice, Integer, Values

_ADDRESS = "guide?chapter={}"


def view(values: Values, *, with_code: bool = True) -> View:
    def load(number: int) -> Chapter:
        try:
            return load_chapter(number, app="", address=_ADDRESS, with_code=with_code)
        except MarkupError as mistake:
            raise Refusal(str(mistake)) from None

    if values["present"] == "1":
        chapters = [load(number) for number in CHAPTERS]
        data = {"html": slides_html(chapters), "present": True, "links": chapter_links(_ADDRESS)}
    else:
        chapters = [load(values["chapter"])]
        data = {
            "html": chapter_links(_ADDRESS) + chapters[0].html + answers_html(chapters),
            "chapter": values["chapter"],
            "asked": "chapter" in values.link,
        }
    data["figures"] = figures_json(chapters)
    one_file = partial(guide_html, with_code=with_code)
    return View(
        {
            "actions": [Download("Download as one file", one_file, "guide.html", "text/html")],
            "chapter": [Component("guide", data, "100vh")],
        }
    )


def _chapter(values: Values) -> Integer | None:
    if values["present"] == "1":
        return None
    return Integer("chapter", "", 1, len(CHAPTERS), 1, widget="none", place="chapter")


_FORMS = {"0": "Text", "1": "Slides"}

PAGE = Page(
    "Guide",
    "Why the algorithm works. You need only know what a heap is.",
    [Choice("present", "", _FORMS, widget="none", unlinked=["0"], place="chapter"), _chapter],
    view,
    layout=[[Column(["chapter"])]],
    components={"guide": STYLESHEETS},
)
