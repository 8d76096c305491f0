"""Check answers to the five coding tasks: `python check.py solution.py`.

This file needs Python 3.9 or newer and nothing else. Its parts are the right answers, the inputs,
the judges, running a solution, and the command. It is no sandbox: the code that it checks can do
whatever you can.
"""

from __future__ import annotations

import argparse
import ast
import io
import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
import textwrap
import threading
import time
import traceback
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, redirect_stderr, redirect_stdout, suppress
from functools import cache
from itertools import combinations, islice, permutations
from math import comb
from numbers import Number
from pathlib import Path
from random import Random
from types import FrameType, ModuleType
from typing import Any, NamedTuple, Protocol

SECONDS = 5  # for one call; code that cannot be interrupted is ended after twice as long
MEMORY = 2 << 30  # bytes
MOST_OUTPUT = 1 << 20  # bytes in one answer
MOST_ITEMS = 1000  # in one list; no input asks for so many
MOST_SHOWN = 2000  # bytes of what a call printed
MOST_DRAWN = 5  # the largest n whose tree is reported
NUMBERS = [3, 7, 12, 14, 25, 31, 48]
FIELDS = ("sum", "size", "p1", "p2", "p3", "p4", "tail")

Subset = tuple[int, ...]
Arguments = tuple[Any, ...]
Reply = dict[
    str, Any
]  # what one call did: its "value" and that as "text", or a "mistake" with a "message"
Result = dict[str, Any]  # the verdict on one task


class Mistake(Exception):
    def __init__(self, kind: str, message: str, **details: Any) -> None:
        self.fields = {"mistake": kind, "message": message, **details}


# The right answers, from the definitions. They are slow, and are not how to solve the tasks.


def subsets_of(items: Sequence[int]) -> list[Subset]:
    return [each for size in range(len(items)) for each in combinations(items, size + 1)]


@cache
def final_tree(n: int) -> dict[Subset, Subset | None]:
    """Every subset's parent: the first subset, in dictionary order, with a shift that leads to
    it. A static shift wins over an incremental one."""
    subsets = subsets_of(range(1, n + 1))
    found: dict[Subset, Subset] = {}
    for subset in subsets:
        for position in subset:
            if position + 1 not in subset:
                found.setdefault(tuple(p + 1 if p == position else p for p in subset), subset)
    return {subset: found.get(subset, subset[1:] or None) for subset in subsets}


def children_in_tree(subset: Subset, n: int) -> list[Subset]:
    return [child for child, parent in final_tree(n).items() if parent == subset]


def node_of(subset: Subset, r: Sequence[Any]) -> tuple[Any, ...]:
    run = [position for index, position in enumerate(subset, 1) if position == index]
    p1, p4 = (*subset[len(run) :], 0, 0)[:2]
    tail: Any = None
    for position in reversed(subset[len(run) + 1 :]):
        tail = (position, tail)
    return sum(r[position] for position in subset), len(subset), p1, len(run), subset[-1], p4, tail


def smallest_sums(numbers: Sequence[int], k: int) -> list[int]:
    sums: list[int] = []
    for number in numbers:
        sums = sorted([number, *sums, *(total + number for total in sums)])[:k]
    return sums


# The inputs, small ones first. The seed changes the random ones.


def some_subsets(random: Random) -> Iterator[tuple[Subset, int]]:
    for n in range(1, 8):
        yield from ((subset, n) for subset in final_tree(n))
    for size in range(1, 13):
        yield from ((tuple(sorted(random.sample(range(1, 13), size))), 12) for _ in range(3))
        yield from ((tuple(range(first, 13))[:size], 12) for first in (1, 2))


def parent_inputs(random: Random) -> Iterator[Arguments]:
    yield from dict.fromkeys((subset,) for subset, _ in some_subsets(random))


def pointer_inputs(random: Random) -> Iterator[Arguments]:
    with_ties = [0, *sorted(random.choices(range(20), k=11))]
    for subset, n in some_subsets(random):
        r = [None, *(NUMBERS if n <= len(NUMBERS) else with_ties)[:n]]
        yield node_of(subset, r), r


def ranking_inputs(random: Random) -> Iterator[Arguments]:
    for n in range(1, 8):
        every = 2**n - 1
        for numbers in (NUMBERS[:n], NUMBERS[:n][::-1], [2] * n, list(range(n)), [0] * n):
            yield numbers, every
        yield from ((NUMBERS[:n], k) for k in (max(1, every // 2), every + 1, every + 3))
        for most in (4, 9, 30, 99):
            yield random.choices(range(most), k=n), random.randint(1, every)
    yield from (([], 1), (NUMBERS[:2], 0))
    for low, high in ((1, 100), (0, 4), (1000, 1100), (0, 10**6)):
        yield random.choices(range(low, high), k=60), 200
    yield random.sample([2 ** min(power, 20) + power for power in range(60)], 60), 200


def signed_inputs(random: Random) -> Iterator[Arguments]:
    for index, (numbers, k) in enumerate(ranking_inputs(random)):
        if index % 5 == 0:
            yield numbers, k
        if index % 3 == 0:
            yield [-number for number in numbers], k
        yield [random.choice((-number, number)) for number in numbers], k


# The judges. Each takes a call's arguments and its reply, and raises a Mistake if it finds one.


def frozen(value: Any) -> Any:
    """A list is as good as a tuple."""
    return tuple(map(frozen, value)) if isinstance(value, (list, tuple)) else value


def are_whole(values: Any) -> bool:
    return isinstance(values, tuple) and all(isinstance(value, int) for value in values)


def named(subset: Subset, n: int) -> str:
    bits = "".join("1" if position in subset else "0" for position in range(1, n + 1))
    return f"{subset} (bits {bits})"


def items_of(reply: Reply, things: str) -> tuple[Any, ...]:
    items = frozen(reply["value"])
    if items is None:
        advice = f"Return a list of {things}, or yield them. If there are none, return []."
        raise Mistake("shape", f"The function gave None. {advice}")
    if not isinstance(items, tuple):
        raise Mistake("shape", f"The function must give a list of {things}, or yield them.")
    return items


def require_subset(value: Any, n: int, advice: str) -> None:
    if not are_whole(value):
        raise Mistake(
            "shape", f"{value!r} is not a subset, which is a tuple of positions. {advice}"
        )
    if not value or min(value) < 1:
        raise Mistake("position", f"{value} is no subset: it needs positions, counted from 1.")
    if max(value) > n:
        raise Mistake("position", f"{value} goes past the last position, which is n = {n}.")
    if len(set(value)) < len(value):
        raise Mistake("position", f"{value} has a position twice. A 1 can only move onto a 0.")
    if list(value) != sorted(value):
        raise Mistake("shape", f"The positions of {value} must be in ascending order.")


def parent_rule(subset: Subset) -> str:
    """Why a subset has the parent that it has."""
    parent = final_tree(subset[-1])[subset]
    if parent is None:
        return "(1,) is the root of the whole tree, so its parent is None."
    if len(parent) < len(subset):
        return f"{subset} has no 1 after a 0. As a band's root it drops its first 1: {parent}."
    moved = min(set(subset) - set(parent))
    return f"In {subset}, the first 1 that follows a 0 is at {moved}, so its parent is {parent}."


def judge_parent(arguments: Arguments, reply: Reply) -> None:
    (subset,), given = arguments, frozen(reply["value"])
    right = final_tree(subset[-1])[subset]
    if given == right:
        return
    if given and right:
        require_subset(given, sys.maxsize, "A tuple of one needs its comma: (2,).")
    raise Mistake(
        "parent",
        f"The parent of {named(subset, max(subset[-1], 4))} is wrong. {parent_rule(subset)}",
    )


def judge_children(arguments: Arguments, reply: Reply) -> None:
    (subset, n), given = arguments, items_of(reply, "subsets")
    right = children_in_tree(subset, n)
    for child in given:
        require_subset(child, n, "Even a single child goes in a list: [(2,)].")
        if given.count(child) > 1:
            raise Mistake("twice", f"The child {child} came twice.")
        if child not in right:
            raise Mistake(
                "extra",
                f"{named(child, n)} is no child of {named(subset, n)}. {parent_rule(child)}",
            )
    for child in right:
        if child not in given:
            move = "Adding position 1 gives it, and it is a band's root."
            if len(child) == len(subset):
                move = f"Moving the 1 at position {min(set(subset) - set(child))} right gives it."
            raise Mistake(
                "missing", f"{named(subset, n)} also has the child {named(child, n)}. {move}"
            )


def subset_of(node: Sequence[Any]) -> Subset:
    positions, cell = list(range(1, node[3] + 1)), node[2] and (node[2], node[6])
    while cell:
        position, cell = cell
        positions.append(position)
    return tuple(positions)


def right_nodes(node: Sequence[Any], r: Sequence[Any]) -> list[tuple[Any, ...]]:
    return [node_of(child, r) for child in children_in_tree(subset_of(node), len(r) - 1)]


def move_between(node: Sequence[Any], child: Sequence[Any]) -> str:
    if child[1] != node[1]:
        return "Add position 1"
    return "Move p1" if child[3] == node[3] else "Move p2"


def paired(given: Sequence[Any], right: Sequence[Any]) -> list[tuple[Any, Any]]:
    """Each given child with the right child most like it. None stands for no partner."""
    count = max(len(given), len(right))
    mine, true = ([*nodes, *[None] * count][:count] for nodes in (given, right))
    return min(
        (list(zip(mine, order)) for order in permutations(true)),
        key=lambda pairs: sum(x != y for a, b in pairs if a and b for x, y in zip(a, b)),
    )


MEANINGS = {
    "sum": "The sum gains the number that comes in, and loses any that goes out.",
    "size": "Only adding position 1 changes the size.",
    "p1": "p1 is the first 1 that follows a 0, or 0 if there is none.",
    "p2": "p2 is the end of the leading run, or 0 if there is none.",
    "p3": "p3 is the last 1.",
    "p4": "p4 is the next 1 after p1, or 0 if there is none.",
    "tail": "The tail holds the positions after p1, and is None if there are none.",
}
CONDITIONS = {
    "Move p1": "there is a p1, and the place after it exists and holds a 0",
    "Move p2": "there is a leading run, and the place after it exists",
    "Add position 1": "the 1s fill every position from 2 to p3, and no other",
}


def judge_pointers(arguments: Arguments, reply: Reply) -> None:
    (node, r), given = arguments, items_of(reply, "nodes")
    if not all(
        isinstance(each, tuple) and len(each) == 7 and are_whole(each[:6]) for each in given
    ):
        shape = "six whole numbers and a tail: (sum, size, p1, p2, p3, p4, tail)"
        raise Mistake("shape", f"Give a list of children, each with {shape}. No pointer is None.")
    if len(given) > 3:
        raise Mistake("extra", f"{len(given)} children came, but no node has more than two.")
    for mine, true in paired(given, right_nodes(node, r)):
        move = move_between(node, true or mine)
        kind, fault = fault_in_child(mine, true, move, len(r) - 1)
        if given.count(mine) > 1:
            kind, fault = "twice", "came twice."
        shares = bool(mine) and reply["shares"][given.index(mine)]
        if not kind and node[6] and true[6] and not shares:
            kind, fault = "copied", "copies the tail, which takes a step for each cell. "
            fault += "Use the parent's own tail, with at most one new cell in front."
        if kind:
            message = f'"{move}" from {named(subset_of(node), len(r) - 1)} {fault}'
            picture = {"kind": "nodes", "r": r, "node": node, "got": mine, "right": true}
            raise Mistake(kind, message, picture={**picture, "shares": shares})


def fault_in_child(mine: Any, true: Any, move: str, n: int) -> tuple[str, str]:
    condition = f"That move gives a child exactly when {CONDITIONS[move]}."
    if not true:
        return "extra", f"is not allowed. {condition}"
    if not mine:
        return "missing", f"is missing. {condition}"
    for name, given, right in zip(FIELDS, mine, true):
        if given != right:
            fault = f"Its {name} must be {right}, not {given!r}. {MEANINGS[name]}"
            return name, f"gives {named(subset_of(true), n)}. {fault}"
    return "", ""


def fault_in_row(row: Any, numbers: Sequence[int], listed: Counter[Subset]) -> tuple[str, str]:
    """The kind and description of what is wrong with one (sum, members), whatever its rank."""
    is_pair = isinstance(row, tuple) and len(row) == 2
    if not (is_pair and isinstance(row[0], int) and are_whole(row[1])):
        return "shape", f"Each subset must come as (sum, members), like (10, [3, 7]), not {row!r}."
    total, members = row[0], sorted(row[1])
    if not members:
        return "empty", "The empty subset came. List only subsets that have a member."
    ways = 1  # equal numbers are different items, so several subsets may look alike
    for number, count in Counter(members).items():
        ways *= comb(numbers.count(number), count)
    if not ways:
        advice = "Members are the numbers themselves, not positions, and each is used at most once."
        return "members", f"{members} is not a subset of the numbers. {advice}"
    if sum(members) != total:
        return "sum", f"{members} adds up to {sum(members)}, but came with the sum {total}."
    if listed[tuple(members)] >= ways:
        often = "twice" if ways == 1 else f"{ways + 1} times, but only {ways} subsets look like it"
        return "twice", f"{members} came {often}. Each subset must have just one parent."
    return "", ""


def judge_ranking(arguments: Arguments, reply: Reply) -> None:
    (numbers, k), rows = arguments, items_of(reply, "(sum, members)")
    sums = smallest_sums(numbers, k)
    listed: Counter[Subset] = Counter()
    for index, row in enumerate(rows):
        kind, message = fault_in_row(row, numbers, listed)
        if kind == "shape":
            raise Mistake(kind, message)
        if kind or index == len(sums) or row[0] != sums[index]:
            break
        listed[tuple(sorted(row[1]))] += 1
    else:
        index, kind = len(rows), ""
        if index == len(sums):
            return
    due = None if index == len(sums) else (sums[index], unlisted(numbers, sums[index], listed))
    if not kind:
        kind, message = fault_in_order(rows, index, due, k)
    picture = {"kind": "lists", "numbers": numbers, "k": k, "same": rows[:index], "right": due}
    raise Mistake(kind, message, picture={**picture, "got": rows[index] if rows[index:] else None})


def unlisted(numbers: Sequence[int], total: int, listed: Counter[Subset]) -> list[int] | None:
    """A subset with this sum that has not come yet, or None if there are too many to search."""
    if len(numbers) > 12:
        return None
    left = Counter(subsets_of(sorted(numbers))) - listed
    return next(list(subset) for subset in left if sum(subset) == total)


def fault_in_order(rows: Sequence[Any], index: int, due: Any, k: int) -> tuple[str, str]:
    if due is None:
        return "too-many", f"{len(rows)} subsets came, but k is {k}. Stop after k."
    total, members = due
    subset = f"{members or 'A subset'}, whose sum is {total},"
    if index == len(rows):
        message = f"{subset} was never listed: your list ends after {index}, and k is {k}."
        return "missing", message
    if any(isinstance(row, tuple) and row[:1] == (total,) for row in rows[index:]):
        message = f"{subset} came too late: after a subset whose sum is {rows[index][0]}."
        return (
            "late",
            f"{message} Is the cheapest entry taken first? Can a child cost less than its parent?",
        )
    return "missing", f"{subset} was never listed, though one whose sum is {rows[index][0]} was."


class Task(NamedTuple):
    function: str
    inputs: Callable[[Random], Iterable[Arguments]]
    judge: Callable[[Arguments, Reply], None]
    expected: Callable[..., object]  # from the arguments, what to show as the right answer


def sums_text(numbers: Sequence[int], k: int) -> str:
    sums = smallest_sums(numbers, k)
    return f"subsets with the sums {sums}" if sums else "no subsets"


TASKS = {
    "parent": Task("parent", parent_inputs, judge_parent, lambda s: final_tree(s[-1])[s]),
    "children": Task("children", some_subsets, judge_children, children_in_tree),
    "top-k": Task("top_k", ranking_inputs, judge_ranking, sums_text),
    "pointers": Task("pointer_children", pointer_inputs, judge_pointers, right_nodes),
    "signs": Task("top_k_signed", signed_inputs, judge_ranking, sums_text),
}
RANKINGS = ("top-k", "signs")


# Checking one task, and finding out more about a failure.


class Runner(Protocol):
    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        """With `fresh`, the code is loaded again first, and so forgets earlier calls."""


class Stuck(Exception):
    """A further call ran out of time or memory, so no more are made."""


EXHAUSTED = ("time", "memory", "ended")


def check_task(name: str, runner: Runner, seed: int = 0) -> Result:
    task = TASKS[name]
    for index, arguments in enumerate(task.inputs(Random(seed))):
        failure = attempt(task, runner, arguments, fresh=index == 0)
        if failure.get("mistake") == "not started":
            return {"task": name, "status": "not started", "message": failure["message"]}
        if failure:
            if "call" in failure and failure["mistake"] not in EXHAUSTED:
                with suppress(Stuck):
                    investigate(name, runner, arguments, failure)
            return {"task": name, "status": "failed", **failure}
    return {"task": name, "status": "passed", "message": f"Right on all {index + 1} inputs."}


def attempt(task: Task, runner: Runner, arguments: Arguments, fresh: bool = True) -> Result:
    """What is wrong with one call. It is empty if nothing is."""
    reply = runner.call(task.function, arguments, fresh)
    failure = {key: reply[key] for key in reply if key in ("mistake", "message", "line", "code")}
    if not failure:
        try:
            task.judge(arguments, reply)
            return {}
        except Mistake as mistake:
            failure = {**mistake.fields, "got": clipped(reply["text"])}
    if not reply.get("loading"):
        failure["call"] = call_text(task.function, arguments)
        failure["expected"] = clipped(str(task.expected(*arguments)), 200)
        if failure["mistake"] in EXHAUSTED[:2] and len(arguments[0]) == 60:
            failure["message"] += " 60 numbers have 2^60 subsets, far too many to try them all."
    return {**failure, "message": clipped(failure["message"]), "printed": reply["printed"]}


def investigate(name: str, runner: Runner, arguments: Arguments, failure: Result) -> None:
    """Improve `failure` in place, by calling the function some more."""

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
    elif name in RANKINGS:
        numbers, k = arguments
        name_cause(retry, *shrink(retry, numbers, k, failure), failure)
    elif name == "pointers":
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
    while time.monotonic() < deadline:
        fewer = [numbers[:i] + numbers[i + step :] for step in (8, 1) for i in range(len(numbers))]
        tries = [(numbers, k - (k >> halvings)) for halvings in range(1, k.bit_length())]
        tries += [(rest, min(k, 2 ** len(rest) - 1)) for rest in fewer if rest]
        for smaller in tries:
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


def call_text(function: str, arguments: Arguments) -> str:
    return f"{function}({', '.join(map(repr, arguments))})"


def clipped(text: str, most: int = 500) -> str:
    return text if len(text) <= most else text[:most] + " ..."


# Running a solution: in this process, in a child process, or as a program of its own.


class Interruption(BaseException):
    """Stops the student's code, past any `except Exception`. It holds a kind and a message."""


class Console(io.RawIOBase):
    """Keeps the start of what is printed, and has nothing to read."""

    name, kept = "<console>", b""

    def writable(self) -> bool:
        return True

    readable = writable

    def write(self, data: Any) -> int:
        self.kept += bytes(data[: MOST_SHOWN - len(self.kept)])
        return len(data)

    def readinto(self, _: Any) -> int:
        raise Interruption("input", "Your code waits for input. Use the function's arguments.")

    def close(self) -> None:
        pass  # exit() closes standard input

    def take(self) -> str:
        text, self.kept = self.kept.decode(errors="replace"), b""
        return text


def too_slow(seconds: float) -> str:
    return f"Your code was stopped after {seconds:g} seconds. Does a loop never end?"


def plain(value: Any, depth: int = 0) -> Any:
    """`value` made of whole numbers, None, lists and tuples. Anything else becomes text."""
    if isinstance(value, Number):
        with suppress(TypeError, ValueError, OverflowError):
            whole = int(value)  # type: ignore[call-overload]
            if whole == value:
                return whole if whole.bit_length() < 200 else "a huge number"
    if value is None or isinstance(value, str):
        return value and clipped(value, 60)
    if not isinstance(value, Iterable) or isinstance(value, dict):
        return clipped(repr(value), 60)
    if depth > 20:
        raise Interruption("shape", "The answer holds itself, or is nested far too deeply.")
    items = [
        item if type(item) is int and abs(item) < 2**64 else plain(item, depth + 1)
        for item in drained(value)
    ]
    return tuple(items) if isinstance(value, tuple) else items


def drained(values: Iterable[Any]) -> list[Any]:
    items = list(islice(values, MOST_ITEMS + 1))
    if len(items) > MOST_ITEMS:
        message = f"Your code gave over {MOST_ITEMS} items, and was stopped. Does it never end?"
        raise Interruption("endless", message)
    return items


def holds(value: Any, tail: Any) -> bool:
    """Whether the very object `tail` is in `value`, and not only an equal one."""
    is_nested = isinstance(value, (list, tuple))
    return value is tail or (is_nested and any(holds(item, tail) for item in value))


def is_blank(tree: ast.Module, function: str) -> bool:
    """Whether the function is still as the starter has it."""
    found = [each for each in tree.body if getattr(each, "name", "") == function]
    return bool(found) and all(
        isinstance(line, (ast.Pass, ast.Raise))
        or (isinstance(line, ast.Expr) and isinstance(line.value, ast.Constant))
        for line in getattr(found[-1], "body", ())
    )


def described(error: BaseException) -> tuple[str, str]:
    """The kind of a mistake that stopped the code, and a message."""
    if isinstance(error, Interruption):
        return error.args[0], error.args[1]
    if isinstance(error, SyntaxError):
        return "syntax", f"Python cannot read your code: {error.msg}."
    if isinstance(error, SystemExit):
        return "exit", "Your code called exit(). Use return to leave a function."
    if isinstance(error, MemoryError):
        return "memory", "Your code ran out of memory."
    if isinstance(error, NotImplementedError):
        return "error", "Your code reached the starter's last line. Put your own code in its place."
    text = traceback.format_exception_only(type(error), error)[-1].strip().rstrip(".")
    if isinstance(error, TypeError) and "'<' not supported" in text and "'int'" not in text:
        what = "tails" if "NoneType" in text and "tuple" in text else "nodes"
        advice = "Put a counter after the sum in each entry: (sum, counter, node)."
        return "ties", f"Tied sums made the heap compare two {what}. {advice} ({text})"
    return "error", f"Your code raised {text}."


class Solution:
    """Runs Python source in this process, which must be one that can be thrown away."""

    FILE = "<solution>"

    def __init__(self, source: str, seconds: float = SECONDS) -> None:
        self.source, self.seconds = source, seconds
        self.console = Console()
        self.stream = io.TextIOWrapper(self.console, "utf-8", "replace", write_through=True)
        self.function: Any = None

    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        stdin, tracer = sys.stdin, sys.gettrace()
        self.deadline = time.monotonic() + self.seconds
        try:
            with redirect_stdout(self.stream), redirect_stderr(self.stream):
                sys.stdin = self.stream
                sys.settrace(self.watch)
                if fresh:
                    self.load(function)
                reply = self.answer(function, arguments)
        except BaseException as error:
            sys.settrace(None)
            reply = self.failure(error)
        finally:
            sys.settrace(tracer)
            sys.stdin = stdin
        return {**reply, "printed": self.console.take()}

    def watch(self, frame: FrameType, _event: str, _argument: Any) -> Any:
        """Python calls this before each line of the solution. It needs no thread or signal, so
        it works in a browser too."""
        if frame.f_code.co_filename != self.FILE:
            return None
        if time.monotonic() > self.deadline:
            raise Interruption("time", too_slow(self.seconds))
        return self.watch

    def load(self, function: str) -> None:
        self.function = None
        tree = ast.parse(self.source, self.FILE)
        if is_blank(tree, function):
            raise Interruption("not started", f"The function {function} has no code yet.")
        module = sys.modules["solution"] = ModuleType("solution")
        exec(compile(tree, self.FILE, "exec", dont_inherit=True), vars(module))
        self.function = getattr(module, function, None)
        if self.function is None:
            raise Interruption("not started", f"There is no function named {function}.")
        self.console.take()

    def answer(self, function: str, arguments: Arguments) -> Reply:
        value = self.function(*(each[:] if isinstance(each, list) else each for each in arguments))
        if isinstance(value, Iterable) and not isinstance(value, (tuple, str, dict)):
            value = drained(value)
        reply = {"value": plain(value)}
        reply["text"] = repr(reply["value"])
        if isinstance(value, (list, tuple)) and function == "pointer_children":
            reply["shares"] = [holds(child, arguments[0][-1]) for child in value]
        return reply

    def failure(self, error: BaseException) -> Reply:
        kind, message = described(error)
        reply: Reply = {"mistake": kind, "message": message, "loading": self.function is None}
        frames = traceback.walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == self.FILE]
        if isinstance(error, SyntaxError) and error.filename == self.FILE:
            lines = [error.lineno or 0]
        if isinstance(error, RecursionError):
            lines = lines[:-1]  # the last call had not begun
        if lines and lines[-1]:
            code = "".join(self.source.split("\n")[lines[-1] - 1 : lines[-1]])
            reply.update(line=lines[-1], code=clipped(code.strip()))
        return reply


class ChildProcess:
    """A process with limits on its time, its memory and its output."""

    def __init__(self, command: Sequence[str], seconds: float) -> None:
        pipe = subprocess.PIPE
        self.process: Any = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
        )
        with suppress(ImportError, AttributeError, OSError, ValueError):  # only Linux has this
            import resource

            resource.prlimit(self.process.pid, resource.RLIMIT_DATA, (MEMORY, MEMORY))
        self.seconds, self.errors = seconds, Console()
        streams = (self.process.stderr, self.errors)
        self.copying = threading.Thread(target=shutil.copyfileobj, args=streams, daemon=True)
        self.copying.start()

    def ask(self, text: str, *, last: bool = False) -> str:
        """Send text, and read one line back, or with `last` all that it writes."""
        timer = threading.Timer(self.seconds, self.kill)
        start = time.monotonic()
        timer.start()
        try:
            with suppress(OSError):  # it has ended without reading
                self.process.stdin.write(text.encode())
                self.process.stdin.close() if last else self.process.stdin.flush()
            read = self.process.stdout.read if last else self.process.stdout.readline
            output: bytes = read(MOST_OUTPUT)
            if len(output) == MOST_OUTPUT:
                raise Mistake("ended", "Your code wrote over 1 MB, and was stopped.")
            has_ended = last or not output.endswith(b"\n")
            status = self.process.wait() if has_ended else 0
        finally:
            timer.cancel()
        if status and time.monotonic() - start >= self.seconds:
            raise Mistake("time", too_slow(self.seconds))
        if status or (has_ended and not last):
            raise Mistake("ended", f"Your code crashed or ended early, with exit status {status}.")
        return output.decode(errors="replace")

    def kill(self) -> None:
        with suppress(AttributeError, OSError):  # Windows has no process groups
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.kill()

    def close(self) -> None:
        self.kill()
        self.process.wait()
        self.copying.join(1)
        for stream in (self.process.stdin, self.process.stdout):
            with suppress(OSError):
                stream.close()


class SolutionFile:
    """Runs a Python file in a child process, which sees the inputs and never a verdict."""

    def __init__(self, path: Path, seconds: float = SECONDS) -> None:
        command = [sys.executable, "-B", __file__, "--serve", str(path), str(seconds)]
        self.child = ChildProcess(command, 2 * seconds)
        self.close = self.child.close

    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        try:
            reply: Reply = json.loads(self.child.ask(f"{(function, arguments, fresh)}\n"))
        except Mistake as mistake:
            return {**mistake.fields, "printed": self.child.errors.take()}
        return reply


def serve(path: Path, seconds: float) -> None:
    """The child process of a SolutionFile: a line in for each call, and a line out."""
    requests, replies = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.path.append(str(path.resolve().parent))  # for the student's other files
    content = path.read_bytes()
    encoding = "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    solution = Solution(io.TextIOWrapper(io.BytesIO(content), encoding, "replace").read(), seconds)
    for request in requests:
        print(json.dumps(solution.call(*ast.literal_eval(request))), file=replies, flush=True)


class Program(NamedTuple):
    """Runs a program in any language, once for each input."""

    command: Sequence[str]
    seconds: float = SECONDS

    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        with closing(ChildProcess(self.command, 2 * self.seconds)) as child:
            try:
                output = child.ask(program_input(*arguments), last=True)
                rows = [read_row(line) for line in output.splitlines() if line.strip()]
                reply: Reply = {"value": rows, "text": output}
            except Mistake as mistake:
                reply = mistake.fields
        return {**reply, "printed": child.errors.take()}


def program_input(numbers: Sequence[int], k: int) -> str:
    return f"{len(numbers)} {k}\n{' '.join(map(str, numbers))}\n"


def read_row(line: str) -> tuple[int, list[int]]:
    try:
        total, *members = map(int, clipped(line, 2000).split())
    except ValueError:
        advice = "Write the sum and then the members, like 10 3 7, and all else to standard error."
        raise Mistake("shape", f"Your program wrote {clipped(line, 60)!r}. {advice}") from None
    return total, members


def check_file(
    path: Path, names: Iterable[str] = TASKS, seed: int = 0, seconds: float = SECONDS
) -> list[Result]:
    """Each task has a process of its own, so that none can spoil another."""
    results = []
    for name in names:
        with closing(SolutionFile(path, seconds)) as runner:
            results.append(check_task(name, runner, seed))
    return results


def all_passed(results: Sequence[Result]) -> bool:
    """Whether something passed and nothing failed."""
    return {result["status"] for result in results} - {"not started"} == {"passed"}


# The command.


def result_text(result: Result) -> str:
    lines = [f"{result['task']}: {result['status']}"]
    lines += textwrap.wrap(result["message"], 96, break_on_hyphens=False)
    if "line" in result:
        lines.append(f"line {result['line']}:".ljust(10) + result["code"])
    for key in ("call", "input", "expected", "got", "printed"):
        if result.get(key):
            lines.append(f"{key}:".ljust(10) + "\n            ".join(result[key].splitlines()[:20]))
    text = "\n  ".join(lines)
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


def add_arguments(parser: argparse.ArgumentParser, what: str = "your Python file") -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("file", nargs="?", type=Path, metavar="FILE", help=what)
    source.add_argument(
        "--run", dest="program", metavar="COMMAND", help='a program in any language, as "./a.out"'
    )
    parser.add_argument("--task", choices=list(TASKS), help="check this task alone")
    parser.add_argument("--seed", type=int, default=0, help="choose other random inputs")
    parser.add_argument("--json", action="store_true", help="write the results as JSON")


def check_program(command: str, name: str, seed: int) -> Result:
    words = [word.strip('"') for word in shlex.split(command, posix=os.name != "nt")]
    result = check_task(name, Program(words or [""]), seed)
    if "call" in result:  # show it as the program read it
        arguments = ast.literal_eval(result.pop("call").partition("(")[2][:-1])
        result["input"] = program_input(*arguments)
    return result


def run(parser: argparse.ArgumentParser, options: argparse.Namespace) -> int:
    """Check and report. The exit status is 0 for a pass, 1 for a failure and 2 for bad usage."""
    if options.file is None and options.task not in RANKINGS:
        parser.error("--run needs --task top-k or --task signs.")
    try:
        if options.file is None:
            results = [check_program(options.program, options.task, options.seed)]
        else:
            options.file.open("rb").close()
            results = check_file(
                options.file, [options.task] if options.task else TASKS, options.seed
            )
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", error)
        if options.file is None:
            parser.error(f'Cannot run {options.program!r}: {reason}. Name a program, as "./a.out".')
        parser.error(f"Cannot read {str(options.file)!r}: {reason}. Name a file, as solution.py.")
    passed = all_passed(results)
    text = "\n".join(map(result_text, results))
    if options.json:
        text = json.dumps({"version": 1, "passed": passed, "tasks": results})
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "replace").decode(encoding))
    return 0 if passed else 1


if __name__ == "__main__":
    if sys.argv[1:2] == ["--serve"]:
        serve(Path(sys.argv[2]), float(sys.argv[3]))
    else:
        command_line = argparse.ArgumentParser(description="Check your answers to the tasks.")
        add_arguments(command_line)
        sys.exit(run(command_line, command_line.parse_args()))
