"""Opens seeded random links made of each page's edge values, and collects the tracebacks.

The tests run a short sweep. For a long one: `python -m tests.sweep LINKS_PER_PAGE [PAGE ...]`.
"""

import json
import sys
from collections import Counter
from contextlib import contextmanager
from dataclasses import dataclass, field
from random import Random
from urllib.parse import urlencode

from tests.driving import free_port, serving
from tests.protocol import visitor
from tests.reporting_server import MARK
from topk.lesson.contents import PAGES


@dataclass
class Outcome:
    offered: set = field(default_factory=set)  # of (parameter, value)
    tried: Counter = field(default_factory=Counter)  # of the same
    tracebacks: dict = field(default_factory=dict)  # by link


@contextmanager
def reporting_server(largest):
    """Numbers above `largest` are left out, because they start long jobs."""
    port = free_port()
    command = [sys.executable, "-m", "tests.reporting_server", str(port), str(largest)]
    with serving(port, command) as server:
        yield server.url


def sweep(url, page, links, seed=1):
    """Each link varies the one before, so it reaches controls that only some views have."""
    random, outcome, link = Random(f"{page} {seed}"), Outcome(), {}
    for _ in range(links):
        address = f"/{page}?{urlencode(link)}"
        offered, traceback = _open(url, address)
        outcome.tried.update(link.items())
        outcome.offered.update((name, value) for name in offered for value in offered[name])
        if traceback:
            outcome.tracebacks[address] = traceback
        elif not offered:
            break
        link = _vary(link, offered, outcome.tried, random)
    return outcome


def _open(url, address):
    with visitor(url) as load:  # a new visitor, so that the link alone decides the view
        elements = load(address)
    for each in elements:
        if each.HasField("exception"):
            error = each.exception
            return {}, "\n".join([*error.stack_trace[-3:], f"{error.type}: {error.message}"])
    (report,) = (each.text.body for each in elements if each.text.body.startswith(MARK))
    return json.loads(report.removeprefix(MARK)), None


def _vary(link, offered, tried, random):
    """Keep some values, leave some at their defaults, and change others, to untried ones first."""
    varied = {}
    for name, values in offered.items():
        action = random.choice(["keep", "keep", "change", "change", "default"])
        if action == "keep" and name in link:
            varied[name] = link[name]
        elif action != "default" and values:
            untried = [value for value in values if not tried[name, value]]
            varied[name] = random.choice(untried or values)
    return varied


def main(links, *pages):
    with reporting_server(largest=100_000) as url:
        for page in pages or PAGES:
            outcome = sweep(url, page, int(links), seed=links)
            print(f"{page}: tried {len(outcome.tried)} of {len(outcome.offered)} values")
            for link, traceback in outcome.tracebacks.items():
                print(link, traceback, sep="\n")
            sys.stdout.flush()


if __name__ == "__main__":
    main(*sys.argv[1:])
