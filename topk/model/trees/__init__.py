"""Trees over the subsets: three given by their children, and any given by a parent rule."""

from topk.model.trees.children import TREES, Tree, chained_roots_children, final_children

__all__ = ["TREES", "Tree", "chained_roots_children", "final_children"]
