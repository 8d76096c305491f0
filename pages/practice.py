"""Exercises that mark themselves."""

import secrets

import streamlit as st

from topk.lesson.practice import view as quiz
from topk.lesson.practice.exercises import KINDS, QUESTIONS_IN_A_SET, question_set
from topk.ui.page import open_page

MAX_SEED = 999_999

controls = open_page(
    "Practice", "Answer, and see why. Whoever opens this page’s address gets the same questions."
)
last_seed, last_kind, last_number = quiz.last_place()
with st.container(horizontal=True, vertical_alignment="bottom"):
    numbers_place = st.container(width="stretch", key="questions")
    kinds = {"all": "All four kinds"} | {name: title for name, (title, _) in KINDS.items()}
    kind = controls.choice("kind", "Ask about", kinds, last_kind, width=200)
    seed = controls.integer("seed", "Set number", 1, MAX_SEED, last_seed, width=140)
    another = {"seed": 1 + secrets.randbelow(MAX_SEED), "question": 1}
    controls.button("Another set", another, icon=":material/shuffle:")
controls.require_valid()

questions = dict(enumerate(question_set(seed, None if kind == "all" else kind), 1))
answers = quiz.answers_to(seed, kind)
right = {number for number, given in answers.items() if not questions[number].mistakes(given)}
marks = {number: " ✓" if number in right else " ✗" for number in answers}
with numbers_place:
    labels = {str(number): f"{number}{marks.get(number, '')}" for number in questions}
    score = "Questions"
    if answers:
        score += f" · Score: {len(right)} of {len(answers)} right"
    first = last_number if (seed, kind) == (last_seed, last_kind) else 1
    number = int(
        controls.choice("question", score, labels, str(first), widget="segments", wrap=True)
    )
quiz.remember_place(seed, kind, number)
question, given, name = questions[number], answers.get(number), f"answer.{seed}.{kind}.{number}"


def submit() -> None:
    answers[number] = picked
    controls.touch()


side, picture = st.columns([1, 2.1], gap="medium")
with side:
    st.markdown(f"##### {question.prompt}")
    pick = quiz.pick_nodes if question.choices else quiz.pick_pointers
    picked = pick(controls, question, name, given)
    if given is None:
        unanswered = not picked and question.kind != "children"
        st.button("Check", on_click=submit, disabled=unanswered, type="primary", key="go-on")
    else:
        quiz.show_marking(question, given)
        left = [other for other in questions if other not in answers]
        if left:
            following = next((other for other in left if other > number), left[0])
            controls.button("Next question", {"question": following}, type="primary", key="go-on")
        else:
            st.markdown(f"That is the whole set: **{len(right)} of {QUESTIONS_IN_A_SET}** right.")
with picture:
    if question.choices:
        quiz.show_nodes(controls, question, name, picked, open_=given is None)
    else:
        quiz.show_bits(str(question.subject), picked)
