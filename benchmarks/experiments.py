"""`python -m benchmarks.experiments`: the paper's conclusions, measured again, as Markdown.

It runs what the Experiments page runs, on the paper's ten values of n and with five seeds.
"""

import argparse
import platform
import time

from topk.engine.experiments.repeats import gather_repeats, repeat_trial
from topk.engine.experiments.trials import INPUTS, KS, PAPER_SEEDS, grid, warm_up
from topk.lesson.experiments.findings import describe_scope, findings
from topk.lesson.experiments.measures import packed_slowdown


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--largest-k", type=int, choices=KS[1:], default=10**6)
    parser.add_argument("--distribution", choices=INPUTS, default="uniform")
    options = parser.parse_args()

    warm_up()
    started = time.process_time()
    trials = grid(options.largest_k, PAPER_SEEDS)
    results, noise = gather_repeats({t: repeat_trial(options.distribution, t) for t in trials})
    seconds = time.process_time() - started

    found = findings(results, noise=noise)
    print(f"{platform.machine()}, Python {platform.python_version()}; {seconds:.0f} s.\n")
    print(f"{INPUTS[options.distribution]}. {describe_scope(results)}\n")
    headings = ("the paper says", "figure", "paper", "here (range)", "our test", "verdict")
    row(*headings)
    row(*["---"] * len(headings))
    for each in found:
        row(each.claim, each.figure, each.quoted, each.measured, each.rule, each.verdict.value)
    print()
    for each in found:
        if each.note:
            print(f"- “{each.claim}.” {each.note}")
    if packed := packed_slowdown(results):
        k, slowdown = packed
        print(f"- Packed bits take {slowdown:.1f}× the pointers’ time at n = 1,000 and k = {k:,}.")


if __name__ == "__main__":
    main()
