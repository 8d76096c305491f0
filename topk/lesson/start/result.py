"""The k best subsets of the visitor's numbers, and the part of the tree that finds them."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from topk.draw.picture import Label
from topk.lesson.walk.problems import RepairedProblem, Report
from topk.model.best_first import best_first
from topk.model.edges import Edge
from topk.model.subsets import Number, Subset, all_subsets, root
from topk.model.trees import final_children
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, make_figure

WHOLE_TREE_N = 4  # beyond it, the labels of the whole tree would be too small to read


class Result(NamedTuple):
    reports: list[Report]
    figure: FigureData


def find_best(values: Sequence[Number], names: Sequence[str] | None, k: int) -> Result:
    n = len(values)
    problem = RepairedProblem(values, names)
    # With negative numbers, the best subset comes before the tree's root.
    reports = [first] if (first := problem.report(())) else []
    ranks: dict[Subset, str] = {}
    taken: list[Subset] = []
    walk = best_first(root(1), lambda node: final_children(node, n), problem.items.total)
    while len(reports) < k and (node := next(walk, None)):
        taken.append(node)
        if report := problem.report(node):
            reports.append(report)
            ranks[node] = str(len(reports))

    created = [root(1), *(child for node in taken for child in final_children(node, n))]
    drawn = list(all_subsets(n)) if n <= WHOLE_TREE_N else created
    labels = {node: problem.originals.label(problem.positions_of(node)) for node in drawn}
    edges = [(a, b) for a in drawn for b in final_children(a, n) if b in labels]
    tree = _network(n, labels, edges)

    states = dict.fromkeys(created, "heap") | dict.fromkeys(taken, "reported")
    key = {"reported": "listed, with its rank", "heap": "could be next"}
    if skipped := [node for node in taken if node not in ranks]:
        states |= dict.fromkeys(skipped, "pruned")
        key["pruned"] = "empty, so not listed"
    if len(drawn) > len(created):
        key["plain"] = "never looked at"
    say = f"The search looked at **{len(created):,} of the {2**n - 1:,}** non-empty subsets."
    if problem.shifted:
        say += " Rank 1 is all the negative numbers, and needs no search."
    if len(set(values)) < n:
        say += " Equal numbers are told apart by a letter."
    frame = Frame([parts.graph("tree", n, states=states, tags=ranks, key=key)], say)
    return Result(reports, make_figure([], lambda: frame, shared={"tree": tree}))


def _network(n: int, labels: Mapping[Subset, Label], edges: list[Edge]) -> dict[str, Any]:
    """Where the members are too long to be read, the browser takes a layout with sums alone."""
    title = "A tree of subsets"
    sums = {node: (label[-1].removeprefix("= "),) for node, label in labels.items()}
    tree = parts.without_bands(parts.network(title, n, labels, edges, phone_labels=sums))
    short = parts.without_bands(parts.network(title, n, sums, edges, aspect=1.4))
    layouts = [each | {"sumsOnly": True, "narrow": None} for each in (short, tree["narrow"])]
    return tree | {"layouts": layouts}
