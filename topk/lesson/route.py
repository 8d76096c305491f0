"""The one route through the site. It alternates reading and doing, and ends with the summary."""

from typing import NamedTuple

from topk.lesson.chapters import chapter_title
from topk.lesson.coding_tasks import task_texts
from topk.lesson.contents import PAGES
from topk.pagekit.markup import literal
from topk.pagekit.page import Text
from topk.support.course import current_course


class Step(NamedTuple):
    name: str  # assets/js/progress.js stores it once the step is done, so it never changes
    label: str  # on Start's list
    address: str
    chapter: int = 0
    purpose: str = ""

    @property
    def words(self) -> str:
        if self.chapter:
            return f"Chapter {self.chapter} ({chapter_title(self.chapter)})"
        return self.purpose

    @property
    def is_on_route(self) -> bool:
        return any(self in steps for steps in PARTS.values())


def reading(number: int) -> Step:
    return Step(f"chapter-{number}", f"Ch. {number}", f"guide?chapter={number}", number)


def _open(page: str) -> Step:
    return Step(
        page, PAGES[page].title, page, purpose=f"{PAGES[page].title} ({PAGES[page].purpose})"
    )


def _write(task: str, what: str) -> Step:
    title = task_texts()[task].title
    return Step(f"code-{task}", title, f"code?task={task}", purpose=f"Code ({what})")


PARTS = {
    "The idea": [reading(1), reading(2), _open("walk")],
    "The tree": [
        reading(3),
        reading(4),
        _open("shifts"),
        _write("parent", "find a parent"),
        _write("children", "find the children"),
        _write("top-k", "list the k cheapest"),
    ],
    "Pointers": [reading(5), reading(6), _write("pointers", "update the pointers")],
    "Variations": [
        reading(7),
        _open("trees"),
        reading(8),
        _write("signs", "allow negative numbers"),
    ],
    "Your own": [
        reading(9),
        _write("pairs", "design a tree for pairs"),
        _write("repeats", "design a tree for baskets with repeats"),
        _write("menu", "design a tree for a menu"),
        _write("fast-menu", "design a faster tree for a menu"),
    ],
    "The end": [_open("practice"), reading(10)],
}


def offered_parts() -> dict[str, list[Step]]:
    offers = current_course().offers
    parts = {title: [s for s in steps if offers(s.address)] for title, steps in PARTS.items()}
    return {title: steps for title, steps in parts.items() if steps}


def step_after(name: str) -> Step | None:
    """Start leads to the route's first step. Its last, and pages off it, lead to the next page."""
    steps = [step for part in PARTS.values() for step in part]
    steps += [_open(page) for page, entry in PAGES.items() if entry.group != "Learn"]
    names = [step.name for step in steps]
    later = steps[names.index(name) + 1 :] if name in names else steps
    return next((step for step in later if current_course().offers(step.address)), None)


def next_step_link(name: str) -> Text:
    """The button at the foot of a page. Start and the guide's chapters have their own."""
    step = None if name in ("start", "guide") else step_after(name)
    return Text(f"[Next: {literal(step.words)} →](/{step.address})" if step else "", "button")
