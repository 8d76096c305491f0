"""Exercises that mark themselves."""

import streamlit as st

from topk.lesson.practice.view.asking import show_question, show_terms
from topk.lesson.practice.view.memory import sync_with_browser
from topk.lesson.practice.view.toolbar import choose_question, clear_button, show_result
from topk.resources import ASSETS
from topk.ui.page import open_page

controls = open_page(
    "Practice",
    "Twelve questions. This page’s address gives others the same ones, without your answers.",
)
st.html(ASSETS / "css" / "practice.css")

with st.container(gap="xsmall", key="practice"):  # on a phone, practice.css puts the question first
    attempt, number = choose_question(controls)
    with st.container():  # always there, so that the question keeps its place when a set ends
        show_result(attempt)
    with st.container(gap="xsmall"):
        show_question(controls, attempt, number)
    with st.container(horizontal=True, key="practice-foot"):
        show_terms(attempt.questions[number])
        clear_button(controls, attempt)
sync_with_browser(controls, attempt, number)
