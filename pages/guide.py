"""Why the algorithm works, in eight chapters."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.guide.page import PAGE

show_page(PAGE)
