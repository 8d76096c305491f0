"""A released name for `topk.draw.labels.Items`, kept for the programs that import it."""

from topk.draw.labels import Items

__all__ = ["Items"]
