"""A stage's edges as pairs of subsets."""

from functools import lru_cache

from topk.model.stages import Kind, Stage
from topk.model.subsets import Subset, all_subsets

Edge = tuple[Subset, Subset]  # parent, child


@lru_cache(maxsize=64)
def stage_edges(n: int, stage: Stage, size: int | None = None) -> tuple[Edge, ...]:
    return tuple(
        (parent, child)
        for parent in all_subsets(n, size)
        for child, _ in stage.children(parent, n)
        if size in (None, len(child))
    )


def kind_of(parent: Subset, child: Subset) -> Kind:
    return "static" if len(parent) == len(child) else "incremental"


def is_shift(parent: Subset, child: Subset, n: int) -> bool:
    """Whether the child adds one position up to n, or moves one a single place right."""
    gained, lost = set(child) - set(parent), set(parent) - set(child)
    if len(gained) != 1:
        return False
    (position,) = gained
    return position <= n and lost in (set(), {position - 1})
