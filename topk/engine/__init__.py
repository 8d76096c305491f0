"""Ranking at scale: exact numbers, signs, compiled kernels and experiments."""
