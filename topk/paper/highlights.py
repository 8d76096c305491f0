"""The parts of a graph that a general statement is about, found at any n."""

from collections.abc import Callable

from topk.model.edges import Edge, kind_of
from topk.model.stages import Kind
from topk.model.subsets import Subset, root
from topk.paper.graphs import Dag

NodesAndEdges = tuple[list[Subset], list[Edge]]
Highlight = Callable[[Dag], NodesAndEdges]


def edges(kind: Kind | None) -> Highlight:
    return lambda dag: ([], [edge for edge in dag.graph.edges if kind in (None, kind_of(*edge))])


def paths_from_the_root(dag: Dag) -> NodesAndEdges:
    return [root(1)], [(dag.parents(node)[0], node) for node in dag.graph if dag.parents(node)]


def roots(dag: Dag) -> list[Subset]:
    return [root(size) for size in range(1, dag.n + 1)]


def trees(dag: Dag) -> NodesAndEdges:
    return roots(dag), list(dag.graph.edges)


def into_roots(dag: Dag) -> NodesAndEdges:
    return roots(dag), list(dag.graph.in_edges(roots(dag)))


def most_parents(dag: Dag) -> NodesAndEdges:
    most = max(count for _, count in dag.graph.in_degree)
    nodes = [node for node, count in dag.graph.in_degree if count == most]
    return nodes, list(dag.graph.in_edges(nodes))


def leaving(pick: Callable[[Dag], list[Subset]], kind: Kind | None = None) -> Highlight:
    """The nodes that `pick` finds, with the edges that leave them."""

    def highlight(dag: Dag) -> NodesAndEdges:
        nodes = pick(dag)
        return nodes, [(node, child) for node in nodes for child in dag.children(node, kind)]

    return highlight


def with_most_children(dag: Dag) -> list[Subset]:
    most = max(count for _, count in dag.graph.out_degree)
    return [node for node, count in dag.graph.out_degree if count == most]


def bottom_nodes(dag: Dag) -> list[Subset]:
    return [tuple(range(first, dag.n + 1)) for first in range(2, dag.n + 1)]


def starting_with_0(dag: Dag) -> list[Subset]:
    return [node for node in dag.graph if node[0] > 1]


def with_an_incremental_child(dag: Dag) -> list[Subset]:
    return [node for node in dag.graph if dag.children(node, "incremental")]
