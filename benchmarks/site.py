"""How soon the course site shows a view, beside the app.

Run with `python -m benchmarks.site`.
"""

import re
import shutil
import time
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from typing import ClassVar

from playwright.sync_api import Browser

from benchmarks.guide import seconds_until_drawn
from benchmarks.server import finish_starting
from tests.driving import PROJECTOR, chromium, serving
from tests.hosting import CarelessHost, hosted_site, hosting, python_ready
from topk.hosts.site.build import file_of
from topk.lesson.chapters import chapter_file
from topk.support.runtime import find_runtime

ROUNDS = 5
GUIDES_WALK = re.findall(r"\(/(walk\?.*)\)", chapter_file(5).read_text(encoding="utf-8"))[0]
PICTURES = {
    "start": ".graph canvas",
    "guide": "figure .part",
    "shifts": ".graph canvas",
    "walk": ".player canvas",
    "trees": ".graph canvas",
    GUIDES_WALK: ".player canvas",
}
# The export has not computed these, so they wait for Python.
NEW_LINKS = {
    "walk.html?values=5,8,2,20": ".player canvas",
    "shifts.html?n=5&stage=final&node=01100": ".graph canvas",
    "trees.html?rule=drop-last&n=4": ".graph canvas",
    "practice.html?seed=77": "input[type=radio], .practice input",
}
STOCK_PAGE = """<!doctype html><body><script type="module">
import { loadPyodide } from "./pyodide.mjs";
await loadPyodide();
document.body.className = "started";
</script>"""
WALKS = (
    "algorithm=algorithm-1&stage=final",
    "algorithm=algorithm-1&stage=incremental",
    "algorithm=pointers",
    "algorithm=pointers&compare=eppstein",
)
# From typing new numbers to the paint after their walk is shown, and the longest frozen moment.
NEW_WALK = """async (numbers) => {
  const frame = () => new Promise(requestAnimationFrame);
  const box = document.querySelector(".control-numbers input");
  const start = performance.now();
  let [last, frozen] = [start, 0];
  box.value = numbers;
  box.dispatchEvent(new Event("change"));
  for (let paints = 0; paints < 2; paints += document.body.dataset.state === "shown") {
    await frame();
    frozen = Math.max(frozen, performance.now() - last);
    last = performance.now();
  }
  return [last - start, frozen];
}"""


class CarefulHost(CarelessHost):
    """Stock Pyodide needs the right types."""

    extensions_map: ClassVar = {".mjs": "text/javascript", ".wasm": "application/wasm"}


def first_pictures(browser: Browser, site: str, app: str) -> None:
    for link, selector in PICTURES.items():
        page, mark, query = link.partition("?")
        addresses = (site + file_of(page) + mark + query, f"{app}/{link}")
        rounds = [
            [seconds_until_drawn(browser, address, selector) for address in addresses]
            for _ in range(ROUNDS)
        ]
        here, there = map(median, zip(*rounds, strict=True))
        print(f"{link[:24]:24} site {here:.2f} s, app {there:.2f} s: {there / here:.1f}×")


def new_links(browser: Browser, site: str) -> None:
    """Beside stock Pyodide, which only starts: it loads no module and draws nothing."""
    with TemporaryDirectory() as folder, hosting(folder, CarefulHost) as stock:
        shutil.copytree(find_runtime(), folder, dirs_exist_ok=True)
        Path(folder, "index.html").write_text(STOCK_PAGE, encoding="utf-8")
        visits = {stock: ".started"} | {site + link: each for link, each in NEW_LINKS.items()}
        rounds = [
            [seconds_until_drawn(browser, *visit) for visit in visits.items()]
            for _ in range(ROUNDS)
        ]
    bare, *ours = map(median, zip(*rounds, strict=True))
    print(f"Stock Pyodide starts in {bare:.2f} s.")
    for link, seconds in zip(NEW_LINKS, ours, strict=True):
        print(f"{link:40} {seconds:.2f} s: {seconds / bare:.2f} of that")


def new_walks(browser: Browser, site: str) -> None:
    random = Random(1)
    for walk in WALKS:
        page = browser.new_context(viewport=PROJECTOR).new_page()
        start = time.perf_counter()
        page.goto(f"{site}walk.html?k=15&{walk}")
        python_ready(page)
        print(f"{walk}: Python is ready after {time.perf_counter() - start:.1f} s")
        for n in (4, 5, 6):
            lists = [", ".join(map(str, random.sample(range(1, 60), n))) for _ in range(ROUNDS)]
            times, frozen = zip(*(page.evaluate(NEW_WALK, each) for each in lists), strict=True)
            print(
                f"  n = {n}: the first in {times[0]:.0f} ms, the next in {median(times[1:]):.0f} "
                f"ms; longest between two frames {max(frozen):.0f} ms"
            )
        page.context.close()


def main() -> None:
    with TemporaryDirectory() as folder, hosted_site(Path(folder)) as site, chromium() as browser:
        with serving() as server:
            finish_starting(server.url)
            first_pictures(browser, site, server.url)
        new_links(browser, site)
        new_walks(browser, site)


if __name__ == "__main__":
    main()
