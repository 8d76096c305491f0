"""Chapter 8: negative numbers, the largest sums, other scores, and a budget."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from math import prod
from statistics import mean, median
from typing import NamedTuple

from topk.draw.labels import shown
from topk.draw.picture import Label
from topk.lesson.guide.illustrations.example import (
    NUMBERS,
    ROOT,
    N,
    equation,
    in_order,
    sum_of,
    tree_edges,
)
from topk.model.best_first import best_first
from topk.model.edges import Edge
from topk.model.repair import Repair
from topk.model.subsets import Subset, all_subsets, to_bits
from topk.model.trees import TREES, Tree, final_children
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, Setting, in_turn, make_figure, slider
from topk.support.text import counted

SIGNED = (-4, 3, 7)
DRAWN = NUMBERS[:4]
SCORES: dict[str, Callable[[Sequence[int]], float]] = {
    "sum": sum,
    "product": prod,
    "maximum": max,
    "mean": mean,
    "median": median,
    "minimum": min,
    "range": lambda members: max(members) - min(members),
}
TREE_TITLES = {"final": "The final tree", "chained": "Chained roots", "eppstein": "Eppstein’s tree"}
_KEY = parts.key_to("static", "incremental") | {"broken": "breaks the order"}


class Outcome(NamedTuple):
    """What a heap makes of one tree under one score."""

    order: list[Subset]
    broken: list[Edge]  # edges along which the score falls
    too_late: Subset | None  # the first report that scores less than the one before it


def walk_tree(tree: Tree, n: int, scores: Mapping[Subset, float]) -> Outcome:
    order = list(best_first(ROOT, lambda node: tree(node, n), scores.__getitem__))
    broken = [edge for edge in tree_edges(tree, n) if scores[edge[1]] < scores[edge[0]]]
    too_late = next((b for a, b in pairwise(order) if scores[b] < scores[a]), None)
    return Outcome(order, broken, too_late)


def scored(score: str, numbers: Sequence[int]) -> dict[Subset, float]:
    return {
        node: SCORES[score]([numbers[position - 1] for position in node])
        for node in all_subsets(len(numbers))
    }


def negatives() -> FigureData:
    n, repair = len(SIGNED), Repair(SIGNED)
    members = {
        "printed": {node: [SIGNED[position - 1] for position in node] for node in all_subsets(n)},
        "repaired": {node: [SIGNED[i] for i in repair.indices_of(node)] for node in all_subsets(n)},
    }

    def frame(version: str) -> Frame:
        sums = {node: sum(chosen) for node, chosen in members[version].items()}
        outcome = walk_tree(final_children, n, sums)
        listed = [sums[node] for node in outcome.order if members[version][node]]
        opening = f"On {', '.join(map(shown, SIGNED))}, the heap reports"
        if version == "repaired":
            listed.insert(0, repair.sum_of(()))
            opening = (
                f"Start from the subset {{{', '.join(map(shown, repair.members_of(())))}}}. "
                "Each node says what it flips. The list is"
            )
        words = [shown(listed[0])]
        words += [f"[{shown(b)}]{{.alert}}" if b < a else shown(b) for a, b in pairwise(listed)]
        verdict = (
            "The [marked]{.alert} sums come too late." if outcome.too_late else "That is in order."
        )
        picture = parts.graph(version, n, broken=outcome.broken, key=_KEY)
        return Frame([picture], f"{opening} {', '.join(words)}. {verdict}")

    def label(version: str, node: Subset) -> Label:
        chosen = members[version][node]
        total = f"sum {shown(sum(chosen))}" if chosen else "empty"
        if version == "printed":
            return ", ".join(map(shown, chosen)), total
        return "flip " + ",".join(shown(SIGNED[repair.index_at(p)]) for p in node), total

    titles = {"printed": "As in the paper", "repaired": "Repaired"}
    edges = tree_edges(final_children, n)
    shared = {
        version: parts.network(title, n, {s: label(version, s) for s in all_subsets(n)}, edges)
        for version, title in titles.items()
    }
    control = in_turn("version", "Method", "buttons", titles)
    return make_figure([control], frame, shared=shared)


def scores() -> FigureData:
    n = len(DRAWN)

    def frame(score: str, tree: str) -> Frame:
        values = scored(score, DRAWN)
        order, broken, late = walk_tree(TREES[tree], n, values)
        states = {late: "duplicate"} if late else {}
        key = _KEY | {"duplicate": "first late report"}
        picture = parts.graph(f"{score} {tree}", n, states=states, broken=broken, key=key)
        numbers = f"The numbers are {', '.join(map(str, DRAWN))}."
        if late is None:
            verdict = f"No edge lowers the {score}, and all {len(order)} reports are in order."
            return Frame([picture], f"{numbers} [✓]{{.reported}} {verdict}")
        rank = order.index(late) + 1
        verdict = (
            f"`{to_bits(late, n)}` has {score} {_brief(values[late])}, but comes "
            f"after {score} {_brief(values[order[rank - 2]])}, as it had to wait for its parent."
        )
        return Frame([picture], f"{numbers} [✗]{{.alert}} {verdict}")

    shared = {}
    for score in SCORES:
        labels = {s: (to_bits(s, n), _brief(value)) for s, value in scored(score, DRAWN).items()}
        for tree, title in TREE_TITLES.items():
            shared[f"{score} {tree}"] = parts.network(title, n, labels, tree_edges(TREES[tree], n))
    controls = [
        Setting("score", "Score", "menu", {score: score.capitalize() for score in SCORES}, "mean"),
        in_turn("tree", "Tree", "buttons", TREE_TITLES),
    ]
    return make_figure(controls, frame, shared=shared)


def _brief(score: float) -> str:
    return f"{round(score, 1):g}"


def largest() -> FigureData:
    ranking = in_order()
    sums = [sum_of(basket) for basket in ranking]

    def frame(text: str) -> Frame:
        left_out = [(), *ranking][int(text) - 1]
        basket = tuple(position for position in range(1, N + 1) if position not in left_out)
        looks = {ranking.index(basket) + 1: "chosen"}
        say = f"The most expensive basket holds everything: [{sum_of(basket)}]{{.chosen}}."
        if left_out:
            looks[ranking.index(left_out) + 1] = "reported"
            say = (
                f"Leave out the basket in place {int(text) - 1} from the left, "
                f"[{equation(left_out)}]{{.reported}}. That leaves place {text} from the right, "
                f"[{equation(basket)}]{{.chosen}}."
            )
        return Frame([parts.columns(sums, looks)], say)

    rank = slider("rank", "Rank from the right", range(1, len(ranking) + 1), 4, steps=range(1, 5))
    return make_figure([rank], frame)


def budget() -> FigureData:
    ranking = in_order()
    sums = [sum_of(basket) for basket in ranking]

    def frame(text: str) -> Frame:
        within = sum(total <= int(text) for total in sums)
        looks = dict.fromkeys(range(1, within), "reported") | {within: "chosen"}
        say = (
            f"Within the budget: [{counted(within, 'basket')}]{{.reported}}. "
            f"The last of them costs [{equation(ranking[within - 1])}]{{.chosen}}."
        )
        return Frame([parts.columns(sums, looks, budget=int(text))], say)

    return make_figure(
        [slider("budget", "Budget", range(sums[0], sums[-1] + 1), 30, steps=(10, 30, 50))], frame
    )
