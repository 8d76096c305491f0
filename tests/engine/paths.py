"""Choosing between the engine's two paths, whatever the size of a job."""

from unittest.mock import patch

from topk.engine.compiled import runner


def always_compiled():
    return patch.multiple(runner, SMALL_JOB=0, TINY_JOB=0)


def never_compiled():
    return patch.multiple(runner, SMALL_JOB=10**12, TINY_JOB=10**12)
