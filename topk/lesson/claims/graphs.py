"""Released names of what is now in topk/paper/graphs.py."""

from topk.paper.graphs import children_are, each_node, edges_are_exactly

__all__ = ["children_are", "each_node", "edges_are_exactly"]
