"""A visitor's answers. The session holds them, and the browser's tab keeps a copy for a reload.

They are never in the address, which a lecturer sends to a class.
"""

import streamlit as st

from topk.lesson.practice.attempt import Attempt
from topk.lesson.practice.exercises import question_set
from topk.lesson.practice.question import Answer
from topk.lesson.practice.saved import read_answers, storage_key, write_answers
from topk.ui.components import component
from topk.ui.controls import Controls

_COMPONENT = "quiz.browser"


def load_attempt(kind: str, seed: int) -> Attempt:
    return Attempt(kind, seed, _sets().get((kind, seed), {}))


def record_answer(attempt: Attempt, number: int, answer: Answer) -> None:
    _sets().setdefault((attempt.kind, attempt.seed), {})[number] = answer


def clear_answers(attempt: Attempt) -> None:
    _sets()[attempt.kind, attempt.seed] = {}
    _restored().add((attempt.kind, attempt.seed))


def sync_with_browser(controls: Controls, attempt: Attempt, number: int) -> None:
    """Send the answers to the browser. If it has others, it first sends those to be merged."""
    name, key = (attempt.kind, attempt.seed), storage_key(attempt.kind, attempt.seed)

    def restore() -> None:
        controls.touch()
        # This rerun can come before the browser has loaded the widgets. They would then miss
        # the link's values, which are sent only in a run that sets them.
        for widget in ("kind", "seed", "question"):
            controls.override(widget, st.session_state.get(controls.key(widget)))
        found = st.session_state[_COMPONENT].get("found")
        if isinstance(found, dict) and found.get("key") == key:
            saved = read_answers(str(found.get("text")), question_set(attempt.seed, attempt.kind))
            _sets()[name] = saved | _sets().get(name, {})
            _restored().add(name)

    text = write_answers(attempt.answers) if attempt.answers else None
    data = {"key": key, "text": text, "restored": name in _restored(), "number": number}
    component("practice-tab")(key=_COMPONENT, data=data, on_found_change=restore)


def _sets() -> dict[tuple[str, int], dict[int, Answer]]:
    sets: dict[tuple[str, int], dict[int, Answer]] = st.session_state.setdefault("quiz.answers", {})
    return sets


def _restored() -> set[tuple[str, int]]:
    """The sets for which the browser has nothing that the session lacks."""
    restored: set[tuple[str, int]] = st.session_state.setdefault("quiz.restored", set())
    return restored
