"""Exercises that mark themselves."""

from topk.lesson.practice.page import PAGE
from topk.ui.learn import show_page

show_page(PAGE)
