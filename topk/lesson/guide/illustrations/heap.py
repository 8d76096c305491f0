"""Chapter 2: a heap walks an ordered tree."""

import json
from collections import Counter
from collections.abc import Mapping
from itertools import accumulate, takewhile
from typing import Any

from topk.draw.labels import Items, shown
from topk.draw.picture import Label
from topk.lesson.guide.illustrations.example import (
    NUMBERS,
    ROOT,
    after_rounds,
    edges_up,
    equation,
    in_order,
    sum_of,
    tree_edges,
)
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import Problem
from topk.lesson.walk.show import make_show
from topk.lesson.walk.trace import record
from topk.model.best_first import best_first
from topk.model.by_eye import path_to_root
from topk.model.edges import Edge
from topk.model.subsets import Subset, all_subsets, from_bits, to_bits
from topk.model.trees import final_children
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, Setting, in_turn, make_figure, slider
from topk.support.text import listed

# What `break_it` changes: the numbers, and edges to add to the tree or take out of it.
BREAKS: dict[str, tuple[tuple[int, ...], set[Edge]]] = {
    "Nothing broken": (NUMBERS[:3], set()),
    "Unsorted": ((3, 12, 7), set()),
    "A negative": ((-4, 7, 12), set()),
    "A second parent": (NUMBERS[:3], {((3,), (1, 3))}),
    "No parent": (NUMBERS[:3], {((1, 3), (2, 3))}),
}
WALKED_N, CLIMBED_N = 3, 4
_SENTENCES = (
    "1. The climb ends in the heap.",
    "2. It ends at a node that costs no more.",
    "3. No subset comes twice.",
)
_STATES = parts.key_to("reported", "heap", "plain")


def walk() -> FigureData:
    n = WALKED_N
    subsets = len(in_order(n=n))
    trace = record(Walk("algorithm-1", subsets), Problem(Items(NUMBERS[:n])))
    show = json.loads(make_show([trace]).json)

    def frame(rounds: str) -> Frame:
        moment = after_rounds(int(rounds), n=n)
        states, children = moment.states, []
        say = f"The heap starts with the root, which costs {sum_of(ROOT)}."
        if moment.reported:
            node = moment.reported[-1]
            states[node], children = "current", [(node, c) for c in final_children(node, n)]
            say = _round_in_words(node, n)
        key = {"current": "just extracted"} | _STATES
        tree = parts.graph("tree", n, states=states, lit=children, key=key)
        return Frame([tree, {"type": "heap", "step": show["stops"][int(rounds)]}], say)

    labels: dict[Subset, Label] = {
        node: (to_bits(node, n), equation(node)) for node in all_subsets(n)
    }
    shared = {"tree": _tree(n, labels, 2.2), "trace": show["lanes"][0] | {"graph": None}}
    rounds = slider("round", "Round", range(subsets + 1), 0, steps=range(subsets + 1))
    return make_figure([rounds], frame, shared=shared, layout="with-side")


def _round_in_words(node: Subset, n: int) -> str:
    taken = f"The cheapest in the heap was **{sum_of(node)}**, so it is reported."
    sums = sorted(map(sum_of, final_children(node, n)))
    if not sums:
        return f"{taken} It has no children."
    if len(sums) == 1:
        return f"{taken} Its child, [{sums[0]}]{{.heap}}, goes in."
    return f"{taken} Its children, {listed([f'[{each}]{{.heap}}' for each in sums])}, go in."


def climb() -> FigureData:
    n = CLIMBED_N

    def frame(rounds: str, bits: str) -> Frame:
        moment, node = after_rounds(int(rounds), n=n), from_bits(bits)
        path = list(takewhile(lambda step: step not in moment.reported, path_to_root(node)))
        states = dict.fromkeys(path, "lit") | moment.states
        if node not in moment.states:
            states[node] = "current"
        key = _STATES | {"lit": "the climb"}
        tree = parts.graph("tree", n, states=states, lit=edges_up(path), key=key, clickable=True)
        rows = zip(_SENTENCES, _sentences_here(node, path), strict=True)
        proof = parts.table(["The argument"], [[f"**{a}**\\\n{b}"] for a, b in rows])
        return Frame([tree, proof], _climb_in_words(node, path, moment.heap))

    nodes = {to_bits(node, n): f"{to_bits(node, n)}, sum {sum_of(node)}" for node in in_order(n=n)}
    controls = [
        slider("round", "Round", range(len(nodes) + 1), 4),
        Setting("node", "Node", "menu", nodes, "0011", ("0011", "1101", "0001")),
    ]
    labels: dict[Subset, Label] = {
        node: (to_bits(node, n), str(sum_of(node))) for node in all_subsets(n)
    }
    shared = {"tree": _tree(n, labels, 1.6)}
    return make_figure(controls, frame, shared=shared, layout="with-side")


def _sentences_here(node: Subset, path: list[Subset]) -> list[str]:
    _, *above = path_to_root(node)
    once = (
        f"Only {sum_of(above[0])} inserts {sum_of(node)}." if above else "The root is put in once."
    )
    if not path:
        return ["This node is reported, and has no climb.", "", once]
    *unseen, waiting = map(sum_of, path)
    chain = " ≥ ".join([*(f"[{each}]{{.chosen}}" for each in unseen), f"[{waiting}]{{.heap}}"])
    return [f"Here it ends at [{waiting}]{{.heap}}.", chain if unseen else "It is that node.", once]


def _climb_in_words(node: Subset, path: list[Subset], heap: list[Subset]) -> str:
    if not path:
        return f"{sum_of(node)} is already reported." + (" Pick an unseen node." if heap else "")
    if len(path) == 1:
        return f"{sum_of(node)} is in the heap itself, so the heap will compare it with the others."
    return f"So {sum_of(node)} cannot beat the heap's cheapest, [{sum_of(heap[0])}]{{.heap}}."


def break_it() -> FigureData:
    n = len(BREAKS["Nothing broken"][0])
    nodes = list(all_subsets(n))
    sums, edges, shared = {}, {}, {}
    for name, (numbers, changed) in BREAKS.items():
        sums[name] = {node: sum(numbers[position - 1] for position in node) for node in nodes}
        edges[name] = sorted(set(tree_edges(final_children, n)) ^ changed)
        labels = {node: (to_bits(node, n), shown(sums[name][node])) for node in nodes}
        shared[name] = parts.without_bands(parts.network(name, n, labels, edges[name], aspect=2.4))

    def frame(name: str) -> Frame:
        cost, links = sums[name], edges[name]
        parents = Counter(child for _, child in links)
        falling = [(a, b) for a, b in links if cost[b] < cost[a]]
        orphans = [node for node in nodes if node != ROOT and not parents[node]]
        doubled = [node for node in nodes if parents[node] > 1]
        faults = ["has no parent", "costs less than its parent", "has two parents"]
        at_fault = [orphans, [b for _, b in falling], doubled]
        checks = list(zip(_SENTENCES, faults, at_fault, strict=True))
        rows = [
            [sentence, "[✓ Holds.]{.reported}"]
            if not found
            else [sentence, f"[✗ `{to_bits(found[0], n)}` {fault}.]{{.alert}}"]
            for sentence, fault, found in checks
        ]
        states = dict.fromkeys([node for _, _, found in checks for node in found], "duplicate")
        faulty = falling + [(a, b) for a, b in links if b in doubled]
        key = {"duplicate": "node at fault", "broken": "edge at fault"}
        tree = parts.graph(name, n, states=states, broken=faulty, key=key)
        order = list(best_first(ROOT, lambda s: [b for a, b in links if a == s], cost.__getitem__))
        numbers = ", ".join(map(shown, BREAKS[name][0]))
        say = f"On {numbers}, the heap reports {_output_in_words(order, cost)}"
        return Frame([tree, parts.table(["The argument", "Here"], rows)], say)

    choice = in_turn("break", "Break", "buttons", {name: name for name in BREAKS})
    return make_figure([choice], frame, shared=shared)


def _output_in_words(order: list[Subset], cost: Mapping[Subset, int]) -> str:
    highest = accumulate((cost[node] for node in order), max)
    late = [node for node, most in zip(order, highest, strict=True) if cost[node] < most]
    verdict = (
        _fault("Too late", late, cost)
        + _fault("Twice", [node for node in cost if order.count(node) > 1], cost)
        + _fault("Never reported", [node for node in cost if node not in order], cost)
    )
    output = ", ".join(shown(cost[node]) for node in order)
    return f"{output}. {verdict or '[That is right.]{.reported}'}"


def _fault(name: str, nodes: list[Subset], cost: Mapping[Subset, int]) -> str:
    sums = listed([shown(total) for total in sorted(cost[node] for node in nodes)])
    return f"[{name}: {sums}.]{{.alert}} " if nodes else ""


def _tree(n: int, labels: Mapping[Subset, Label], aspect: float) -> dict[str, Any]:
    edges = tree_edges(final_children, n)
    short = {node: (to_bits(node, n), str(sum_of(node))) for node in labels}
    tree = parts.network("An ordered tree", n, labels, edges, aspect=aspect, phone_labels=short)
    return parts.without_bands(tree)
