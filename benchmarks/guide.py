"""How soon the exported guide shows its first figure, beside a first visit to Walk.

Run with `python -m benchmarks.guide`.
"""

import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

from tests.driving import PROJECTOR, chromium, serving
from topk.lesson.guide.standalone import guide_html

ROUNDS = 5
AFTER_THE_NEXT_PAINT = "() => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def seconds_until_drawn(browser: Browser, address: str, selector: str) -> float:
    """Each visit has an empty browser cache."""
    page = browser.new_context(viewport=PROJECTOR).new_page()
    started = time.perf_counter()
    page.goto(address, wait_until="commit")
    page.locator(selector).first.wait_for(state="attached")
    page.evaluate(AFTER_THE_NEXT_PAINT)
    seconds = time.perf_counter() - started
    page.context.close()
    return seconds


def main() -> None:
    with TemporaryDirectory() as folder, serving() as server, chromium() as browser:
        file = Path(folder) / "guide.html"
        file.write_text(guide_html(), encoding="utf-8")
        visits = {
            "the exported guide": (file.as_uri(), "figure .part"),
            "Walk": (f"{server.url}/walk", ".player canvas"),
        }
        seconds_until_drawn(browser, *visits["Walk"])  # lets the server finish starting
        time.sleep(20)  # and finish precomputing the claims
        times = {name: [] for name in visits}
        for _ in range(ROUNDS):
            for name, visit in visits.items():
                times[name].append(seconds_until_drawn(browser, *visit))
        guide, walk = map(median, times.values())
        print(f"The file is {file.stat().st_size / 1e6:.1f} MB.")
        print(f"First figure: {guide:.2f} s. Walk: {walk:.2f} s. Ratio: {walk / guide:.1f}×.")


if __name__ == "__main__":
    main()
