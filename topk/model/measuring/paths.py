"""What a graph with several parents to a node would cost if nothing caught its duplicates."""

from collections import Counter

import networkx as nx


def paths_from_root(graph: nx.DiGraph) -> Counter[str]:
    """How many paths lead to each node from a node that has no parent.

    A walk that never checks for duplicates inserts a node once for each of them.

    >>> from topk.model.dag import build_dag
    >>> paths_from_root(build_dag(2, "incremental"))["11"]
    2
    """
    paths: Counter[str] = Counter()
    for node in nx.topological_sort(graph):
        parents = list(graph.predecessors(node))
        paths[node] = sum(paths[parent] for parent in parents) if parents else 1
    return paths
