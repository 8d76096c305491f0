"""The problem, its result on a small case, and the way into the guide."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.start.page import PAGE

show_page(PAGE)
