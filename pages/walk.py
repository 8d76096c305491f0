"""Heap extraction, step by step."""

from topk.lesson.walk.page import PAGE
from topk.ui.learn import show_page

show_page(PAGE)
