"""Measuring the time and space of a running algorithm. A meter watches, and changes nothing."""

import inspect
import sys
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from types import FrameType
from typing import Any

import networkx as nx

from topk.model.heap import Heap, oldest_first

SPACE_SAMPLES = 15  # in one run


def most_cells_held(run: Iterator[object], n: int, k: int) -> int:
    """The most that a run's variables hold, sampled at evenly spaced reports."""
    every = max(1, k // SPACE_SAMPLES)
    return max(cells_in(run, n, set()) for q, _ in enumerate(run, 1) if q % every == 0)


def cells_in(thing: object, n: int, visited: set[int]) -> int:
    """A cell is a number or a bit. A subset takes n bits, as in the paper, and G is not counted.

    >>> cells_in([7, "0110", {(2, 3)}], 4, set())
    9
    """
    if isinstance(thing, str):
        return len(thing)
    if isinstance(thing, tuple):
        if all(isinstance(part, int) for part in thing):
            return max(n, len(thing))
        return sum(cells_in(part, n, visited) for part in thing)
    parts = _parts_of(thing)
    if parts is None:
        return 1
    if id(thing) in visited:  # two variables may name one heap or set
        return 0
    visited.add(id(thing))
    return sum(cells_in(part, n, visited) for part in parts)


def _parts_of(thing: object) -> Collection[object] | None:
    if isinstance(thing, nx.DiGraph):
        return ()
    if inspect.isgenerator(thing):
        return inspect.getgeneratorlocals(thing).values()
    if isinstance(thing, Heap):
        return vars(thing).values()
    if isinstance(thing, Mapping):
        return [*thing.keys(), *thing.values()]
    return thing if isinstance(thing, Collection) else None


class MeteredHeap(Heap[Any]):
    """Counts steps: lines of Python, comparisons in the heap, and cells written into new nodes.

    Lines alone would not do, because one line can copy n bits or reorder the heap.
    """

    def __init__(self) -> None:
        super().__init__(oldest_first)
        self.steps = 0

    @contextmanager
    def counting_lines(self) -> Iterator[None]:
        """Count the lines that this thread runs, other than the meter's own."""

        def trace(frame: FrameType, event: str, _: object) -> Any:
            if frame.f_globals is globals():
                return None
            if event == "line":
                self.steps += 1
            return trace

        earlier = sys.gettrace()  # a debugger's, perhaps
        sys.settrace(trace)
        try:
            yield
        finally:
            sys.settrace(earlier)

    def _push(self, entry: tuple[Any, Any, Any]) -> None:
        total, tie, node = entry
        self.steps += sum(len(field) if isinstance(field, str) else 1 for field in node)
        super()._push((_MeteredSum(total, self), tie, node))


class _MeteredSum:
    def __init__(self, total: int, heap: MeteredHeap) -> None:
        self.total = total
        self.heap = heap

    def __lt__(self, other: "_MeteredSum") -> bool:
        self.heap.steps += 1
        return self.total < other.total
