"""Finding out more about a failure, by calling the function some more."""

from __future__ import annotations

import time
from collections.abc import Callable
from itertools import takewhile
from typing import Any

from .results import EXHAUSTED, SECONDS, Arguments, Result, Runner, frozen
from .right_answers import final_tree
from .tasks import TASKS, attempt

MOST_DRAWN = 5  # the largest n whose tree is reported


class Stuck(Exception):
    """A further call ran out of time or memory, so no more are made."""


def investigate(name: str, runner: Runner, arguments: Arguments, failure: Result) -> None:
    """Improve `failure` in place."""

    def retry(*other: Any) -> Result:
        found = attempt(TASKS[name], runner, other)
        if found.get("mistake") in EXHAUSTED:
            raise Stuck
        return found

    if not retry(*arguments):
        failure["mistake"] = "state"
        failure["message"] = (
            "This call is right when it is the first, but wrong after others. Does a global "
            "variable or a default argument keep something from the call before?"
        )
    elif TASKS[name].kind == "ranking":
        numbers, k = arguments
        name_cause(retry, *shrink(retry, numbers, k, failure), failure)
    elif TASKS[name].kind == "nodes":
        if "IndexError" in failure["message"] or "'NoneType'" in failure["message"]:
            failure["message"] += " Only r[1] to r[n] are numbers, and a tail may be None."
    else:
        n = arguments[1] if name == "children" else arguments[0][-1]
        # Four numbers make a tree that is worth looking at, if the mistake shows there.
        sizes = (max(n, 4), n) if n <= MOST_DRAWN else ()
        pictures = (tree_picture(name, runner, size) for size in sizes)
        failure["picture"] = next((each for each in pictures if each["faulty"]), None)


def shrink(
    retry: Callable[..., Result], numbers: list[int], k: int, failure: Result
) -> tuple[list[int], int]:
    """Drop numbers and lower k for as long as the same kind of mistake remains."""
    deadline = time.monotonic() + SECONDS
    while True:
        fewer = [numbers[:i] + numbers[i + step :] for step in (8, 1) for i in range(len(numbers))]
        tries = [(numbers, k - (k >> halvings)) for halvings in range(1, k.bit_length())]
        tries += [(rest, min(k, 2 ** len(rest) - 1)) for rest in fewer if rest]
        for smaller in takewhile(lambda _: time.monotonic() < deadline, tries):
            found = retry(*smaller)
            if found.get("mistake") == failure["mistake"]:
                failure.clear()
                failure.update(found)
                numbers, k = smaller
                break
        else:
            break
    return numbers, k


def name_cause(retry: Callable[..., Result], numbers: list[int], k: int, failure: Result) -> None:
    every = 2 ** len(numbers) - 1
    if not numbers or not k:
        kind, cause = "nothing", "With no numbers, or with k = 0, there is nothing to list."
    elif k > every and not retry(numbers, every):
        kind, cause = "large-k", f"k is larger than the number of subsets, {every}. Stop when "
        cause += "none is left."
    elif numbers != sorted(numbers) and not retry(sorted(numbers), k):
        cause = "The numbers were not sorted: with sorted ones, this is right. Sort them first."
        failure.update(mistake="unsorted", message=cause)
        return
    elif failure["mistake"] in ("late", "missing") and not retry(list(map(abs, numbers)), k):
        kind, cause = failure["mistake"], "This goes wrong only with a negative number."
    else:
        return
    failure.update(mistake=kind, message=f"{cause} {failure['message']}")


def tree_picture(name: str, runner: Runner, n: int) -> dict[str, Any]:
    """The student's edges as [parent, child], and the subsets for which the answer is wrong."""
    task, tree = TASKS[name], final_tree(n)
    edges, faulty = [], []
    for subset in tree:
        arguments = (subset,) if name == "parent" else (subset, n)
        reply = runner.call(task.function, arguments, False)
        if reply.get("mistake") in EXHAUSTED:
            raise Stuck
        given = frozen(reply.get("value"))
        if name == "parent":
            edges.append((given, subset))
        elif isinstance(given, tuple):
            edges += [(subset, child) for child in given]
        if attempt(task, runner, arguments, fresh=False):
            faulty.append(subset)
    edges = [edge for edge in dict.fromkeys(edges) if edge[0] in tree and edge[1] in tree]
    return {"kind": "tree", "n": n, "edges": edges, "faulty": faulty}


def explain_exhaustion(name: str, runner: Runner, arguments: Arguments, failure: Result) -> None:
    """Say why a call ran out of time or memory."""
    if TASKS[name].kind == "ranking" and grows_exponentially(name, runner, *arguments):
        n = len(arguments[0])
        failure["message"] += f" {n} numbers have 2^{n} subsets, far too many to try them all."
    elif failure["mistake"] == "time":
        failure["message"] += " Does a loop never end, or does it repeat a lot of work?"


def grows_exponentially(name: str, runner: Runner, numbers: list[int], k: int) -> bool:
    """Whether four more numbers take several times as long. Trying all subsets takes 16 times."""
    seconds: list[float] = []
    for n in range(10, 30, 2) if len(numbers) > 30 else ():
        reply = runner.call(TASKS[name].function, (numbers[:n], k), False)
        if "mistake" in reply:
            return False
        seconds.append(reply.get("seconds", 0))
        if len(seconds) > 2 and seconds[-1] > 0.2:  # long enough to be measured
            return seconds[-1] > 7 * seconds[-3]
    return False
