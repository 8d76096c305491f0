"""The k subsets with the smallest sums, after Sanyal, Majumder and Sinha Mahapatra."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from topk.engine.ranking import ranked, top_k
    from topk.hosts.notebook import show_dag, show_search, show_tree, show_walk
    from topk.model.dag import build_dag
    from topk.model.search import best_first
    from topk.model.trees.graph import build_tree

__version__ = "1.0.0"
__all__ = [
    "best_first",
    "build_dag",
    "build_tree",
    "ranked",
    "show_dag",
    "show_search",
    "show_tree",
    "show_walk",
    "top_k",
]

_MODULE_OF = {
    "best_first": "topk.model.search",
    "build_dag": "topk.model.dag",
    "build_tree": "topk.model.trees.graph",
    "ranked": "topk.engine.ranking",
    "show_dag": "topk.hosts.notebook",
    "show_search": "topk.hosts.notebook",
    "show_tree": "topk.hosts.notebook",
    "show_walk": "topk.hosts.notebook",
    "top_k": "topk.engine.ranking",
}


def __getattr__(name: str) -> object:
    # Imported on first use, so that the command line never waits for networkx.
    if name in _MODULE_OF:
        return getattr(import_module(_MODULE_OF[name]), name)
    raise AttributeError(f"module 'topk' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
