"""The Sparsity page: how few edges the final tree has, and why that matters."""

from topk.lesson.sparsity.counts import edge_count, tree_run

__all__ = ["edge_count", "tree_run"]
