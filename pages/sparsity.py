"""How sparse the final tree is, and why that matters."""

import streamlit as st

from topk.hosts.app.page import link_to, open_page
from topk.lesson.sparsity.view import choose_tab

controls = open_page(
    "Sparsity",
    "The graph G has a node for each subset of n numbers. The paper thins its edges in stages, "
    "down to the final tree, which it calls the final DAG.",
)
tab, n = choose_tab(controls)
tab.show(controls, n)
st.markdown("Every tree on these subsets has the same number of edges, but not the same heap.")
link_to("trees", "Try another parent rule, and see how small its heap stays")
