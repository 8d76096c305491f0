"""Real Firefox, driven through Marionette. Playwright can only drive its own build of Firefox."""

import os
import shutil
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from marionette_driver.marionette import Marionette

from tests.driving import PROJECTOR, free_port

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")

# Every script gets `all(selector)`, which also looks inside components, and `button(name)`.
HELPERS = """
const all = (selector, root = document) => [
  ...root.querySelectorAll(selector),
  ...[...root.querySelectorAll("*")]
    .filter((element) => element.shadowRoot)
    .flatMap((element) => all(selector, element.shadowRoot)),
];
const button = (name) =>
  all("button").find((each) => (each.getAttribute("aria-label") ?? each.innerText) === name);
"""


class Tab:
    def __init__(self, driver):
        self.driver = driver

    def open(self, url):
        self.driver.navigate(url)
        self.evaluate("addEventListener('error', (e) => (window.errors ??= []).push(e.message))")

    def evaluate(self, expression):
        return self.driver.execute_script(f"{HELPERS} return {expression};", sandbox=None)

    def wait_for(self, expression, seconds=60):
        """The expression's value, once it is truthy."""
        deadline = time.monotonic() + seconds
        while not (value := self.evaluate(expression)):
            assert time.monotonic() < deadline, f"never true: {expression}"
            time.sleep(0.1)
        return value

    def wait_for_frames(self, count):
        for _ in range(count):
            self.driver.execute_async_script("requestAnimationFrame(() => arguments[0]())")

    def press(self, name):
        self.wait_for(f"button({name!r})").click()


@contextmanager
def firefox():
    port = free_port()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        Path(profile, "user.js").write_text(f'user_pref("marionette.port", {port});\n')
        process = subprocess.Popen(
            [FIREFOX, "--headless", "--marionette", "--no-remote", "--profile", profile],
            env={**os.environ, "MOZ_DISABLE_NONLOCAL_CONNECTIONS": "1"},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        try:
            driver = Marionette("127.0.0.1", port=port)
            driver.start_session(timeout=120)
            driver.set_window_rect(**PROJECTOR)
            yield Tab(driver)
            driver.delete_session()
        finally:
            process.terminate()
            process.wait()
