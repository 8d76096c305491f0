"""The registry of algorithms. All that the app knows about one is its row in ALGORITHMS."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from topk.draw.labels import band_name
from topk.lesson.walk.recorder import RecordingHeap
from topk.lesson.walk.rules import RULES_ON_BITS, RULES_ON_POINTERS, ChildRule
from topk.lesson.walk.step import Line
from topk.model.dag import built_dag
from topk.model.edges import Edge, stage_edges
from topk.model.eppstein import eppstein, eppstein_children
from topk.model.explicit import algorithm_1, local
from topk.model.heap import TIE_BREAKS, Heap
from topk.model.measuring.counting import CountingSet
from topk.model.on_demand import algorithm_2
from topk.model.pointers import pointers
from topk.model.stages import MANDATORY_STATIC, STAGES, Stage
from topk.model.subsets import Number, all_subsets, one_based
from topk.model.trees.rules import PAPER, ParentRule, walk_rule


@dataclass(frozen=True)
class Walk:
    """What to run. Each algorithm reads only the fields that it has a use for."""

    algorithm: str
    k: int
    stage: str = "final"
    size: int | None = None
    prune: bool = False
    ties: str = "parents-first"
    parent_rule: ParentRule = PAPER

    def __post_init__(self) -> None:
        _require_known("algorithm", self.algorithm, ALGORITHMS)
        _require_known("stage", self.stage, STAGES)
        _require_known("order of ties", self.ties, TIE_BREAKS)

    @property
    def method(self) -> "Algorithm":
        """Its algorithm's row."""
        return ALGORITHMS[self.algorithm]

    @property
    def has_seen_set(self) -> bool:
        """Whether it keeps T, the set that catches duplicates."""
        return self.method.keeps_seen_set(STAGES[self.stage])

    @property
    def rules(self) -> Sequence[ChildRule]:
        """The pointer rules that apply. A walk of one band has no incremental children."""
        return [rule for rule in self.method.rules if self.size is None or rule.kind == "static"]

    @property
    def title(self) -> str:
        title = self.method.title
        if self.method.takes_rule:
            title += f" {', '.join(self.parent_rule.moves)}"
        if self.size:
            title += f" on {band_name(self.size)}"
        if self.method.stages:
            title += f", {STAGES[self.stage].title.lower()} stage"
        if self.prune:
            title += ", pruned"
        return title

    def edges(self, numbers: Sequence[Number]) -> Iterable[Edge]:
        """Of the graph that it walks. Only a parent rule's can depend on the numbers."""
        return self.method.edges(self, numbers)


@dataclass(frozen=True)
class Algorithm:
    title: str
    summary: str
    start: Callable[[Walk, Sequence[Number], Heap[Any]], Iterator[Any]]
    edges: Callable[[Walk, Sequence[Number]], Iterable[Edge]]  # of the graph that it walks
    chapter: int  # of the guide, which explains it
    stages: tuple[str, ...] = ()  # those whose graph it can be given; none if it needs no graph
    rules: Sequence[ChildRule] = ()  # if its nodes have pointers
    child_lines: Sequence[Line] = ()  # its own pseudocode, tagged leaf, static and incremental
    keeps_seen_set: Callable[[Stage], bool] = lambda stage: False
    one_band: bool = False  # whether it ranks only the subsets of one size
    can_prune: bool = False
    drawn_solid: bool = False  # whether its graph is drawn in full though it has no stages
    hidden_panels: tuple[str, ...] = ()  # of the player, until the visitor chooses
    takes_rule: bool = False  # whether it walks the tree of `Walk.parent_rule`


def _require_known(what: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise ValueError(f"unknown {what} {name!r}; choose one of {', '.join(known)}")


def _start_on_graph(walk: Walk, numbers: Sequence[Number], heap: Heap[Any]) -> Iterator[Any]:
    if walk.size and not walk.has_seen_set:
        return local(numbers, walk.size, walk.k, heap=heap)
    graph = built_dag(len(numbers), STAGES[walk.stage], walk.size)
    seen = CountingSet(heap.record_duplicate) if isinstance(heap, RecordingHeap) else None
    return algorithm_1(numbers, graph, walk.k, heap=heap, seen=seen)


def _edges_of_stage(walk: Walk, numbers: Sequence[Number]) -> Iterable[Edge]:
    return stage_edges(len(numbers), STAGES[walk.stage], walk.size)


def _edges_of_final_tree(walk: Walk, numbers: Sequence[Number]) -> Iterable[Edge]:
    return stage_edges(len(numbers), STAGES["final"], walk.size)


def _edges_of_eppstein(walk: Walk, numbers: Sequence[Number]) -> Iterable[Edge]:
    n = len(numbers)
    return [(parent, child) for parent in all_subsets(n) for child in eppstein_children(parent, n)]


ALGORITHMS = {
    "tree": Algorithm(
        title="Plain walk",
        summary="Every subset but the root has one parent, and no child has a smaller sum than its "
        "parent. So the heap’s smallest is always next: report it, and put its children in the "
        "heap.",
        start=lambda walk, numbers, heap: walk_rule(numbers, PAPER, walk.k, heap=heap),
        edges=_edges_of_final_tree,
        chapter=2,
        drawn_solid=True,
        hidden_panels=("counters", "node", "code"),
    ),
    "local": Algorithm(
        title="Local heap",
        summary="Ranks the subsets of one size by walking one band. Every subset not yet reported "
        "is in the heap or descends from one that is, so the heap’s smallest is always next.",
        start=_start_on_graph,
        edges=_edges_of_stage,
        chapter=3,
        stages=tuple(name for name, stage in STAGES.items() if not stage.connected),
        keeps_seen_set=lambda stage: stage.static is not MANDATORY_STATIC,
        one_band=True,
    ),
    "algorithm-1": Algorithm(
        title="Algorithm 1",
        summary="Walks a graph that was built beforehand. No child has a smaller sum than its "
        "parent, so the heap’s smallest is always next. A node with several parents is reached "
        "several times, and each time after the first is a duplicate. To catch these, the set T "
        "lists what is in the heap. The paper also drops all but the k cheapest entries, which "
        "this walk keeps.",
        start=_start_on_graph,
        edges=_edges_of_stage,
        chapter=4,
        stages=tuple(name for name, stage in STAGES.items() if stage.connected),
        keeps_seen_set=lambda stage: True,
    ),
    "algorithm-2": Algorithm(
        title="Algorithm 2",
        summary="Walks the final tree, in which each node has one parent, without building it. A "
        "node stores its bits and three pointers, which tell what children it has. Pruning "
        "removes heap entries that can no longer be among the k smallest.",
        start=lambda walk, numbers, heap: algorithm_2(numbers, walk.k, prune=walk.prune, heap=heap),
        edges=_edges_of_final_tree,
        chapter=5,
        rules=RULES_ON_BITS,
        can_prune=True,
    ),
    "pointers": Algorithm(
        title="Four pointers",
        summary="Walks the final tree, in which each node has one parent, and stores no bits: "
        "here they only name the nodes. A subset is positions 1 to p2, then p1, then its tail, a "
        "linked list of the later positions. A child that keeps its parent’s tail points to the "
        "same cells, so it takes the same time to make however large n is.",
        start=lambda walk, numbers, heap: pointers(numbers, walk.k, size=walk.size, heap=heap),
        edges=_edges_of_final_tree,
        chapter=5,
        rules=RULES_ON_POINTERS,
    ),
    "eppstein": Algorithm(
        title="Eppstein’s method",
        summary="The earlier method that the paper compares itself with. It walks another tree "
        "over the same subsets: move the last 1 one place right, or put a new 1 just after it. "
        "Every node without the last position has two children, so the heap grows at nearly "
        "every extraction.",
        start=lambda walk, numbers, heap: eppstein(numbers, walk.k, heap=heap),
        edges=_edges_of_eppstein,
        chapter=7,
        child_lines=(
            Line("leaf", 1, "if its last 1 is not at position n:"),
            Line("static", 2, "insert it with that 1 moved right"),
            Line("incremental", 2, "insert it with a new 1 after that one"),
        ),
    ),
    "rule": Algorithm(
        title="Parent rule",
        summary="Walks the tree that a rule for finding parents makes. A subset to which no path "
        "leads from the root is cut off, and is never reported.",
        start=lambda walk, numbers, heap: walk_rule(numbers, walk.parent_rule, walk.k, heap=heap),
        edges=lambda walk, numbers: walk.parent_rule.edges(one_based(numbers)),
        takes_rule=True,
        chapter=4,
        drawn_solid=True,
    ),
}


def rivals_of(walk: Walk) -> dict[str, Walk]:
    """The walks that rank the same subsets, by stage if they have one and else by algorithm."""
    rivals: dict[str, Walk] = {}
    for name, algorithm in ALGORITHMS.items():
        if algorithm.one_band != walk.method.one_band:
            continue
        for stage in algorithm.stages:
            rivals.setdefault(stage, Walk(name, walk.k, stage, walk.size))
        if not algorithm.stages:
            rivals[name] = Walk(name, walk.k, size=walk.size, parent_rule=walk.parent_rule)
    return rivals


def pseudocode(walk: Walk) -> list[Line]:
    start, extract = "put the root in the heap", "extract the smallest, report it"
    if walk.has_seen_set:
        start += " and in the set T"
        extract += ", remove it from T"
    lines = [
        Line("start", 0, start),
        Line("done", 0, "repeat k times, or until the heap is empty:"),
        Line("extract", 1, extract),
        *_child_lines(walk),
    ]
    if walk.prune:
        lines.append(Line("prune", 1, "while the heap exceeds the reports left: drop its largest"))
    return lines


def _child_lines(walk: Walk) -> Sequence[Line]:
    if walk.rules:
        return [Line(rule.tag, 1, rule.pseudocode) for rule in walk.rules]
    if walk.method.child_lines:
        return walk.method.child_lines
    loop = Line("leaf", 1, "for each of its children:")
    if walk.has_seen_set:
        return [
            loop,
            Line("duplicate", 2, "if the child is in T: skip this duplicate"),
            Line("insert", 2, "else: put it in the heap and in T"),
        ]
    return [loop, Line("insert", 2, "put the child in the heap")]
