"""How sparse the final tree is, and why that matters."""

from topk.hosts.app.declared_page import show_page
from topk.lesson.sparsity.page import PAGE

show_page(PAGE)
