"""An exam: a paper of its own for each student, drawn from Practice's kinds of question."""

import hmac
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from random import Random

from topk.draw.web.scripts import script
from topk.io.roster import Student
from topk.lesson.chapters import offered_chapters
from topk.lesson.practice.exercises import Slot, draw_question, repeats
from topk.lesson.practice.question import Graph, Question
from topk.lesson.practice.worksheet import (
    answers_html,
    gives_away,
    questions_html,
    sheet,
    terms_html,
)
from topk.support.course import current_course

Paper = tuple[Question, ...]
_MOST_DRAWS = 200  # of a paper that nobody else has


def _has_five_numbers(question: Question) -> bool:
    return isinstance(question.picture, Graph) and question.picture.n == 5


# A level fixes the rest of a question's size. A stored exam needs these, so they never change.
EXAM_KINDS = {
    "next": Slot("next", 1),
    "children": Slot("children", 2, _has_five_numbers),
    "by-eye": Slot("by-eye", 2),
    "update": Slot("update", 3),
    "recover": Slot("recover", 2),
    "parent": Slot("parent", 2, _has_five_numbers),
    "pointers": Slot("pointers"),
}


_CHAPTERS = {"next": 2, "by-eye": 3, "children": 4, "parent": 4}  # the others need chapter 5


def usual_kinds() -> list[str]:
    """Those whose chapter the course has."""
    taught = [kind for kind in EXAM_KINDS if _CHAPTERS.get(kind, 5) in offered_chapters()]
    return taught or list(EXAM_KINDS)


class TooFewQuestions(Exception):
    """These kinds do not have enough different questions."""


def deal(
    secret: str, kinds: Sequence[str], keys: Iterable[str], earlier: Mapping[str, int]
) -> tuple[dict[str, Paper], dict[str, int]]:
    """Each student's paper, and which of their draws it is. Both are by the student's key.

    The `earlier` draws stay. A new student gets their first draw that is unlike all the others.
    """
    draws = dict(earlier)
    papers = {key: _paper(secret, kinds, key, draw) for key, draw in draws.items()}
    taken = set(map(_gists, papers.values()))
    for key in sorted(set(keys) - set(draws)):
        for draw in range(_MOST_DRAWS):
            paper = _paper(secret, kinds, key, draw)
            if _gists(paper) not in taken:
                break
        else:
            raise TooFewQuestions
        papers[key], draws[key] = paper, draw
        taken.add(_gists(paper))
    return papers, draws


def _gists(paper: Paper) -> frozenset[object]:
    return frozenset((question.kind, question.gist) for question in paper)


def _paper(secret: str, kinds: Sequence[str], key: str, draw: int) -> Paper:
    random = Random(hmac.digest(secret.encode(), f"{draw} {key}".encode(), "sha256"))
    questions: list[Question] = []

    def fits(new: Question) -> bool:
        return not repeats(new, questions) and not gives_away(new, questions)

    try:
        for kind in kinds:
            questions.append(draw_question(EXAM_KINDS[kind], random, fits))
    except ValueError:
        raise TooFewQuestions from None
    return tuple(questions)


def papers_html(students: Sequence[Student], papers: Mapping[str, Paper]) -> str:
    def body(paper: Paper) -> str:
        return terms_html(paper) + questions_html(dict(enumerate(paper, 1)))

    return _document("Exam", {each: body(papers[each.key]) for each in students})


def key_html(students: Sequence[Student], papers: Mapping[str, Paper]) -> str:
    return _document("Answer key", {each: answers_html(papers[each.key]) for each in students})


def _signed(body: str, student: Student) -> str:
    """Each question has the name too, so that no printed page lacks it."""
    return body.replace(
        "<section>", f'<section><small class="owner">{escape(student.label)}</small>'
    )


def _document(name: str, bodies: Mapping[Student, str]) -> str:
    title = f"{current_course().title}: {name.lower()}"
    articles = "".join(
        f'<article class="paper"><h1>{escape(student.label)}</h1>'
        f'<p class="note">{escape(title)}</p>{_signed(body, student)}</article>\n'
        for student, body in bodies.items()
    )
    drawing = f"{script('practice/panels.js')}\nentry.drawPanelsIn(document);"
    return sheet(title, f"{articles}<script>{drawing}</script>")
