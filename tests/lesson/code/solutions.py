"""Right answers in many styles, and wrong ones with the mistakes that students make."""

# ruff: noqa: E501

import re

from topk.lesson.chapters import chapter_file
from topk.lesson.coding_tasks import MODEL_ANSWERS

MODEL = MODEL_ANSWERS.read_text(encoding="utf-8")


def listing(chapter):
    text = chapter_file(chapter).read_text(encoding="utf-8")
    return re.search(r"```python\n(.*?)```", text, re.S)[1]


def changed(old, new, source=MODEL):
    """The source with the first `old` replaced."""
    assert old in source
    return source.replace(old, new, 1)


EPPSTEIN = """
import heapq
def top_k(numbers, k):
    numbers.sort()
    heap = [(numbers[0], 0, [numbers[0]])] if numbers else []
    for _ in range(min(k, 2 ** len(numbers) - 1)):
        total, last, members = heapq.heappop(heap)
        print(total, heap)
        yield [total, members[::-1]]
        if last + 1 < len(numbers):
            x = numbers[last + 1]
            heapq.heappush(heap, (total + x, last + 1, members + [x]))
            heapq.heappush(heap, (total + x - numbers[last], last + 1, members[:-1] + [x]))
"""
MERGING = """
def top_k(numbers, k):
    best = []
    for x in numbers:
        best = sorted(best + [(float(x), (x,))] + [(s + x, m + (x,)) for s, m in best])[:k]
    return tuple(best)
top_k_signed = top_k
"""
WITH_TAILS = (
    MODEL
    + """
def top_k(numbers, k):
    r = [None, *sorted(numbers)]
    nodes, heap = [(r[1], 1, 0, 1, 1, 0, None)] if numbers else [], []
    for _ in range(min(k, 2 ** len(numbers) - 1)):
        for node in nodes:
            heappush(heap, (node[0], -node[2], node))
        node = heappop(heap)[-1]
        members, cell = r[1 : node[3] + 1], node[2] and (node[2], node[6])
        while cell:
            members, cell = [*members, r[cell[0]]], cell[1]
        yield node[0], members
        nodes = pointer_children(node, r)
"""
)
ALL_SUBSETS = """
from itertools import combinations
def top_k(numbers, k):
    every = [(sum(c), c) for m in range(len(numbers)) for c in combinations(numbers, m + 1)]
    return sorted(every)[:k]
"""

RIGHT = {
    "chapter 4's children": ("children", listing(4)),
    "chapter 4's top_k": ("top-k", listing(4)),
    "chapter 9's pair_children": ("pairs", listing(9)),
    "chapter 6's pointer_children": ("pointers", listing(6)),
    "chapter 6's top_k": ("top-k", listing(6)),
    "pointers, with another order of ties": ("top-k", WITH_TAILS),
    "another tree, printing, sorting in place": ("top-k", EPPSTEIN),
    "no tree, floats": ("top-k", MERGING),
    "signs with no tree": ("signs", MERGING),
    "a dataclass, a seen set, a main block": (
        "top-k",
        """
from __future__ import annotations
import sys
from dataclasses import dataclass, field
from queue import PriorityQueue
sys.stdout.reconfigure(encoding="utf-8")
@dataclass(order=True)
class Entry:
    total: int
    chosen: frozenset[int] = field(compare=False)
def top_k(numbers, k):
    queue, seen = PriorityQueue(), set()
    entry = Entry(0, frozenset())
    for _ in range(k):
        for i, x in enumerate(numbers):
            if i not in entry.chosen and entry.chosen | {i} not in seen:
                seen.add(entry.chosen | {i})
                queue.put(Entry(entry.total + x, entry.chosen | {i}))
        if queue.empty():
            return
        entry = queue.get()
        yield entry.total, map(numbers.__getitem__, list(entry.chosen))
if __name__ == "__main__":
    input()
""",
    ),
    "bit strings, lists": (
        "parent",
        """
def parent(subset):
    bits = "".join("01"[p in subset] for p in range(1, max(subset) + 1))
    bits = bits.replace("01", "10", 1) if "01" in bits else "0" + bits[1:]
    return [p + 1 for p, bit in enumerate(bits) if bit == "1"] or None
""",
    ),
    "the parent rule backwards, as a set": (
        "children",
        MODEL
        + """
def children(subset, n):
    near = [{*subset, 1}] + [{*subset, p + 1} - {p} for p in subset if p < n]
    return {child for child in map(tuple, map(sorted, near)) if parent(child) == subset}
""",
    ),
    "named tuples, in reverse": (
        "pointers",
        changed("def pointer_children", "def moves")
        + """
from collections import namedtuple
Node = namedtuple("Node", "sum size p1 p2 p3 p4 tail")
def pointer_children(node, r):
    return map(Node._make, reversed(list(moves(node, r))))
""",
    ),
    "a list as the new cell": ("pointers", changed("(p1, tail) if p1", "[p1, tail] if p1")),
}

_COPY = "\ndef copy(tail):\n    return tail and (tail[0], copy(tail[1]))\n"
_SUM = "(sum(r[position] for position in child), child)"

# The task, the source, the kind of mistake, the smallest call that shows it, words of the message.
WRONG = [
    ("parent", changed("subset[1:] or None", "subset[1:]"), "parent", "((1,))", "is None"),
    ("parent", changed("subset[1:] or", "subset[:-1] or"), "parent", "((1, 2))", "first 1"),
    ("parent", changed("position != index + 1", "position != index"), "parent", "((1,))", "root"),
    ("parent", "def parent(s):\n return (s[0] - 1) or None", "shape", "((2,))", "comma"),
    ("children", changed("position < n", "True"), "position", "((1,), 1)", "past the last"),
    ("children", changed("if may_move and", "if"), "extra", "((2, 3), 4)", "no child of"),
    ("children", changed(" and position + 1 not in subset", ""), "position", "((2, 3), 3)", "0"),
    ("children", changed("found.append((1, *subset))", "pass"), "missing", "((2,), 2)", "root"),
    ("children", changed("return found", "return found * 2"), "twice", "((1,), 2)", "(2,) came"),
    ("children", changed("return found", "return found or None"), "shape", "((1,), 1)", "[]"),
    ("top-k", changed("*sorted(numbers)]", "*numbers]"), "unsorted", "([7, 3], 2)", "not sorted"),
    ("top-k", changed("heap and len", "len"), "large-k", "([3], 2)", "larger than the number"),
    ("top-k", changed("if may_move and", "if"), "twice", "([3, 7, 12, 14], 10)", "came twice"),
    ("top-k", changed("found.append((1, *subset))", "pass"), "missing", "([3, 7], 3)", "[3, 7]"),
    ("top-k", changed(_SUM, "(total + r[child[-1]], child)"), "sum", "([3, 7], 2)", "adds up"),
    ("top-k", changed("heappop(heap)", "heap.pop()"), "late", "([3, 7, 12], ", "too late"),
    ("top-k", changed("len(found) < k", "len(found) <= k"), "too-many", "([3, 7], 1)", "Stop"),
    ("top-k", changed("[r[position] for position in subset]", "subset"), "members", "([3], 1)", ""),
    ("top-k", changed("found = []\n    while", "found = [(0, [])]\n    while"), "empty", "", ""),
    ("top-k", changed(" if numbers else []", ""), "nothing", "([], 1)", "no numbers"),
    ("top-k", changed("numbers.sort()", "numbers[:] = sorted({*numbers})", EPPSTEIN), "missing", "([2, 2], 2)", "never listed"),
    ("top-k", changed("numbers.sort()", "numbers = sorted(numbers)[:20]", EPPSTEIN), "missing", "", "never listed"),
    ("top-k", changed("found.append((1, *subset))", "found += [(1, *subset)] * (len(subset) < 10)"), "missing", "", "never listed"),
    ("top-k", changed("-node[2]", "node[6]", WITH_TAILS), "ties", "", "two tails"),
    ("top-k", changed("-node[2]", "object()", WITH_TAILS), "ties", "", "two nodes"),
    ("top-k", changed("k):\n    best = []", "k, best=[]):", MERGING).replace("best = ", "best[:] = "), "state", "", "default argument"),
    ("pointers", changed("max(p3, p2 + 1), p1,", "max(p3, p2 + 1), p4,"), "p4", "", '"Move p2" from (1, 3) (bits 101)'),
    ("pointers", changed("max(p3, p1 + 1)", "p3"), "p3", "", '"Move p1" from (2,) (bits 010)'),
    ("pointers", changed("p1 + 1), p4, tail", "p1 + 1), p4, copy(tail)") + _COPY, "copied", "", "Move p1"),
    ("pointers", changed("(p1, tail) if", "(p1, copy(tail)) if") + _COPY, "copied", "", "Move p2"),
    ("pointers", changed("(p1, tail) if p1 else None", "(p1, tail)"), "tail", "", "must be None"),
    ("pointers", changed(" and p4 != p1 + 1", ""), "extra", "", '"Move p1" from (2, 3) (bits 011)'),
    ("pointers", changed("p1 == 2 and", "p1 == 3 and"), "missing", "", "Add position 1"),
    ("signs", MODEL + "\ntop_k_signed = top_k", "late", "", "only with a negative"),
    ("signs", changed("if members:", "if True:"), "empty", "", "empty subset"),
    ("signs", changed(", key=abs", ""), "late", "", "only with a negative"),
]  # fmt: skip
