"""The Figures page: Figures 1–5, with what the paper says about them, checked."""

from topk.paper.printed_figures import FIGURES

__all__ = ["FIGURES"]
