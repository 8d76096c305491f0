"""The real server and a real browser, for tests, benchmarks and the README's pictures."""

import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parent.parent
PROJECTOR = {"width": 1366, "height": 768}
_QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serving(port=None, command=None, cwd=ROOT):
    """Run the app on loopback and yield its process, whose `url` is its address."""
    port = port or free_port()
    streamlit = [sys.executable, "-m", "streamlit", "run", "app.py", "--server.headless=true"]
    command = command or [*streamlit, f"--server.port={port}"]
    process = subprocess.Popen(command, cwd=cwd, stdout=subprocess.DEVNULL)
    process.url = f"http://127.0.0.1:{port}"
    try:
        _wait_until_healthy(process)
        yield process
    finally:
        process.kill()
        process.wait()


@contextmanager
def chromium(preferred="chromium"):
    names = (preferred, "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_QUIET)


def settle(page):
    """Wait until the page's script has run to its end and all of it is drawn."""
    page.wait_for_function(
        """() => {
          const app = document.querySelector('[data-testid="stApp"]');
          const done = app?.dataset.testScriptState === "notRunning"
            && document.querySelector(".st-key-next-page")
            && [...document.querySelectorAll('[class*="st-key-complete-address-"]')]
              .every((address) => address.querySelector("[data-done]"))
            && !document.querySelector('[data-stale="true"], [data-testid="stSkeleton"]');
          window.calmSince = done ? (window.calmSince ?? performance.now()) : undefined;
          if (!done || performance.now() - window.calmSince < 250) return false;
          window.calmSince = undefined;
          return true;
        }""",
        polling=25,
        timeout=90_000,
    )


def click_node(page, bits):
    """Click a node of the page's still graph, where it is drawn."""
    graph = page.locator(".graph")
    place = "(graph, id) => { const { view } = graph.closest('.topk').parentNode; "
    place += "return view.network.canvasToDOM(view.nodes.get(id)); }"
    graph.click(position=graph.evaluate(place, bits))


def _wait_until_healthy(process):
    for _ in range(600):
        assert process.poll() is None, "the server stopped"
        try:
            build_opener(ProxyHandler({})).open(f"{process.url}/_stcore/health").close()
        except OSError:
            time.sleep(0.1)
        else:
            return
    raise TimeoutError("the server did not start")
