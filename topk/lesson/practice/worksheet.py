"""A set as two HTML files to print: the worksheet, and its answer key.

assets/js/practice/printing.js adds the strips, the stored nodes and the page's address before it
saves them. The saved files have no script, and load nothing.
"""

import json
from collections.abc import Callable, Hashable, Iterable, Sequence
from html import escape

from topk.draw.export import to_svg
from topk.draw.highlights import Highlights
from topk.draw.palette import LIGHT
from topk.draw.picture import draw_nodes
from topk.draw.web.document import standalone_document
from topk.draw.web.styles import stylesheets
from topk.lesson.chapters import chapter_label
from topk.lesson.practice.exercises import MIXTURES, question_set
from topk.lesson.practice.panels import Panels, StoredNode, Strip
from topk.lesson.practice.question import FillIn, Graph, PickNodes, PickOption, Question, SetBits
from topk.lesson.practice.terms import terms_in
from topk.model.subsets import from_bits
from topk.pagekit.markup import line_html
from topk.support.course import current_course
from topk.support.text import listed

_BLANK, _LONG_BLANK = '<span class="blank"></span>', '<span class="blank long"></span>'


def worksheet(seed: int, kind: str) -> str:
    questions = question_set(seed, kind)
    parts = "".join(f'<div class="part">{questions_html(part)}</div>' for part in _parts(questions))
    return _document(
        "Worksheet", seed, kind, f"<p>Name: {_LONG_BLANK}</p>{terms_html(questions)}{parts}"
    )


def answer_key(seed: int, kind: str) -> str:
    return _document("Answer key", seed, kind, answers_html(question_set(seed, kind)))


def terms_html(questions: Sequence[Question]) -> str:
    terms = "".join(f"<p><b>{term.name}.</b> {term.meaning}</p>" for term in terms_in(questions))
    return f'<h2>Words used here</h2><div class="terms">{terms}</div>'


def questions_html(by_number: dict[int, Question]) -> str:
    return _sections(by_number, _asked)


def answers_html(questions: Sequence[Question]) -> str:
    return _sections(dict(enumerate(questions, 1)), _answered)


def _parts(questions: Iterable[Question]) -> list[dict[int, Question]]:
    """The questions by number. A new page starts wherever a picture would give an answer away."""
    parts: list[dict[int, Question]] = [{}]
    for number, question in enumerate(questions, 1):
        if gives_away(question, parts[-1].values()):
            parts.append({})
        parts[-1][number] = question
    return parts


def gives_away(question: Question, others: Iterable[Question]) -> bool:
    """Whether its picture shows the answer to one of the others, or one of theirs shows its own."""
    shown = _facts(question.picture)
    return any(each.secret in shown or question.secret in _facts(each.picture) for each in others)


def _facts(picture: Graph | Panels) -> set[Hashable]:
    """What a picture shows, in the terms of a question's `secret`."""
    facts: set[Hashable] = set()
    if isinstance(picture, Graph):
        for parent, child in picture.edges:
            facts |= {("edge", parent, child), ("edges at", parent), ("edges at", child)}
        return facts | {("after", picture.reported[:rank]) for rank in range(len(picture.reported))}
    for panel in picture:
        if isinstance(panel, StoredNode):
            facts.add(("pointers", panel.subset))
        elif isinstance(panel, Strip) and panel.with_pointers:
            facts.add(("pointers", from_bits(panel.bits)))
    return facts


def _document(name: str, seed: int, kind: str, body: str) -> str:
    title = f"{current_course().title}: {name.lower()}"
    note = f'{MIXTURES[kind].title} · Set {seed} · It is at <a class="address"></a>'
    return sheet(title, f'<h1>{escape(title)}</h1><p class="note">{note}</p>\n{body}')


def sheet(title: str, body: str) -> str:
    colours = "".join(f"--{role}: {colour};" for role, colour in LIGHT.items())
    styles = f":root {{{colours}}}\n{stylesheets('pieces.css', 'worksheet.css')}"
    return standalone_document(title, styles, f"<body>{body}</body>")


def _sections(questions: dict[int, Question], body: Callable[[Question], str]) -> str:
    return "".join(
        f"<section><p><b>{number}.</b> {line_html(question.prompt)}</p>{body(question)}</section>\n"
        for number, question in questions.items()
    )


def _asked(question: Question) -> str:
    picture, form = question.picture, question.form
    if isinstance(form, SetBits) and not isinstance(picture, Graph):
        return _picture((*picture, Strip("Your answer", " " * len(form.start))))
    if isinstance(form, FillIn):
        space = "<p>" + " ".join(f"{blank.name} = {_BLANK}" for blank in form.blanks) + "</p>"
    elif isinstance(form, PickOption):
        items = "".join(f"<li>{line_html(option.text)}</li>" for option in form.options)
        space = f'<ol class="options">{items}</ol><p>Answer: {_BLANK}</p>'
    else:
        space = f"<p>Answer: {_LONG_BLANK}</p>"
    return _picture(picture) + space


def _answered(question: Question) -> str:
    right = question.right if isinstance(question.form, PickNodes) else ()
    parts = [
        _picture(question.solved if question.solved else question.picture, right),
        f"<p><b>Answer: {_short_answer(question)}</b> {line_html(question.solution)}</p>",
    ]
    if isinstance(question.form, PickOption):
        letters = question.form.letters
        parts += [
            f'<p class="note">Not {letters[option.name]}. {line_html(option.reply)}</p>'
            for option in question.form.options
            if option.name not in question.right
        ]
    return "".join([*parts, f'<p class="note">{escape(chapter_label(question.chapter))}</p>'])


def _short_answer(question: Question) -> str:
    form, right = question.form, question.right
    if isinstance(form, FillIn):
        return ""  # the solution opens with the values
    if isinstance(form, PickOption):
        (text,) = (option.text for option in form.options if option.name in right)
        return f"{form.letters[right[0]]}. {line_html(text)}"
    if isinstance(form, PickNodes) and form.several:
        return f"{listed(right)}." if right else "none."
    return f"{' or '.join(right)}."


def _picture(picture: Graph | Panels, right: tuple[str, ...] = ()) -> str:
    if isinstance(picture, Graph):
        return _graph(picture, right)
    panels = json.dumps([panel.data() for panel in picture])
    return f'<div class="panels" data-panels="{escape(panels)}"></div>'


def _graph(graph: Graph, right: tuple[str, ...]) -> str:
    """The exported picture, with marks that survive printing in black and white."""
    picture = draw_nodes(graph.n, graph.edges)
    tags = {bits: str(rank) for rank, bits in enumerate(graph.reported, 1)}
    tags |= dict.fromkeys(right, "✓")
    outlined = dict.fromkeys(filter(None, (graph.subject, *right)), "lit")
    svg = to_svg(picture, Highlights(states=outlined, tags=tags))
    if graph.reported:
        return f'{svg}<p class="note">Circled numbers give the order of reporting so far.</p>'
    return svg
