"""Chapter 7: the final tree beside Eppstein's."""

from typing import Any

from topk.learn.figures import parts
from topk.learn.figures.frames import FigureData, Frame, Setting, make_figure, slider
from topk.lesson.guide.figures.example import (
    N,
    after_rounds,
    bit_labels,
    equation,
    in_order,
    node_control,
    tree_edges,
)
from topk.model.counting import rounds_of
from topk.model.eppstein import eppstein, eppstein_children
from topk.model.pointers import pointers
from topk.model.random_numbers import TABLE_2_N, random_numbers
from topk.model.subsets import all_subsets, from_bits
from topk.model.trees import TREES

TITLES = {"final": "The final tree", "eppstein": "Eppstein’s tree"}
GROWTH_ROUNDS = 1000
_LINE_BREAK = "  \n"  # in Markdown
_LOOKS = {"final": "chosen", "eppstein": "heap"}


def eppstein_rule() -> FigureData:
    def frame(bits: str) -> Frame:
        node = from_bits(bits)
        rows: list[Any] = [parts.strip(node, N, "Node", clicks=parts.switches(node, N))]
        children = eppstein_children(node, N)
        if not children:
            say = "The last 1 is at the last position, so neither move has room."
            return Frame([parts.strips([*rows, "No children.", ""])], say)
        kinds = {"Move it": "static", "Add one": "incremental"}
        for child, (label, look) in zip(children, kinds.items(), strict=True):
            rows.append(parts.strip(child, N, label, looks={child[-1]: look}, note=equation(child)))
        return Frame([parts.strips(rows)], f"The node costs {equation(node)}.")

    return make_figure([node_control("10100")], frame)


def two_trees() -> FigureData:
    subsets = len(in_order())
    largest = max(
        len(after_rounds(rounds, TREES[name]).heap) for name in TITLES for rounds in range(subsets)
    )

    def frame(text: str) -> Frame:
        rounds = int(text)
        pictures, sentences = [], []
        for name, title in TITLES.items():
            tree = TREES[name]
            moment = after_rounds(rounds, tree)
            leaves = [node for node in all_subsets(N) if not tree(node, N)]
            key = parts.key_to("reported", "heap") | {"leaf": "leaf"}
            pictures += [
                parts.graph(name, N, title=title, states=moment.states, leaves=leaves, key=key),
                parts.bars(parts.Bar("In the heap", len(moment.heap), largest, "heap")),
            ]
            sentences.append(_met(title, [len(tree(node, N)) for node in moment.reported]))
        return Frame(pictures, _LINE_BREAK.join(sentences))

    shared = {
        name: parts.network(title, N, bit_labels(N), tree_edges(TREES[name], N), aspect=1.75)
        for name, title in TITLES.items()
    }
    rounds = slider("round", "Round", range(subsets + 1), 13)
    return make_figure([rounds], frame, shared=shared, layout="pair")


def heap_growth() -> FigureData:
    def frame(seed: str) -> Frame:
        numbers = random_numbers(TABLE_2_N, int(seed))
        runs = {
            "final": rounds_of(pointers, numbers, GROWTH_ROUNDS),
            "eppstein": rounds_of(eppstein, numbers, GROWTH_ROUNDS),
        }
        lines, sentences = [], []
        for name, rounds in runs.items():
            points = {q: rounds[q - 1].heap_size for q in range(10, GROWTH_ROUNDS + 1, 10)}
            lines.append(parts.Curve(TITLES[name], _LOOKS[name], points))
            sentences.append(_met(TITLES[name], [each.children for each in rounds]))
        chart = parts.chart(lines, "rounds", "entries in the heap")
        return Frame([chart], _LINE_BREAK.join(sentences))

    lists = {str(seed): f"List {seed}" for seed in (1, 2, 3)}
    return make_figure([Setting("seed", "Numbers", "buttons", lists, "1")], frame)


def _met(title: str, children: list[int]) -> str:
    """`children` counts those of each reported node."""
    return (
        f"{title} has reported **{children.count(2):,}** with two children, "
        f"**{children.count(1):,}** with one, and **{children.count(0):,}** with none."
    )
