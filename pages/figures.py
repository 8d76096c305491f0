"""Figures 1–5, with what the paper says about them, checked."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.figures.page import PAGE

show_page(PAGE)
