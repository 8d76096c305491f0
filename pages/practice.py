"""Exercises that mark themselves."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.practice.page import PAGE

show_page(PAGE)
