"""Why the algorithm works, in eight chapters."""

from topk.lesson.guide.page import PAGE
from topk.ui.learn import show_page

show_page(PAGE)
