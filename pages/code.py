"""Write the algorithm, and have it checked in the browser."""

from topk.lesson.code.page import PAGE
from topk.ui.learn import show_page

show_page(PAGE)
