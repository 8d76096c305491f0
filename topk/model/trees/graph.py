"""A parent rule's tree, built in full as a networkx graph."""

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import partial
from itertools import pairwise
from math import lcm
from numbers import Integral, Real

import networkx as nx

from topk.model.dag import MAX_N, require_within
from topk.model.edges import is_shift, kind_of
from topk.model.subsets import Number, Subset, all_subsets, from_bits, one_based, to_bits
from topk.model.trees.rules import ListedRule, parse_rule
from topk.support.text import listed

ParentFunction = Callable[[Subset], Sequence[int] | None]


def build_tree(
    n: int, rule: str | ParentFunction, values: Iterable[Number] | None = None
) -> nx.DiGraph:
    """The subsets of n numbers, each joined to the parent that `rule` gives it, if any.

    `rule` is a text of moves, or a function from a tuple of ascending positions, counted from 1,
    to the parent's positions or None. Only "nearest" needs `values`. Nodes and edges are as in
    `build_dag`, and an edge that is no shift has the `kind` "other".

    >>> list(build_tree(2, "last-left,drop-last").edges(data="kind"))
    [('10', '01', 'static'), ('10', '11', 'incremental')]
    """
    require_within("n", n, MAX_N)
    parent_of = _parent_function(rule, n, values)
    bits = {subset: to_bits(subset, n) for subset in all_subsets(n)}
    graph = nx.DiGraph()
    graph.add_nodes_from(bits.values())
    for child in bits:
        if (given := parent_of(child)) is not None:
            parent = _as_subset(given, child, n)
            kind = kind_of(parent, child) if is_shift(parent, child, n) else "other"
            graph.add_edge(bits[parent], bits[child], kind=kind)
    if not nx.is_directed_acyclic_graph(graph):
        circle = [parent for parent, _ in nx.find_cycle(graph)]
        raise ValueError(
            f"the rule gives a circle through {listed(circle)}; "
            "following parents must end at a subset for which it gives None"
        )
    return graph


def listed_rule(n: int, function: ParentFunction) -> ListedRule:
    """A function's tree for n numbers, checked as `build_tree` checks it."""
    edges = ((from_bits(a), from_bits(b)) for a, b in build_tree(n, function).edges)
    return ListedRule((name_of(function),), tuple(edges))


def name_of(function: ParentFunction) -> str:
    return getattr(function, "__name__", "a function")


def _parent_function(rule: object, n: int, values: Iterable[Number] | None) -> ParentFunction:
    numbers = [] if values is None else whole_multiples(values)
    if values is not None and len(numbers) != n:
        raise ValueError(f"values must hold n = {n} numbers, not {len(numbers)}")
    if callable(rule):
        return rule
    if not isinstance(rule, str):
        raise TypeError(f"rule must be a string or a function, not {type(rule).__name__}")
    parsed = parse_rule(rule)
    if parsed.uses_sums and values is None:
        raise ValueError(f"the rule nearest depends on the numbers; give {n} of them as values")
    return partial(parsed.parent, r=one_based(numbers))


def whole_multiples(values: Iterable[Number]) -> list[int]:
    """The numbers, all scaled by one factor to integers, whose sums compare exactly.

    >>> whole_multiples([Decimal("0.1"), 2, 0.25])
    [2, 40, 5]
    """
    fractions = [_as_fraction(value) for value in values]
    factor = lcm(*(fraction.denominator for fraction in fractions))
    return [int(fraction * factor) for fraction in fractions]


def _as_fraction(value: Number) -> Fraction:
    if isinstance(value, Integral):
        return Fraction(int(value))
    if not isinstance(value, Real | Decimal):
        raise TypeError(f"values must be real numbers, not {type(value).__name__}")
    try:
        return Fraction(*value.as_integer_ratio())  # type: ignore[union-attr]
    except (OverflowError, ValueError):
        raise ValueError(f"values must be finite, not {value}") from None


def _as_subset(given: object, child: Subset, n: int) -> Subset:
    if (
        isinstance(given, tuple | list)
        and given
        and all(isinstance(position, Integral) for position in given)
        and all(before < after for before, after in pairwise([0, *given, n + 1]))
    ):
        return tuple(map(int, given))
    raise ValueError(
        f"the rule gives {given!r:.60} as the parent of {child}, which is not a non-empty subset; "
        f"it must give a tuple of ascending positions from 1 to {n}, or None for no parent"
    )
