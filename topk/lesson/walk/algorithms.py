"""The five algorithms as rows of data: how to start each, and its pseudocode in our words."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import networkx as nx

from topk.draw.labels import band_name
from topk.lesson.walk.recorder import RecordingHeap, RecordingSet
from topk.model import on_demand, pointers
from topk.model.dag import build_dag
from topk.model.eppstein import eppstein
from topk.model.explicit import algorithm_1, local
from topk.model.heap import Heap, TieBreak, newest_first, oldest_first, parents_first
from topk.model.stages import MANDATORY_STATIC, STAGES, Stage
from topk.model.subsets import Number, Numbers

ChildRule = Callable[[Any, Numbers], Any]
TIE_BREAKS: dict[str, TieBreak] = {
    "parents-first": parents_first,
    "oldest-first": oldest_first,
    "newest-first": newest_first,
}


@dataclass(frozen=True)
class Walk:
    """What to run. Each algorithm reads only the fields that it has a use for."""

    algorithm: str
    k: int
    stage: str = "final"
    size: int | None = None
    prune: bool = False
    ties: str = "parents-first"

    @property
    def has_seen_set(self) -> bool:
        """T is needed wherever a node may have two parents; Algorithm 1 always keeps it."""
        tangled_band = STAGES[self.stage].static is not MANDATORY_STATIC
        return self.algorithm == "algorithm-1" or (self.algorithm == "local" and tangled_band)

    @property
    def rules(self) -> Sequence[ChildRule]:
        """What makes a node's children, for an algorithm that builds no graph."""
        rules = ALGORITHMS[self.algorithm].rules
        return rules if self.size is None else rules[: len(pointers.STATIC_RULES)]

    @property
    def title(self) -> str:
        algorithm = ALGORITHMS[self.algorithm]
        band = f" on {band_name(self.size)}" if self.size else ""
        stage = f", {STAGES[self.stage].title.lower()} stage" if algorithm.stages else ""
        return algorithm.title + band + stage + (", pruned" if self.prune else "")


class Line(NamedTuple):
    tag: str  # by which a step lights it
    depth: int
    text: str


class Algorithm(NamedTuple):
    title: str
    summary: str
    start: Callable[[Walk, Sequence[Number], Heap[Any]], Iterator[Any]]
    stages: tuple[str, ...] = ()  # those it can be run on, if there is a choice
    rules: Sequence[ChildRule] = ()


@lru_cache(maxsize=64)
def built_dag(n: int, stage: Stage, size: int | None = None) -> nx.DiGraph:
    return build_dag(n, stage.name, size)


def _start_explicit(walk: Walk, numbers: Sequence[Number], heap: Heap[Any]) -> Iterator[Any]:
    if walk.size and not walk.has_seen_set:
        return local(numbers, walk.size, walk.k, heap=heap)
    graph = built_dag(len(numbers), STAGES[walk.stage], walk.size)
    seen = RecordingSet(heap) if isinstance(heap, RecordingHeap) else None
    return algorithm_1(numbers, graph, walk.k, heap=heap, seen=seen)


ALGORITHMS = {
    "local": Algorithm(
        "Local heap",
        "Ranks the subsets of one size by walking one band. Whatever is not yet reported is in "
        "the heap or below something in it, so the heap's smallest is always next.",
        _start_explicit,
        stages=tuple(name for name, stage in STAGES.items() if not stage.connected),
    ),
    "algorithm-1": Algorithm(
        "Algorithm 1",
        "Walks a graph G that was built beforehand. No child costs less than its parent, so the "
        "heap's smallest is always next. A node with several parents is reached several times; "
        "the set T lists what is in the heap, so that such a duplicate is turned away.",
        _start_explicit,
        stages=tuple(name for name, stage in STAGES.items() if stage.connected),
    ),
    "algorithm-2": Algorithm(
        "Algorithm 2",
        "Walks the final tree without building it: a node carries its bits and three pointers, "
        "which tell at once what children it has. Pruning throws away heap entries that can no "
        "longer be among the k best.",
        lambda walk, numbers, heap: on_demand.algorithm_2(
            numbers, walk.k, prune=walk.prune, heap=heap
        ),
        rules=on_demand.RULES,
    ),
    "pointers": Algorithm(
        "Four pointers",
        "The pointer algorithm: Algorithm 2 without the bits, which are drawn here only for you. "
        "A fourth pointer tells whether the place after p1 is free, so a child costs the same "
        "however large n is.",
        lambda walk, numbers, heap: pointers.pointers(numbers, walk.k, size=walk.size, heap=heap),
        rules=pointers.RULES,
    ),
    "eppstein": Algorithm(
        "Eppstein’s method",
        "The paper's baseline, on another tree: move the last 1 a step right, or put a new 1 just "
        "after it. Every node has two children until the last position is reached, so the heap "
        "grows at nearly every extraction.",
        lambda walk, numbers, heap: eppstein(numbers, walk.k, heap=heap),
    ),
}


def pseudocode(walk: Walk) -> list[Line]:
    seen = walk.has_seen_set
    lines = [
        Line("start", 0, "put the root in the heap" + (" and in T" if seen else "")),
        Line("done", 0, "repeat k times, or until the heap is empty:"),
        Line("extract", 1, "extract the smallest, report it" + (", strike it from T" * seen)),
    ]
    if walk.rules:
        free = "p4 ≠ p1+1" if walk.algorithm == "pointers" else "bit p1+1 is 0"
        lines += [
            Line("static_type_1", 1, f"if 1 < p1 < n and {free}: insert p1 moved right"),
            Line("static_type_2", 1, "if 0 < p2 < n: insert p2 moved right"),
            Line("incremental", 1, "if the 1s fill 2…size+1: insert it with position 1"),
        ][: len(walk.rules)]
    elif walk.algorithm == "eppstein":
        lines += [
            Line("leaf", 1, "if its last 1 is not at position n:"),
            Line("static", 2, "insert it with that 1 moved right"),
            Line("incremental", 2, "insert it with a new 1 after that one"),
        ]
    else:
        lines.append(Line("leaf", 1, "for each of its children in the graph:"))
        if seen:
            lines.append(Line("duplicate", 2, "if the child is in T: skip it"))
        insert = "else: put it in the heap and in T" if seen else "put the child in the heap"
        lines.append(Line("insert", 2, insert))
    if walk.prune:
        lines.append(Line("prune", 1, "while the heap exceeds the reports left: drop its largest"))
    return lines
