"""Choosing a set and a question, printing the set, and the score at its end."""

import secrets
from typing import NamedTuple

import streamlit as st

from topk.lesson.chapters import chapter_label
from topk.lesson.practice.attempt import Attempt
from topk.lesson.practice.exercises import PLANS
from topk.lesson.practice.view.memory import clear_answers, load_attempt
from topk.lesson.practice.worksheet import answer_key, worksheet
from topk.text import listed
from topk.ui.controls import Controls
from topk.ui.downloads import download_button
from topk.ui.page import link_to

MAX_SEED = 999_999


class Place(NamedTuple):
    """Its fields are the link's parameters."""

    kind: str
    seed: int
    question: int


def choose_question(controls: Controls) -> tuple[Attempt, int]:
    """Draw the toolbar. Returns the set with its answers so far, and the question's number."""
    usual = _usual_place()
    with st.container(horizontal=True, vertical_alignment="bottom", key="toolbar"):
        numbers_place = st.container(width="stretch")
        # Only a phone shows this switch. A popover would not do: it draws its widgets when it is
        # opened, and by then they have missed the link's values.
        unfolded = st.toggle("Choose or print a set", key="unfold-sets", on_change=controls.touch)
        key = "sets-unfolded" if unfolded else "sets-folded"
        with st.container(horizontal=True, vertical_alignment="bottom", width="content", key=key):
            titles = {name: plan.title for name, plan in PLANS.items()}
            kind = controls.choice("kind", "Ask about", titles, usual.kind, width=215)
            seed = controls.integer("seed", "Set number", 1, MAX_SEED, usual.seed, width=125)
            another = {"seed": 1 + secrets.randbelow(MAX_SEED), "question": 1}
            controls.button("Another set", another, icon=":material/shuffle:")
            with st.popover("Print", icon=":material/print:"):
                _print_buttons(kind, seed)
    controls.require_valid()

    attempt = load_attempt(kind, seed)
    if not controls.arriving and (kind, seed) != _last_place()[:2]:
        controls.override("question", "1")
    with numbers_place:
        number = _number_choice(controls, attempt, usual.question)
    st.session_state["quiz.place"] = Place(kind, seed, number)
    return attempt, number


def show_result(attempt: Attempt) -> None:
    """The score and the chapters to reread, once every question is answered."""
    if attempt.next_unanswered() is not None:
        return
    chapters = attempt.chapters_to_reread()
    advice = "Reread these chapters:" if chapters else "There is nothing to reread."
    with st.container(border=True, gap="xsmall", key="result"):
        score = f"{attempt.score} of {len(attempt.questions)} right"
        st.markdown(f"That is the whole set: **{score}**. {advice}")
        with st.container(horizontal=True, gap="xsmall"):
            for chapter, numbers in chapters.items():
                word = "question" if len(numbers) == 1 else "questions"
                which = f"{word} {listed(list(map(str, numbers)), most=12)}"
                link_to("guide", f"{chapter_label(chapter)} ({which})", chapter=chapter)


def clear_button(controls: Controls, attempt: Attempt) -> None:
    def clear() -> None:
        clear_answers(attempt)
        controls.assign(question=1)

    if attempt.answers:
        st.button("Clear my answers to this set", on_click=clear)


def _usual_place() -> Place:
    """What the link leaves unsaid. A link with no `kind` has always meant `all`."""
    if any(name in st.query_params for name in Place._fields):
        return Place("all", 1, 1)
    return _last_place()


def _last_place() -> Place:
    """A visitor can look something up, and come back to the same question."""
    place: Place = st.session_state.get("quiz.place", Place("mixed", 1, 1))
    return place


def _number_choice(controls: Controls, attempt: Attempt, usual: int) -> int:
    labels = {str(number): str(number) for number in attempt.questions}
    wrong = attempt.wrong
    for number in attempt.answers:
        labels[str(number)] += " ✗" if number in wrong else " ✓"
    title = "Questions"
    if attempt.answers:
        title += f" · Score: {attempt.score} of {len(attempt.answers)} right"
    return int(controls.choice("question", title, labels, str(usual), widget="segments", wrap=True))


def _print_buttons(kind: str, seed: int) -> None:
    st.caption("Each is a web page to open and print. It works offline.")
    stem = f"practice-{kind}-{seed}"
    download_button("Worksheet", lambda: worksheet(seed, kind), f"{stem}.html", "text/html")
    download_button("Answer key", lambda: answer_key(seed, kind), f"{stem}-key.html", "text/html")
