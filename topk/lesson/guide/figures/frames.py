"""Moved to topk/learn/figures."""

from topk.learn.figures.frames import FigureData, Frame, make_figure

__all__ = ["FigureData", "Frame", "make_figure"]
