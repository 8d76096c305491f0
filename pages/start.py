"""The problem, its result on a small case, and the way into the guide."""

from topk.lesson.start.page import PAGE
from topk.ui.learn import show_page

show_page(PAGE)
