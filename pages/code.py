"""Write the algorithm, and have it checked in the browser."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.code.page import PAGE

show_page(PAGE)
