"""Choose a parent rule, and see what tree and what heap it gives."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.trees.page import PAGE

show_page(PAGE)
