"""Choose a parent rule, and see what tree and what heap it gives."""

from topk.lesson.trees.page import PAGE
from topk.ui.learn import show_page

show_page(PAGE)
