"""Seconds to check the model answers: one file, a whole class, and on the Code page.

Run with `python -m benchmarks.coding`.
"""

import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from zipfile import ZipFile

import psutil

from tests.driving import PROJECTOR, chromium, serving, settle
from topk.lesson.coding_tasks import MODEL_ANSWERS
from topk.marking.tasks import FUNCTIONS, TASKS

MODEL = MODEL_ANSWERS.read_text(encoding="utf-8")
_PYTHON_READY = "async (editor) => { await editor.getRootNode().page.checking.next.ready; }"


def run_check(*words: object) -> str:
    """Its time, and the most memory that it and its children held together."""
    tasks = [f"--task={name}" for name in TASKS]
    command = [sys.executable, "-m", "topk", "check", *map(str, words), *tasks]
    start, peak = time.perf_counter(), 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL) as checker:
        while checker.poll() is None:
            with suppress(psutil.Error):
                family = [checker, *checker.children(recursive=True)]
                peak = max(peak, sum(each.memory_info().rss for each in family))
            time.sleep(0.1)
    assert checker.returncode == 0
    return f"{time.perf_counter() - start:.1f} s, {peak / 1e6:.0f} MB"


def by_command() -> None:
    run_check(MODEL_ANSWERS)  # the first run makes Python's snapshot
    print(
        f"one file: {run_check(MODEL_ANSWERS)}; with --trust: {run_check(MODEL_ANSWERS, '--trust')}"
    )
    for count in (12, 120):
        with TemporaryDirectory() as folder:
            download = Path(folder, "class.zip")
            with ZipFile(download, "w") as zipped:
                for student in range(1000, 1000 + count):
                    zipped.writestr(f"student_{student}_9{student}_solution.py", MODEL)
            contained, trusted = run_check(download), run_check(download, "--trust")
            print(f"{count} students: {contained}; with --trust: {trusted}")


def on_the_page() -> None:
    with serving() as server, chromium() as browser:
        page = browser.new_page(viewport=PROJECTOR)
        for task in FUNCTIONS:
            page.goto(f"{server.url}/code?task={task}")
            settle(page)
            page.locator(".editor").evaluate(_PYTHON_READY)
            seconds = []
            for attempt in range(5):
                page.get_by_label("Your code").fill(f"{MODEL}# {task} {attempt}")
                start = time.perf_counter()
                page.keyboard.press("Control+Enter")
                page.locator('.verdict[data-status="passed"]').wait_for()
                seconds.append(time.perf_counter() - start)
            print(f"{task}: {seconds[0]:.2f} s, and {median(seconds[1:]):.2f} s after another")


if __name__ == "__main__":
    by_command()
    on_the_page()
