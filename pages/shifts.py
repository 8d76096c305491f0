"""G and its bands under each shift definition in turn."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.shifts.page import PAGE

show_page(PAGE)
