"""What a lecturer's course changes. A process serves one course, which its command sets."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from urllib.parse import parse_qs


@dataclass(frozen=True)
class Course:
    """Where a list is empty, the course has all of ours."""

    title: str = "Top-k subset sums"
    pages: Sequence[str] = ()
    chapters: Sequence[int] = ()
    slides: Sequence[str] = ()
    points: Mapping[str, float] = field(default_factory=dict)  # by task
    folder: str = ""  # whose guide/ may replace our chapters

    def offers(self, address: str) -> bool:
        """Whether the course has the view that a link leads to.

        >>> course = Course(pages=["guide"], chapters=[1, 2])
        >>> [course.offers(each) for each in ("guide?chapter=2", "guide?chapter=3", "walk?k=3")]
        [True, False, False]
        """
        page, _, query = address.partition("#")[0].partition("?")
        if page and self.pages and page not in self.pages:
            return False
        asked = parse_qs(query).get("chapter", ()) if page == "guide" and self.chapters else ()
        return set(asked) <= set(map(str, self.chapters))


_courses = [Course()]


def current_course() -> Course:
    return _courses[-1]


@contextmanager
def teaching(course: Course) -> Iterator[None]:
    _courses.append(course)
    try:
        yield
    finally:
        _courses.pop()
