"""The paper's metadata structure, built in full as a networkx graph."""

from functools import lru_cache
from numbers import Integral

import networkx as nx

from topk.model.eppstein import eppstein_children
from topk.model.stages import Stage, stage_named
from topk.model.subsets import all_subsets, to_bits

MAX_N = 14


def build_dag(n: int, stage: str, size: int | None = None) -> nx.DiGraph:
    """G for n numbers at a stage, or the local graph G_size.

    Nodes are bit strings. Each edge has a `kind`, "static" or "incremental".

    >>> list(build_dag(2, "final").edges(data="kind"))
    [('10', '01', 'static'), ('01', '11', 'incremental')]
    """
    require_within("n", n, MAX_N)
    if size is not None:
        require_within("size", size, n)
    definition = stage_named(stage)

    bits = {subset: to_bits(subset, n) for subset in all_subsets(n, size)}
    graph = nx.DiGraph()
    graph.add_nodes_from(bits.values())
    for parent in bits:
        for child, kind in definition.children(parent, n):
            if child in bits:
                graph.add_edge(bits[parent], bits[child], kind=kind)
    return graph


@lru_cache(maxsize=64)
def built_dag(n: int, stage: Stage, size: int | None = None) -> nx.DiGraph:
    """Built once and shared, so it must not be changed."""
    return build_dag(n, stage.name, size)


def eppstein_tree(n: int) -> nx.DiGraph:
    """Eppstein's tree in the same form. Its edges are shifts too, only other ones."""
    require_within("n", n, MAX_N)
    graph = nx.DiGraph()
    graph.add_nodes_from(to_bits(subset, n) for subset in all_subsets(n))
    for parent in all_subsets(n):
        for child in eppstein_children(parent, n):
            kind = "static" if len(child) == len(parent) else "incremental"
            graph.add_edge(to_bits(parent, n), to_bits(child, n), kind=kind)
    return graph


def require_within(name: str, value: object, most: int) -> None:
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}")
    if not 1 <= int(value) <= most:
        raise ValueError(f"{name} must be from 1 to {most}, not {value}")
