"""How sparse the final tree is, and why that matters."""

from topk.lesson.sparsity.view import choose_tab
from topk.ui.page import open_page

controls = open_page(
    "Sparsity",
    "The graph G has a node for each subset of n numbers. The paper thins its edges in stages, "
    "down to the final tree, which it calls the final DAG.",
)
tab, n = choose_tab(controls)
tab.show(controls, n)
