"""Asking a question, checking its answer, and saying how it went."""

import streamlit as st

from topk.lesson.chapters import chapter_label
from topk.lesson.practice.attempt import Attempt
from topk.lesson.practice.question import Answer, PickOption, Question
from topk.lesson.practice.terms import terms_in
from topk.lesson.practice.view.forms import Draft
from topk.lesson.practice.view.memory import record_answer
from topk.lesson.practice.view.pictures import show_marked_picture, show_open_picture
from topk.ui.controls import Controls
from topk.ui.page import link_to

# "Check" and "Next question" share it, so that the keyboard's focus stays on the button.
_BUTTON = "go-on"


def show_question(controls: Controls, attempt: Attempt, number: int) -> None:
    question, answer = attempt.questions[number], attempt.answers.get(number)
    with st.container(key="prompt"):
        st.markdown(f"**{number}.** {question.prompt}")
    picture_place, side = st.columns([2, 1], gap="medium")
    if answer is None:
        draft = Draft(controls, question, f"answer.{attempt.kind}.{attempt.seed}.{number}")
        with picture_place:
            show_open_picture(question, draft)
        with side:
            draft.show_widgets()
            _check_button(attempt, number, draft)
    else:
        with picture_place:
            show_marked_picture(question, answer)
        with side:
            _show_marking(question, answer)
            _next_button(controls, attempt, number)
    with side, st.container(gap=None):
        if question.link and answer is not None and question.mistakes(answer):
            link_to(question.link.page, "See it happen", **question.link.parameters)
        link_to("guide", chapter_label(question.chapter), chapter=question.chapter)


def show_terms(question: Question) -> None:
    with st.expander("Words used in this question"):
        st.markdown(
            "\n".join(f"- **{term.name}.** {term.meaning}" for term in terms_in([question]))
        )


def _check_button(attempt: Attempt, number: int, draft: Draft) -> None:
    """It is never disabled, or a click straight after typing a sum would be lost."""

    def check() -> None:
        draft.controls.touch()
        if draft.form.is_complete(draft.answer()):
            record_answer(attempt, number, draft.answer())
        else:
            st.session_state["quiz.remind"] = True

    st.button("Check", on_click=check, type="primary", key=_BUTTON)
    if st.session_state.pop("quiz.remind", False):
        st.info(draft.form.reminder)


def _next_button(controls: Controls, attempt: Attempt, number: int) -> None:
    if following := attempt.next_unanswered(after=number):
        controls.button("Next question", {"question": following}, type="primary", key=_BUTTON)


def _show_marking(question: Question, answer: Answer) -> None:
    mistakes, solution = question.mistakes(answer), question.solution
    if isinstance(question.form, PickOption):
        texts = {option.name: option.text for option in question.form.options}
        mistakes = [f"You chose: *{texts[answer[0]]}*\n\n{mistake}" for mistake in mistakes]
        solution = f"*{texts[question.right[0]]}*\n\n{solution}"
    with st.container(key="marking"):
        if mistakes:
            st.error("**Not quite.** " + "\n\n".join(mistakes), icon=":material/close:")
            st.markdown(f"**The answer.** {solution}")
        else:
            st.success(f"**Right.** {solution}", icon=":material/check:")
