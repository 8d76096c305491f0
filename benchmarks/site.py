"""How soon the course site shows a view, beside the app.

Run with `python -m benchmarks.site`.
"""

import re
import time
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

from benchmarks.guide import seconds_until_drawn
from benchmarks.server import finish_starting
from tests.driving import PROJECTOR, chromium, serving
from tests.hosting import hosted_site, python_ready
from topk.hosts.site.build import file_of
from topk.lesson.chapters import chapter_file

ROUNDS = 5
GUIDES_WALK = re.findall(r"\(/(walk\?.*)\)", chapter_file(2).read_text(encoding="utf-8"))[0]
PICTURES = {
    "start": ".graph canvas",
    "guide": "figure .part",
    "shifts": ".graph canvas",
    "walk": ".player canvas",
    "trees": ".graph canvas",
    GUIDES_WALK: ".player canvas",
    "walk?values=5,8,2,20": ".player canvas",  # which the export has not computed
}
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
        new_walks(browser, site)


if __name__ == "__main__":
    main()
