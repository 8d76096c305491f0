"""Timing the algorithms that the paper compares."""

from topk.engine.experiments.trials import quoted_results, run_trial

__all__ = ["quoted_results", "run_trial"]
