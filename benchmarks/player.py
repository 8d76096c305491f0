"""What a step of the player costs in Chromium: `python -m benchmarks.player`."""

import json
from itertools import product
from statistics import median, quantiles

from playwright.sync_api import Page

from benchmarks.server import finish_starting
from tests.driving import PROJECTOR, chromium, serving, settle

NUMBERS = (3, 7, 12, 14, 25, 31, 38, 46, 53, 61)
BUDGETS = {6: 16, 10: 50}  # ms for a step, by n
WALKS = {"Algorithm 1": "stage=incremental", "Four pointers": "algorithm=pointers"}
STEPS = 200

# From the start of a frame until the browser has styled, laid out and painted it.
TIMED = """(player, actions) => (async () => {
  const press = (name) => player.querySelector(`[aria-label="${name}"]`).click();
  const redraw = () => player.getRootNode().player.lanes[0].graph.view.network.redraw();
  const times = [];
  for (const action of actions) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    action === "redraw" ? redraw() : press(action);
    const channel = new MessageChannel();
    await new Promise((done) => { channel.port1.onmessage = done; channel.port2.postMessage(0); });
    times.push(performance.now() - start);
  }
  return times;
})()"""


def measure(page: Page, n: int, title: str) -> None:
    player = page.locator(".player")
    traffic: list[object] = []
    page.on("request", traffic.append)
    page.evaluate("() => { window.sent = 0; WebSocket.prototype.send = () => window.sent++; }")
    forward = player.evaluate(TIMED, ["Next step"] * STEPS)
    jumps = player.evaluate(TIMED, ["First step", "Last step"] * 20)[1::2]
    backward = player.evaluate(TIMED, ["Previous step"] * STEPS)
    redraw = median(player.evaluate(TIMED, ["redraw"] * 20))
    steps = player.evaluate("player => player.getRootNode().player.show.lanes[0].steps")
    print(
        f"\n{title}, n = {n}: {len(steps):,} steps of "
        f"{len(json.dumps(steps)) / len(steps):.0f} bytes; "
        f"{len(traffic) + page.evaluate('window.sent')} messages to the server; "
        f"redrawing the whole graph takes {redraw:.1f} ms"
    )
    rows = {
        "forward from the start": forward,
        "back from the end": backward,
        "jump to the end": jumps,
    }
    for name, times in rows.items():
        middle, slow = median(times), quantiles(times, n=20)[-1]
        print(
            f"  {name:24} median {middle:5.1f} ms, 95th percentile {slow:5.1f} ms: "
            f"{middle / BUDGETS[n]:.2f} of the {BUDGETS[n]} ms budget, "
            f"{middle / redraw:.2f} of a redraw"
        )


def main() -> None:
    with serving() as server, chromium() as browser:
        finish_starting(server.url)
        for (title, link), n in product(WALKS.items(), BUDGETS):
            page = browser.new_page(viewport=PROJECTOR)
            values = ",".join(map(str, NUMBERS[:n]))
            page.goto(f"{server.url}/walk?values={values}&k={2**n - 1}&{link}")
            settle(page)
            measure(page, n, title)
            page.close()


if __name__ == "__main__":
    main()
