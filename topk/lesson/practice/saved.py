"""The text in which a browser keeps the answers to one set. Every later release must read it.

    key    topk.practice.<kind>.<seed>
    value  {"version":1,"answers":{"1":["1101"],"4":["4","0","6","6"]}}

Answers are listed by question number. Marks are not saved: they are worked out again.
"""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from topk.lesson.practice.question import Answer, Question

VERSION = 1


def storage_key(kind: str, seed: int) -> str:
    return f"topk.practice.{kind}.{seed}"


def write_answers(answers: Mapping[int, Answer]) -> str:
    saved = {"version": VERSION, "answers": dict(sorted(answers.items()))}
    return json.dumps(saved, separators=(",", ":"))


def read_answers(text: str, questions: Sequence[Question]) -> dict[int, Answer]:
    """The saved answers that fit their questions. Anything damaged is left out."""
    saved = _answers_by_number(text)
    answers = {}
    for number, question in enumerate(questions, 1):
        parts = saved.get(str(number))
        if not isinstance(parts, list) or not all(isinstance(part, str) for part in parts):
            continue
        if question.form.is_complete(tuple(parts)):
            answers[number] = tuple(parts)
    return answers


def _answers_by_number(text: str) -> dict[str, Any]:
    try:
        saved = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    if not isinstance(saved, dict) or saved.get("version") != VERSION:
        return {}
    answers = saved.get("answers")
    return answers if isinstance(answers, dict) else {}
