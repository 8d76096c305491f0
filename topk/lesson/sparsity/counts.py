"""How many edges each stage has, and what having fewer does to a query."""

from array import array
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from topk.model.dag import build_dag
from topk.model.edges import Edge, stage_edges
from topk.model.eppstein import eppstein, eppstein_children
from topk.model.explicit import algorithm_1
from topk.model.heap import Heap, oldest_first, parents_first
from topk.model.measuring.counting import Algorithm, Ledger, Round
from topk.model.measuring.random_numbers import TABLE_2_N, random_numbers
from topk.model.pointers import PointerNode, pointers
from topk.model.stages import STAGES, Stage
from topk.model.subsets import Subset, all_subsets

MAX_N = 64
LARGEST_COUNTED = 10  # beyond it, edges come from the stages' formulas
OURS, THEIRS = "Final DAG", "Eppstein’s tree"  # the names that `tree_run` takes
TREES: dict[str, Algorithm] = {OURS: pointers, THEIRS: eppstein}
TREE_TITLES = {OURS: "Final tree", THEIRS: "Eppstein’s tree"}
LARGEST_QUERY = 10_000


def node_count(n: int) -> int:
    return (1 << n) - 1


def fewest_edges(n: int) -> int:
    """A connected graph needs an edge into every node but one."""
    return node_count(n) - 1


def edge_count(stage: Stage, n: int) -> int:
    return len(stage_edges(n, stage)) if n <= LARGEST_COUNTED else stage.edge_count(n)


def densest_stage(n: int) -> Stage:
    return max(STAGES.values(), key=lambda stage: edge_count(stage, n))


def compared(n: int) -> tuple[str, str]:
    """The titles of the two stages that the charts' titles speak of."""
    return densest_stage(n).title, STAGES["final"].title


def degree_counts(stage: Stage, n: int, *, parents: bool) -> Counter[int]:
    """How many nodes have each number of parents, or of children."""
    degrees = Counter(child if parents else parent for parent, child in stage_edges(n, stage))
    return Counter(degrees[node] for node in all_subsets(n))


@lru_cache(maxsize=64)
def work_at(stage: Stage, n: int) -> list[Round]:
    """From the first subset to the last, on seeded random numbers."""
    heap = Ledger(parents_first)
    if stage is STAGES["final"]:  # a tree needs no set T
        return heap.follow(pointers(random_numbers(n), heap=heap))
    graph = build_dag(n, stage.name)
    return heap.follow(algorithm_1(random_numbers(n), graph, heap=heap, seen=heap.seen))


class TreeRun(NamedTuple):
    """A summary of one query on one tree."""

    peak: int
    heap_sizes: dict[int, int]  # after some of the rounds
    children: Counter[int]  # how many extracted nodes have each number of children
    last_positions: Counter[int]


@lru_cache(maxsize=64)
def tree_run(tree: str, k: int, seed: int) -> TreeRun:
    """It keeps no `Round`s, which would double the wait for 100,000 of them."""
    heap: Heap[Any] = Heap(oldest_first)
    sizes, last_positions = [], Counter[int]()  # sizes[q] is the heap's size after round q
    for node in TREES[tree](random_numbers(TABLE_2_N, seed), k, heap=heap):
        sizes.append(len(heap) + 1)  # it has left the heap, and its children are not yet in it
        last_positions[node.p3 if tree == OURS else node.subset[-1]] += 1
    sizes.append(len(heap))
    sampled = [*range(1, k, max(1, k // 200)), k]  # enough rounds for a smooth line
    children = Counter(after - before + 1 for before, after in pairwise(sizes))
    return TreeRun(max(sizes), {q: sizes[q] for q in sampled}, children, last_positions)


@lru_cache(maxsize=8)
def tree_edges(n: int) -> dict[str, Sequence[Edge]]:
    theirs = [(node, child) for node in all_subsets(n) for child in eppstein_children(node, n)]
    return {OURS: stage_edges(n, STAGES["final"]), THEIRS: theirs}


def leaves(tree: str, n: int) -> list[Subset]:
    parents = {parent for parent, _ in tree_edges(n)[tree]}
    return [node for node in all_subsets(n) if node not in parents]


def nodes_touched(n: int, k: int) -> int:
    """How many nodes the pointer algorithm has made once it has reported k."""
    made = _nodes_made(n)
    return made[min(k, len(made)) - 1]


@lru_cache(maxsize=MAX_N)
def _nodes_made(n: int) -> Sequence[int]:
    heap: Heap[PointerNode] = Heap(oldest_first)
    # A node is reported before its children are made, so this is the count at each report.
    return array(
        "i", (heap.insertions for _ in pointers(random_numbers(n), LARGEST_QUERY, heap=heap))
    )
