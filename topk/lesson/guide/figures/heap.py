"""Chapter 2: a heap walks an ordered tree."""

import json
from itertools import takewhile
from typing import Any

from topk.draw.labels import Items
from topk.learn.figures import parts
from topk.learn.figures.frames import FigureData, Frame, Setting, make_figure, slider
from topk.lesson.guide.figures.example import (
    NUMBERS,
    ROOT,
    N,
    after_rounds,
    edges_up,
    in_order,
    sum_of,
    tree_edges,
)
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import Problem
from topk.lesson.walk.show import make_show
from topk.lesson.walk.trace import record
from topk.model.by_eye import path_to_root
from topk.model.subsets import Subset, all_subsets, from_bits, to_bits
from topk.model.trees import final_children
from topk.text import listed

CLIMB_ROUNDS = 16
_STATES = parts.key_to("reported", "heap", "plain")


def walk() -> FigureData:
    subsets = len(in_order())
    trace = record(Walk("algorithm-1", subsets), Problem(Items(NUMBERS)))
    show = json.loads(make_show([trace]).json)

    def frame(rounds: str) -> Frame:
        moment = after_rounds(int(rounds))
        states, children = moment.states, []
        say = f"The heap starts with the root, which costs {sum_of(ROOT)}."
        if moment.reported:
            node = moment.reported[-1]
            states[node], children = "current", [(node, c) for c in final_children(node, N)]
            say = _round_in_words(node)
        key = {"current": "just extracted"} | _STATES
        tree = parts.graph("tree", N, states=states, lit=children, key=key)
        return Frame([tree, {"type": "heap", "step": show["stops"][int(rounds)]}], say)

    shared = {"tree": _tree(aspect=1.5), "trace": show["lanes"][0] | {"graph": None}}
    rounds = slider("round", "Round", range(subsets + 1), 6)
    return make_figure([rounds], frame, shared=shared, layout="with-side")


def _round_in_words(node: Subset) -> str:
    taken = f"The cheapest in the heap was **{sum_of(node)}**, so it is reported."
    sums = sorted(map(sum_of, final_children(node, N)))
    if not sums:
        return f"{taken} It has no children."
    if len(sums) == 1:
        return f"{taken} Its child, [{sums[0]}]{{.heap}}, goes in."
    return f"{taken} Its children, {listed([f'[{each}]{{.heap}}' for each in sums])}, go in."


def climb() -> FigureData:
    def frame(rounds: str, bits: str) -> Frame:
        moment, node = after_rounds(int(rounds)), from_bits(bits)
        path = list(takewhile(lambda step: step not in moment.reported, path_to_root(node)))
        states = dict.fromkeys(path, "lit") | moment.states
        if node not in moment.states:
            states[node] = "current"
        key = _STATES | {"lit": "the climb"}
        tree = parts.graph("tree", N, states=states, lit=edges_up(path), key=key, clickable=True)
        return Frame([tree], _climb_in_words(node, path, sum_of(moment.heap[0])))

    nodes = {to_bits(node, N): f"{to_bits(node, N)}, sum {sum_of(node)}" for node in in_order()}
    controls = [
        slider("round", "Round", range(CLIMB_ROUNDS + 1), 6),
        Setting("node", "Node", "menu", nodes, "10110"),
    ]
    return make_figure(controls, frame, shared={"tree": _tree(aspect=2.1)}, layout="wide")


def _climb_in_words(node: Subset, path: list[Subset], least: int) -> str:
    if not path:
        return f"{sum_of(node)} is already reported. Pick an unseen node."
    *unseen, waiting = map(sum_of, path)
    bound = f"So {sum_of(node)} cannot beat the heap's cheapest, [{least}]{{.heap}}."
    if not unseen:
        return f"{waiting} is in the heap itself. {bound}"
    chain = " ≥ ".join([*(f"[{each}]{{.chosen}}" for each in unseen), f"[{waiting}]{{.heap}}"])
    return f"{chain}, which is in the heap. {bound}"


def _tree(aspect: float) -> dict[str, Any]:
    labels = {node: (to_bits(node, N), str(sum_of(node))) for node in all_subsets(N)}
    sums = {node: (total,) for node, (_, total) in labels.items()}
    edges = tree_edges(final_children, N)
    tree = parts.network("An ordered tree", N, labels, edges, aspect=aspect, phone_labels=sums)
    return parts.without_bands(tree)
