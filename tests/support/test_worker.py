import os
import subprocess
import sys
import time

import psutil
import pytest

from topk.support.worker import in_another_process

PARENT = """
import os, time
from topk.support.worker import in_another_process
for result in in_another_process([(os.getpid, ()), (time.sleep, (600,))]):
    print(result, flush=True)
"""


def test_results_come_in_order_and_closing_ends_the_process():
    results = in_another_process([(pow, (2, 5)), (os.getpid, ()), (time.sleep, (600,))])
    assert next(results) == 32
    pid = next(results)
    results.close()
    assert not psutil.pid_exists(pid)


def test_a_failed_call_is_an_error_not_a_wait():
    with pytest.raises(RuntimeError, match="stopped early"):
        list(in_another_process([(divmod, (1, 0))]))


def test_a_busy_worker_ends_when_its_parent_is_killed():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", PARENT], **pipes) as parent:
        assert int(parent.stdout.readline()) != parent.pid
        parent.kill()
        # The worker shares this standard error, which stays open for as long as it lives.
        assert parent.communicate(timeout=60) == (b"", b"")
