import json
from itertools import combinations

import pytest

from topk.draw.labels import Items
from topk.lesson.chapters import CHAPTERS
from topk.lesson.walk.algorithms import ALGORITHMS, Algorithm, Walk, rivals_of
from topk.lesson.walk.problems import Problem
from topk.lesson.walk.show import make_show
from topk.lesson.walk.trace import record
from topk.model.heap import Node
from topk.model.shifts import mandatory_static_shifts
from topk.model.subsets import all_subsets, root

NUMBERS = (3, 7, 12, 14)


def children_with_roots_chained(subset, n):
    """A tree that the app does not have: each band's root hangs from the root before it."""
    children = mandatory_static_shifts(subset, n)
    if subset == root(len(subset)) and len(subset) < n:
        return [*children, root(len(subset) + 1)]
    return children


def walk_with_roots_chained(walk, numbers, heap):
    heap.insert(Node(numbers[0], (1,)))
    for node in heap.extractions(walk.k):
        yield node
        for child in children_with_roots_chained(node.subset, len(numbers)):
            heap.insert(Node(sum(numbers[position - 1] for position in child), child))


def test_one_row_adds_an_algorithm(monkeypatch):
    row = Algorithm(
        title="Chained roots",
        summary="Each root hangs from the one before it.",
        start=walk_with_roots_chained,
        edges=lambda walk, numbers: [
            (parent, child)
            for parent in all_subsets(len(numbers))
            for child in children_with_roots_chained(parent, len(numbers))
        ],
        chapter=8,
    )
    monkeypatch.setitem(ALGORITHMS, "chained", row)
    walks = [Walk("pointers", 15), rivals_of(Walk("pointers", 15))["chained"]]
    show = make_show([record(walk, Problem(Items(NUMBERS))) for walk in walks])
    _, lane = json.loads(show.json)["lanes"]

    assert show.title == "Four pointers beside Chained roots"
    sums = sorted(sum(subset) for size in range(1, 5) for subset in combinations(NUMBERS, size))
    assert [int(step["report"]["sum"]) for step in lane["steps"] if "report" in step] == sums
    assert {step["line"] for step in lane["steps"]} == {line["tag"] for line in lane["pseudocode"]}
    edges = {(edge["from"], edge["to"]) for edge in lane["graph"]["edges"]}
    assert len(edges) == 14
    assert {("1000", "1100"), ("1100", "1110"), ("1110", "1111")} <= edges


@pytest.mark.parametrize(
    ("field", "message"),
    [
        ("algorithm", "unknown algorithm 'quick'; choose one of tree, local, algorithm-1, "),
        ("stage", "unknown stage 'quick'; choose one of static, "),
        ("ties", "unknown order of ties 'quick'; choose one of parents-first, "),
    ],
)
def test_an_unknown_name_is_refused_with_the_known_ones(field, message):
    with pytest.raises(ValueError, match=message):
        Walk(**{"algorithm": "pointers", "k": 3, field: "quick"})


def test_each_algorithm_names_a_chapter_of_the_guide():
    assert {algorithm.chapter for algorithm in ALGORITHMS.values()} <= set(CHAPTERS)
