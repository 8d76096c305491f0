"""What the component asks for, as the text of the parameter `work`:

    {"id": "7", "kind": "mixed", "seed": 1, "tries": {"1": [["1100"], ["1101"]]}, "print": ["key"]}

Each request holds every try at the set, so a later one can stand in for one that was lost.
The tries come from the browser's storage, and anything damaged is left out.
"""

import json
from contextlib import suppress
from typing import Any, NamedTuple

from topk.lesson.practice.attempt import Attempt
from topk.lesson.practice.question import Answer, Form, PickOption


class WorkRequest(NamedTuple):
    id: str
    attempt: Attempt
    refused: dict[int, str]  # why a question's last try did not count
    to_print: list[object]


def read_request(text: str, kind: str, seed: int) -> WorkRequest:
    sent: dict[str, Any] = {}
    with suppress(ValueError, RecursionError):
        sent = _dict(json.loads(text))
    request = WorkRequest(str(sent.get("id", "")), Attempt(kind, seed), {}, [])
    if (sent.get("kind"), sent.get("seed")) != (kind, seed):
        return request
    request.to_print.extend(_list(sent.get("print")))
    for number, question in request.attempt.questions.items():
        for parts in _list(_dict(sent.get("tries")).get(str(number))):
            if not isinstance(parts, list) or not all(isinstance(part, str) for part in parts):
                continue
            if reason := request.attempt.record(number, _as_marked(parts, question.form)):
                request.refused[number] = reason
    return request


def as_sent(answer: Answer, form: Form) -> list[str]:
    """The browser knows an option by its letter, as its name would tell whether it is right."""
    return [form.letters[answer[0]]] if isinstance(form, PickOption) else list(answer)


def _as_marked(parts: list[str], form: Form) -> Answer:
    """An option's name is taken too, as version 1 of the saved answers has names."""
    if isinstance(form, PickOption):
        names = {letter: name for name, letter in form.letters.items()}
        return tuple(names.get(part, part) for part in parts)
    return tuple(parts)


def _dict(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _list(value: object) -> list[Any]:
    return value if isinstance(value, list) else []
