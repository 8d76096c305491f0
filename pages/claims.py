"""The paper's observations and lemmas, checked: why each holds, or a counterexample."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.claims.page import PAGE

show_page(PAGE)
