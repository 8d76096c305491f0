"""Choosing between the engine's two paths, whatever the size of a job."""

from unittest.mock import patch

from topk.engine import compiled


def always_compiled():
    return patch.multiple(compiled, SMALL_JOB=0, TINY_JOB=0)


def never_compiled():
    return patch.multiple(compiled, SMALL_JOB=10**12, TINY_JOB=10**12)
