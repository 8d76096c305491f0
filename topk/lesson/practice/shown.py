"""Questions and marks as the component draws them. assets/js/practice/types.d.ts lists the fields.

Only the mark of a finished question holds anything of its answer.
"""

from typing import Any

from topk.draw.network import network_data
from topk.draw.picture import draw_nodes
from topk.lesson.chapters import chapter_label
from topk.lesson.practice.attempt import Attempt
from topk.lesson.practice.panels import Strip
from topk.lesson.practice.question import (
    FillIn,
    Form,
    Graph,
    Link,
    PickNodes,
    PickOption,
    Question,
    SetBits,
)
from topk.lesson.practice.terms import terms_in
from topk.pagekit.markup import line_html, view_address
from topk.support.course import current_course
from topk.support.text import listed


def shown_set(attempt: Attempt) -> dict[str, Any]:
    networks: list[Graph] = []  # many questions share one
    questions = [_asked(question, networks) for question in attempt.questions.values()]
    return {
        "questions": questions,
        "networks": [network_data(draw_nodes(graph.n, graph.edges)) for graph in networks],
        "marks": {str(number): _mark(attempt, number) for number in attempt.tries},
        "score": f"{attempt.score} of {len(attempt.tries)} right at the first try",
        "reread": [
            _chapter_link(chapter, numbers)
            for chapter, numbers in attempt.chapters_to_reread().items()
        ],
    }


def _asked(question: Question, networks: list[Graph]) -> dict[str, Any]:
    picture = question.picture
    asked = {
        "prompt": line_html(question.prompt),
        "form": _form(question.form) | {"reminder": question.form.reminder},
        "terms": [[term.name, line_html(term.meaning)] for term in terms_in([question])],
        "chapter": _chapter_link(question.chapter, []),
    }
    if not isinstance(picture, Graph):
        return asked | {"panels": [panel.data() for panel in picture]}
    if (bare := Graph(picture.n, picture.edges)) not in networks:
        networks.append(bare)
    graph = {"subject": picture.subject, "reported": list(picture.reported)}
    return asked | {"graph": graph | {"network": networks.index(bare)}}


def _form(form: Form) -> dict[str, Any]:
    if isinstance(form, PickNodes):
        return {"type": "nodes", "choices": list(form.choices), "several": form.several}
    if isinstance(form, SetBits):
        return {"type": "bits", "start": form.start}
    if isinstance(form, FillIn):
        blanks = [blank._asdict() for blank in form.blanks]
        return {"type": "blanks", "blanks": blanks, "marksStrip": form.marks_strip}
    options = [[form.letters[option.name], line_html(option.text)] for option in form.options]
    return {"type": "options", "options": options}


def _mark(attempt: Attempt, number: int) -> dict[str, Any]:
    question, outcome = attempt.questions[number], attempt.outcome(number)
    form, answer = question.form, attempt.tries[number][-1]
    mistakes, solution = question.mistakes(answer), question.solution
    if outcome == "missed":
        hint = f"**Not quite. Try once more.** {question.hint(answer)}"
        return {"outcome": outcome, "verdict": _paragraphs(hint)}
    if isinstance(form, PickOption):
        texts = {option.name: option.text for option in form.options}
        mistakes = [f"You chose: *{texts[answer[0]]}*\n\n{mistake}" for mistake in mistakes]
        solution = f"*{texts[question.right[0]]}*\n\n{solution}"
    mark: dict[str, Any] = {"outcome": outcome}
    solved = question.solved
    if mistakes:
        mark["verdict"] = _paragraphs("**Not quite.** " + "\n\n".join(mistakes))
        mark["solution"] = _paragraphs(f"**The answer.** {solution}")
        if isinstance(form, SetBits):
            solved = (*solved, Strip("✗ Your answer", answer[0]))
    else:
        praise = "Right." if outcome == "right" else "Right, at the second try."
        mark["verdict"] = _paragraphs(f"**{praise}** {solution}")
    if isinstance(form, PickNodes):
        mark["tags"] = dict.fromkeys(answer, "✗") | dict.fromkeys(question.right, "✓")
    if solved:
        mark["panels"] = [panel.data() for panel in solved]
    if question.link and outcome != "right" and current_course().offers(question.link.page):
        mark["link"] = _link("See it happen", question.link)
    return mark


def _paragraphs(markdown: str) -> list[str]:
    return [line_html(paragraph) for paragraph in markdown.split("\n\n")]


def _chapter_link(chapter: int, questions: list[int]) -> list[str]:
    words = chapter_label(chapter)
    if questions:
        numbers = listed(list(map(str, questions)), most=len(questions))
        words += f" ({'question' if len(questions) == 1 else 'questions'} {numbers})"
    return _link(words, Link("guide", {"chapter": chapter}))


def _link(words: str, link: Link) -> list[str]:
    """With no address if the course leaves that view out."""
    address = view_address(*link)
    return [words, address if current_course().offers(address) else ""]
