"""The Practice page. Its one component has every control, and keeps the student's answers."""

from topk.lesson.practice.exercises import MIXTURES, QUESTIONS_IN_A_SET
from topk.lesson.practice.request import as_sent, read_request
from topk.lesson.practice.shown import shown_set
from topk.lesson.practice.worksheet import answer_key, worksheet
from topk.pagekit.page import Column, Component, Page, View
from topk.pagekit.parameters import Choice, Hidden, Integer, Values

MAX_SEED = 999_999
_TITLES = {name: mixture.title for name, mixture in MIXTURES.items()}
_PLACE = ("kind", "seed", "question")


def _names_a_place(values: Values) -> bool:
    return any(name in values.link for name in _PLACE)


def _kind(values: Values) -> Choice:
    """A link with a seed or a question but no kind has always meant `all`."""
    usual = "all" if _names_a_place(values) else "reasoning"
    return Choice("kind", "Ask about", _TITLES, usual, widget="none")


def view(values: Values) -> View:
    kind, seed = values["kind"], values["seed"]
    request = read_request(values["work"], kind, seed)
    attempt = request.attempt
    sheets = {"worksheet": worksheet, "key": answer_key}
    data = shown_set(attempt) | {
        "place": {name: values[name] for name in _PLACE},
        "resume": not _names_a_place(values),
        "kinds": _TITLES,
        "maxSeed": MAX_SEED,
        "heard": request.id,
        "tries": {
            str(number): [as_sent(answer, attempt.questions[number].form) for answer in answers]
            for number, answers in attempt.tries.items()
        },
        "refused": {str(number): reason for number, reason in request.refused.items()},
        "sheets": {
            name: make(seed, kind) for name, make in sheets.items() if name in request.to_print
        },
    }
    return View({"choices": [Component("practice", data, height="calc(100vh - 170px)")]})


PAGE = Page(
    title="Practice",
    lead="Twelve questions. This page’s address gives others the same ones, without your answers.",
    parameters=[
        _kind,
        Integer("seed", "Set number", 1, MAX_SEED, 1, widget="none"),
        Integer("question", "Question", 1, QUESTIONS_IN_A_SET, 1, widget="none"),
        Hidden("work", in_link=False),
    ],
    view=view,
    layout=[[Column(["choices"])]],
    components={"practice": ["practice.css"]},
)
