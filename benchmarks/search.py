"""`topk.best_first` against a heapq loop written by hand: `python -m benchmarks.search`."""

from collections.abc import Callable
from heapq import heappop, heappush
from itertools import islice
from random import Random
from statistics import median
from time import process_time
from typing import Any

import topk

AIM, RUNS = 1.3, 7
Function = Callable[[Any], Any]


def by_hand(root: Any, children: Function, score: Function, k: int) -> list[Any]:
    """With no check of the order, and no counter: equal scores compare the nodes."""
    heap, found = [(score(root), root)], []
    while heap and len(found) < k:
        _, node = heappop(heap)
        found.append(node)
        for child in children(node):
            heappush(heap, (score(child), child))
    return found


def with_topk(root: Any, children: Function, score: Function, k: int) -> list[Any]:
    return list(islice(topk.best_first(root, children, score), k))


def problems() -> dict[str, tuple[Any, Function, Function]]:
    random = Random(1)
    a, b = (sorted(random.random() for _ in range(5000)) for _ in range(2))

    def pair_children(pair: tuple[int, int]) -> list[tuple[int, int]]:
        i, j = pair
        return [(i, j + 1), (i + 1, j)] if j == 0 else [(i, j + 1)]

    def repeat_children(picks: tuple[int, ...]) -> list[tuple[int, ...]]:
        return [(*picks, picks[-1]), (*picks[:-1], picks[-1] + 1)]

    return {
        "pair sums": ((0, 0), pair_children, lambda pair: a[pair[0]] + b[pair[1]]),
        "repeats": ((0,), repeat_children, lambda picks: sum(1 + 50 * a[i] for i in picks)),
        "integers": (1, lambda x: (2 * x, 2 * x + 1), abs),
    }


def main() -> None:
    for name, problem in problems().items():
        for k in (20_000, 200_000):
            ratios = []
            for _ in range(RUNS):
                seconds = []
                for search in (with_topk, by_hand):
                    start = process_time()
                    search(*problem, k)
                    seconds.append(process_time() - start)
                ratios.append(seconds[0] / seconds[1])
            print(f"{name:10} k = {k:7,}: {median(ratios):.2f} times the loop's time (aim {AIM})")


if __name__ == "__main__":
    main()
