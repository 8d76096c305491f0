"""Moved to topk/learn/figures."""

from topk.learn.figures.parts import graph, network, without_bands

__all__ = ["graph", "network", "without_bands"]
