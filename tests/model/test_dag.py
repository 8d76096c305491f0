from functools import cache
from itertools import product

import networkx as nx
import pytest

import topk
from topk.model.stages import STAGES


@cache
def edges_by_definition(n):
    """Try every pair of bit strings, using the paper's bit-string wording of each definition."""
    nodes = ["".join(bits) for bits in product("01", repeat=n)][1:]
    static, incremental = set(), set()
    for a, b in product(nodes, nodes):
        changes = [(i, a[i]) for i in range(n) if a[i] != b[i]]
        if [bit for _, bit in changes] == ["0"]:
            incremental.add((a, b))
        if [bit for _, bit in changes] == ["1", "0"] and changes[1][0] == changes[0][0] + 1:
            static.add((a, b))
    tree = {(a, b) for a, b in static if a == max(x for x, y in static if y == b)}
    mandatory = {(a, b) for a, b in incremental if a == min(x for x, y in incremental if y == b)}
    modified = {(a, b) for a, b in mandatory if b == max(y for x, y in mandatory if x == a)}
    return {
        "static": (static, set()),
        "mandatory-static": (tree, set()),
        "incremental": (tree, incremental),
        "mandatory-incremental": (tree, mandatory),
        "modified-mandatory": (tree, modified),
        "final": (tree, {(a, b) for a, b in modified if "01" not in b}),
    }


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize("n", range(1, 9))
def test_edges_match_the_definitions(n, stage):
    static, incremental = edges_by_definition(n)[stage]
    graph = topk.build_dag(n, stage)
    assert len(graph) == 2**n - 1
    assert set(graph.edges(data="kind")) == {(*edge, "static") for edge in static} | {
        (*edge, "incremental") for edge in incremental
    }
    assert STAGES[stage].edge_count(n) == len(static) + len(incremental)
    for size in range(1, n + 1):
        band = {edge for edge in static if edge[0].count("1") == size}
        assert set(topk.build_dag(n, stage, size).edges) == band


@pytest.mark.parametrize(
    ("stage", "edges_at_4", "most_children_at_7", "most_parents_at_7"),
    [
        ("static", 12, 3, 3),
        ("mandatory-static", 11, 2, 1),
        ("incremental", 39, 7, 7),
        ("mandatory-incremental", 22, 6, 2),
        ("modified-mandatory", 18, 2, 2),
        ("final", 14, 2, 1),
    ],
)
def test_known_counts(stage, edges_at_4, most_children_at_7, most_parents_at_7):
    assert topk.build_dag(4, stage).number_of_edges() == edges_at_4
    graph = topk.build_dag(7, stage)
    assert max(degree for _, degree in graph.out_degree) == most_children_at_7
    assert max(degree for _, degree in graph.in_degree) == most_parents_at_7


def neighbours(stage, node, direction, kind=None):
    graph = topk.build_dag(len(node), stage)
    links = graph.succ[node] if direction == "children" else graph.pred[node]
    return {other for other, edge in links.items() if kind in (None, edge["kind"])}


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        (("static", "101010", "parents"), {"110010", "101100"}),
        (("mandatory-static", "101010", "parents"), {"110010"}),
        (("incremental", "0100", "children", "incremental"), {"1100", "0110", "0101"}),
        (("mandatory-incremental", "1101", "parents", "incremental"), {"0101"}),
        (("mandatory-incremental", "0010", "children", "incremental"), {"1010", "0110"}),
        (("mandatory-incremental", "0001", "children"), {"1001", "0101", "0011"}),
        (("modified-mandatory", "0001", "children"), {"1001"}),
        (("modified-mandatory", "1001", "parents"), {"0001", "1010"}),
        (("final", "1110", "parents"), {"0110"}),
    ],
)
def test_the_papers_sentences(question, answer):
    assert neighbours(*question) == answer


def test_the_largest_final_dag_is_a_tree():
    graph = topk.build_dag(14, "final")
    assert nx.is_arborescence(graph)
    assert sum(children == 2 for _, children in graph.out_degree) == 2**12 - 14 + 2


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ((0, "final"), ValueError, "from 1 to 14"),
        ((15, "final"), ValueError, "from 1 to 14"),
        ((4, "last"), ValueError, "unknown stage 'last'"),
        ((4, "final", 5), ValueError, "size must be from 1 to 4"),
        ((4.0, "final"), TypeError, "n must be an integer"),
        ((4, None), TypeError, "stage must be a string"),
    ],
)
def test_bad_arguments_name_the_cause(arguments, error, cause):
    with pytest.raises(error, match=cause):
        topk.build_dag(*arguments)
