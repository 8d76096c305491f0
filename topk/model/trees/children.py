"""Three trees over the same subsets. Each function lists a subset's children; the root is (1,)."""

from collections.abc import Callable

from topk.model.eppstein import eppstein_children
from topk.model.shifts import mandatory_static_shifts, shifts_into_roots
from topk.model.subsets import Subset, root

Tree = Callable[[Subset, int], list[Subset]]


def final_children(subset: Subset, n: int) -> list[Subset]:
    """The paper's final tree.

    >>> final_children((2,), 3)
    [(3,), (1, 2)]
    """
    return mandatory_static_shifts(subset, n) + shifts_into_roots(subset, n)


def chained_roots_children(subset: Subset, n: int) -> list[Subset]:
    """Our variation: the same bands, but each root is a child of the root before it.

    >>> chained_roots_children((1,), 3)
    [(2,), (1, 2)]
    """
    children = mandatory_static_shifts(subset, n)
    size = len(subset)
    if subset == root(size) and size < n:
        children.append(root(size + 1))
    return children


TREES: dict[str, Tree] = {
    "final": final_children,
    "chained": chained_roots_children,
    "eppstein": eppstein_children,
}
