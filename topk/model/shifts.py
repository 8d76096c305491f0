"""The paper's shift definitions, in its order. Each lists the children of a subset of 1..n.

Python compares tuples lexicographically, so `min` and `max` below are the paper's
"lexicographically smallest" and "largest" lists of positions.
"""

from topk.model.subsets import Subset, root


def static_shifts(subset: Subset, n: int) -> list[Subset]:
    """Static one shift: one position moves a step to the right, onto a free place.

    >>> static_shifts((1, 3), 4)
    [(2, 3), (1, 4)]
    """
    return [_move(subset, p, p + 1) for p in subset if p < n and p + 1 not in subset]


def static_parents(subset: Subset) -> list[Subset]:
    """The subsets of which this one is a static shift."""
    return [_move(subset, p, p - 1) for p in subset if p > 1 and p - 1 not in subset]


def incremental_shifts(subset: Subset, n: int) -> list[Subset]:
    """Incremental one shift: one more position joins.

    >>> incremental_shifts((2,), 3)
    [(1, 2), (2, 3)]
    """
    return [tuple(sorted((*subset, p))) for p in range(1, n + 1) if p not in subset]


def incremental_parents(subset: Subset) -> list[Subset]:
    """The non-empty subsets of which this one is an incremental shift."""
    if len(subset) == 1:
        return []
    return [subset[:j] + subset[j + 1 :] for j in range(len(subset))]


def mandatory_static_shifts(subset: Subset, n: int) -> list[Subset]:
    """Mandatory static one shift: of a child's static parents, only the smallest keeps it."""
    return [child for child in static_shifts(subset, n) if subset == min(static_parents(child))]


def mandatory_incremental_shifts(subset: Subset, n: int) -> list[Subset]:
    """Mandatory incremental one shift: of a child's incremental parents, only the largest."""
    children = incremental_shifts(subset, n)
    return [child for child in children if subset == max(incremental_parents(child))]


def modified_mandatory_shifts(subset: Subset, n: int) -> list[Subset]:
    """Modified mandatory incremental one shift: of those children, only the smallest."""
    children = mandatory_incremental_shifts(subset, n)
    return [min(children)] if children else []


def shifts_into_roots(subset: Subset, n: int) -> list[Subset]:
    """The final structure: such a shift stays only if it leads to the root of a G_i.

    >>> shifts_into_roots((2, 3), 4), shifts_into_roots((2, 4), 4)
    ([(1, 2, 3)], [])
    """
    return [child for child in modified_mandatory_shifts(subset, n) if child == root(len(child))]


def _move(subset: Subset, old: int, new: int) -> Subset:
    return tuple(new if p == old else p for p in subset)
