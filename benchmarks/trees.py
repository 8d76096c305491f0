"""How long the Trees page takes to answer in Chromium: `python -m benchmarks.trees`."""

from itertools import permutations
from statistics import median

from playwright.sync_api import Locator, Page

from benchmarks.server import finish_starting
from tests.driving import PROJECTOR, chromium, serving, settle
from topk.model.trees.moves import MOVES

RULE_BUDGET, RACE_BUDGET = 0.3, 1.0  # seconds
LISTS = 10

# From the action until the frame after the one in which the new view is shown.
TIMED = """(control, moves) => new Promise((done) => {
  const root = control.getRootNode();
  const start = performance.now();
  const painted = () => setTimeout(() => done((performance.now() - start) / 1000));
  new MutationObserver((_, observer) => {
    observer.disconnect();
    requestAnimationFrame(painted);
  }).observe(root.querySelector(".race .result"), { childList: true });
  if (!moves) return control.click();
  root.querySelectorAll("select").forEach((menu, index) => { menu.value = moves[index] ?? ""; });
  control.dispatchEvent(new Event("change"));
})"""


def timed(page: Page, control: Locator, moves: tuple[str, ...] | None = None) -> float:
    seconds = control.evaluate(TIMED, moves)
    settle(page)
    return seconds


def report(name: str, times: list[float], budget: float) -> None:
    print(
        f"{name:42} median {median(times):.2f} s, slowest {max(times):.2f} s: "
        f"{median(times) / budget:.2f} of the {budget} s budget"
    )


def main() -> None:
    # Only a rule that makes one tree is raced, so these are the slowest.
    rules = [pair for pair in permutations(MOVES, 2) if sum("drop" in move for move in pair) == 1]
    with serving() as server, chromium() as browser:
        finish_starting(server.url)
        page = browser.new_page(viewport=PROJECTOR)
        page.goto(f"{server.url}/trees?n=5&rule=nearest")
        settle(page)
        menu = page.get_by_label("Move 1")
        for name in ("a new rule at n = 5, with its race", "a rule that the server has seen"):
            report(name, [timed(page, menu, moves) for moves in rules], RULE_BUDGET)
        another = page.get_by_role("button", name="Another list")
        times = [timed(page, another) for _ in range(LISTS)]
        report("four heaps on a new list of 30, k = 1,000", times, RACE_BUDGET)


if __name__ == "__main__":
    main()
