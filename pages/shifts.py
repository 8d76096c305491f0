"""G and its bands under each shift definition in turn."""

from topk.lesson.shifts.page import PAGE
from topk.ui.learn import show_page

show_page(PAGE)
