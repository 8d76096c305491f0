"""How soon the exported guide shows its first figure, beside a first visit to Walk.

Run with `python -m benchmarks.guide`.
"""

import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

from benchmarks.server import finish_starting
from tests.driving import PROJECTOR, chromium, serving
from topk.lesson.guide.standalone import guide_html

ROUNDS = 5
# Timed inside the page, from the start of navigation to the paint after the element appears.
WATCH = """(selector) => {
  const roots = [document];
  const attach = Element.prototype.attachShadow;
  Element.prototype.attachShadow = function (options) {
    roots.push(attach.call(this, options));
    return roots.at(-1);
  };
  const look = () => {
    if (!roots.some((root) => root.querySelector(selector))) return requestAnimationFrame(look);
    setTimeout(() => { window.drawnAt = performance.now(); });
  };
  requestAnimationFrame(look);
}"""


def seconds_until_drawn(browser: Browser, address: str, selector: str) -> float:
    """Each visit has an empty browser cache."""
    page = browser.new_context(viewport=PROJECTOR).new_page()
    page.add_init_script(f"({WATCH})({selector!r})")
    time.sleep(1)  # lets the new browser process finish starting
    page.goto(address, wait_until="commit")
    milliseconds = page.wait_for_function("window.drawnAt").json_value()
    page.context.close()
    return milliseconds / 1000


def main() -> None:
    with TemporaryDirectory() as folder, serving() as server, chromium() as browser:
        file = Path(folder) / "guide.html"
        file.write_text(guide_html(), encoding="utf-8")
        visits = {
            "the exported guide": (file.as_uri(), "figure .part"),
            "Walk": (f"{server.url}/walk", ".player canvas"),
        }
        finish_starting(server.url)
        times = {name: [] for name in visits}
        for _ in range(ROUNDS):
            for name, visit in visits.items():
                times[name].append(seconds_until_drawn(browser, *visit))
        guide, walk = map(median, times.values())
        print(f"The file is {file.stat().st_size / 1e6:.1f} MB.")
        print(f"First figure: {guide:.2f} s. Walk: {walk:.2f} s. Ratio: {walk / guide:.1f}×.")


if __name__ == "__main__":
    main()
