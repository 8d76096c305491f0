"""Heap extraction, step by step."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.walk.page import PAGE

show_page(PAGE)
