"""The final tree's parents as a reader finds them: by looking at the bits.

The paper compares lists of positions, as `topk.model.shifts` does. These rules give the same edges.
"""

from topk.model.subsets import Subset


def first_one_after_a_zero(subset: Subset) -> int | None:
    """Its position. A band's root, 11…100…0, has none.

    >>> first_one_after_a_zero((1, 2, 5, 6))
    5
    """
    for count, position in enumerate(subset, 1):
        if position > count:
            return position
    return None


def parent_in_band(subset: Subset) -> Subset | None:
    """Find the first 1 that follows a 0. Move that 1 one place left. A band's root has no such 1.

    >>> parent_in_band((2, 4, 5))
    (1, 4, 5)
    """
    moving = first_one_after_a_zero(subset)
    if moving is None:
        return None
    return tuple(position - 1 if position == moving else position for position in subset)


def parent_in_tree(subset: Subset) -> Subset | None:
    """The parent in the band. A band's root drops its first 1 instead, and 10…0 has no parent.

    >>> parent_in_tree((1, 2, 3))
    (2, 3)
    """
    if parent := parent_in_band(subset):
        return parent
    return subset[1:] if len(subset) > 1 else None


def path_to_root(subset: Subset) -> list[Subset]:
    """The subset, its parent, and so on up to 10…0.

    >>> path_to_root((1, 3))
    [(1, 3), (1, 2), (2,), (1,)]
    """
    path = [subset]
    while parent := parent_in_tree(path[-1]):
        path.append(parent)
    return path
