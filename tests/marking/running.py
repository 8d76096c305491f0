"""Ways to run the checker from a test."""

import json

from topk.marking.browser import check_text
from topk.marking.finder import named_submission
from topk.marking.remote import LocalPython, check_submission
from topk.marking.tasks import TASKS

PATIENT = 24  # times the usual limit, so that a busy machine fails no right answer


def verdict(task, source, time_factor=PATIENT):
    """In this process, as in a browser."""
    return json.loads(json.dumps(check_text(source, task, time_factor)))


def check_file(path, names=TASKS, python=None):
    """In another process, as check.py does unless `python` is given."""
    return list(check_submission(named_submission(path), names, 0, python or LocalPython()))
