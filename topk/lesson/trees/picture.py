"""A rule's tree as a picture, and the nodes and edges that are worth marking on it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import networkx as nx

from topk.draw.highlights import Highlights
from topk.draw.labels import Items, shortened, shown
from topk.draw.layout import NARROW
from topk.draw.picture import Label, Picture, Status, draw_graph
from topk.model.edges import Edge
from topk.model.subsets import Number, Numbers, Subset, all_subsets, from_bits, root, to_bits, total
from topk.model.trees.graph import whole_multiples
from topk.model.trees.rules import ParentRule

_LONGEST_SUM_BESIDE_BITS = 3  # characters
_MOST_ON_A_PHONE = 5  # numbers; with more, no layout leaves the labels readable there
_ASPECT = 2.4


class Marks(NamedTuple):
    edges: list[Edge]
    cut_off: list[Subset]
    lowering: list[Edge]  # whose child has a smaller sum than its parent
    widest: list[Edge]  # those that leave the first node with the most children
    leaves: list[Subset]  # of the part that the root reaches


def draw_tree(
    n: int, rule: ParentRule, numbers: Sequence[Number] | None = None
) -> tuple[Picture, Marks]:
    """With `numbers`, which are taken in the order given, each node shows its sum as well."""
    marks = marks_of(rule, range(1, n + 1) if numbers is None else numbers)
    ids = {subset: to_bits(subset, n) for subset in all_subsets(n)}
    items = Items(tuple(numbers or ()))
    labels = {subset: _label(subset, bits, items) for subset, bits in ids.items()}
    title = f"The tree of {rule.text} for n = {n}"
    edges: dict[Edge, Status] = dict.fromkeys(marks.edges, "kept")
    narrow = draw_graph(title, ids, labels, edges, NARROW) if n <= _MOST_ON_A_PHONE else None
    if all(len("".join(label)) <= n + _LONGEST_SUM_BESIDE_BITS for label in labels.values()):
        labels = {subset: ("\t".join(label),) for subset, label in labels.items()}
    return replace(draw_graph(title, ids, labels, edges, _ASPECT), narrow=narrow), marks


def draw_built_tree(
    title: str, tree: nx.DiGraph, numbers: Sequence[Number] | None
) -> tuple[Picture, Highlights]:
    """A graph from `build_tree`, whose edges need not be shifts.

    Nodes that the root does not reach are struck out, and edges that lower the sum are lit.
    """
    ids = {from_bits(bits): bits for bits in tree}
    items = Items(tuple(numbers or ()))
    labels = {s: _label(s, bits, items) for s, bits in ids.items()}
    edges = [(from_bits(parent), from_bits(child)) for parent, child in tree.edges]
    cut_off = set(tree) - nx.descendants(tree, ids[root(1)]) - {ids[root(1)]}
    lowering = [(ids[a], ids[b]) for a, b in edges if numbers and items.total(b) < items.total(a)]
    marks = Highlights(lit_edges=lowering, states=dict.fromkeys(sorted(cut_off), "pruned"))
    return draw_graph(title, ids, labels, dict.fromkeys(edges, "kept")), marks


def _label(subset: Subset, bits: str, items: Items) -> Label:
    return (bits, shortened(shown(items.total(subset)))) if items.numbers else (bits,)


def marks_of(rule: ParentRule, numbers: Sequence[Number]) -> Marks:
    r = in_given_order(numbers)
    edges, cut_off = rule.edges(r), rule.cut_off(r)
    children = Counter(parent for parent, _ in edges)
    widest = max(all_subsets(len(numbers)), key=children.__getitem__)
    no_leaves = {*children, *cut_off}
    return Marks(
        edges,
        cut_off,
        lowering=[(parent, child) for parent, child in edges if total(child, r) < total(parent, r)],
        widest=[edge for edge in edges if edge[0] == widest],
        leaves=[subset for subset in all_subsets(len(numbers)) if subset not in no_leaves],
    )


def in_given_order(numbers: Sequence[Number]) -> Numbers:
    """As `one_based`, but not sorted, and scaled so that sums compare exactly."""
    return (None, *whole_multiples(numbers))
