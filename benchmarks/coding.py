"""Seconds to check the five model answers: by command, and in a browser whose Python is ready."""

import time

from tests.driving import PROJECTOR, chromium, serving, settle
from tests.marking.running import check_file
from topk.lesson.code.tasks import MODEL_ANSWERS
from topk.marking.checking import all_passed
from topk.marking.tasks import TASKS

_PYTHON_READY = "(editor) => editor.getRootNode().page.checking.python.ready"


def main() -> None:
    start = time.perf_counter()
    assert all_passed(check_file(MODEL_ANSWERS))
    print(f"topk check, all five: {time.perf_counter() - start:.2f}")
    with serving() as server, chromium() as browser:
        page = browser.new_page(viewport=PROJECTOR)
        for task in TASKS:
            page.goto(f"{server.url}/code?task={task}")
            settle(page)
            page.get_by_label("Your code").fill(MODEL_ANSWERS.read_text(encoding="utf-8"))
            page.locator(".editor").evaluate(_PYTHON_READY)
            start = time.perf_counter()
            page.keyboard.press("Control+Enter")
            page.locator('.verdict[data-status="passed"]').wait_for()
            print(f"browser, {task}: {time.perf_counter() - start:.2f}")


if __name__ == "__main__":
    main()
