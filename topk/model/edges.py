"""A stage's edges as pairs of subsets."""

from functools import lru_cache

from topk.model.dag import build_dag
from topk.model.shifts import incremental_shifts, static_shifts
from topk.model.stages import Kind, Stage
from topk.model.subsets import Subset, from_bits

Edge = tuple[Subset, Subset]  # parent, child


@lru_cache(maxsize=64)
def stage_edges(n: int, stage: Stage, size: int | None = None) -> tuple[Edge, ...]:
    graph = build_dag(n, stage.name, size)
    subsets = {bits: from_bits(bits) for bits in graph}
    return tuple((subsets[parent], subsets[child]) for parent, child in graph.edges)


def kind_of(parent: Subset, child: Subset) -> Kind:
    return "static" if len(parent) == len(child) else "incremental"


def is_shift(parent: Subset, child: Subset, n: int) -> bool:
    return child in static_shifts(parent, n) or child in incremental_shifts(parent, n)
