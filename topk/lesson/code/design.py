"""The pictures of a design task: its example, and the student's own tree.

The browser runs the student's code, and sends only the tree that it made, as plain numbers.
"""

import runpy
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

from topk.draw.highlights import Highlights
from topk.draw.tidy_tree import TreeNode, draw_tidy_tree
from topk.lesson.coding_tasks import MODEL_ANSWERS, task_texts
from topk.lesson.walk.search_trace import SearchTrace, record_search, search_show
from topk.marking.designs import DESIGNS, Node
from topk.model.search import Search
from topk.pagekit.graph import graph
from topk.pagekit.page import Text
from topk.support.text import listed

WALKED = 12  # nodes of the example
_LISTED = 6
_MOST_NODES = 300  # in what a browser sends


def example(name: str) -> Text:
    """The example's candidates with their costs. It shows no tree, as that is the task."""
    if name == "pairs":
        return Text(_grid(), "example")
    design, names = DESIGNS[name], task_texts()[name].names
    entries = [
        (index, position, f"{_coloured(names[index][position - 1], index)} **{price}**")
        for index, prices in enumerate(design.example)
        for position, price in enumerate(prices, 1)
    ]
    cheapest = sorted(design.nodes(design.example_case()), key=lambda node: _cost(name, node))
    rows = []
    for node in cheapest[:_LISTED]:
        picks = [node if name == "repeats" else (position,) for position in node]
        dots = [
            _coloured("●" * picks[index].count(position), index) for index, position, _ in entries
        ]
        rows.append([f"`{node}`", *dots, f"**{_cost(name, node)}**"])
    table = _table(["node", *(words for _, _, words in entries), "cost"], rows)
    words = f"An example, with its {_LISTED} cheapest nodes."
    if len(names) > 1:
        for index, each in enumerate(names):
            words += " " + _coloured(f"List {index + 1} is {listed(each)}.", index)
    return Text(f"{words}\n\n{table}", "example")


def _coloured(text: str, list_index: int) -> str:
    """Neighbouring lists differ in colour."""
    return f"[{text}]{{.{'caution' if list_index % 2 else 'minor'}}}" if text else ""


def _grid() -> str:
    (a, b), (a_names, b_names) = DESIGNS["pairs"].example, task_texts()["pairs"].names
    head = ["", *(f"{name} **{price}**" for name, price in zip(b_names, b, strict=True))]
    rows = [
        [f"{a_names[i - 1]} **{x}**", *(f"`{i, j}` **{x + y}**" for j, y in enumerate(b, 1))]
        for i, x in enumerate(a, 1)
    ]
    return f"An example: a drink and a snack, with what each pair costs.\n\n{_table(head, rows)}"


def _table(head: list[str], rows: Iterable[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [head, [":-:"] * len(head), *rows])


def _cost(name: str, node: Node) -> int:
    return DESIGNS[name].cost(node, [list(prices) for prices in DESIGNS[name].example])


@cache
def model_peaks() -> dict[str, int]:
    """The site does not carry the model answers, so it gets these on export."""
    answers = runpy.run_path(str(MODEL_ANSWERS))

    def peak(name: str) -> int:
        design = DESIGNS[name]
        function, case = answers[design.function], design.example_case()
        return _walk(name, lambda node: function(*design.arguments(node, case))).peak

    return {name: peak(name) for name in DESIGNS}


def _walk(name: str, children: Callable[[Node], Iterable[Node]]) -> SearchTrace:
    design = DESIGNS[name]
    root = design.nodes(design.example_case())[0]
    search = Search(root, children, lambda node: _cost(name, node), _label)
    return record_search(search, WALKED, "Your tree")


def _label(node: Iterable[int]) -> str:
    return str(tuple(map(int, node))).replace(" ", "")


def drawing(name: str, picture: Any, peaks: Mapping[str, int]) -> dict[str, Any]:
    """What assets/js/code/design.js shows for a verdict's picture. Empty if that is damaged."""
    try:
        if picture["kind"] == "walk":
            return _walked(name, picture["children"][:_MOST_NODES], peaks[name])
        return {"graph": _faulty_tree(picture)}
    except (TypeError, ValueError, LookupError, ArithmeticError):
        return {}


def _walked(name: str, table: Any, model_peak: int) -> dict[str, Any]:
    children = {tuple(node): [tuple(map(int, c)) for c in found[:9]] for node, found in table}
    trace = _walk(name, children.__getitem__)
    words = (
        f"On the example’s {WALKED} cheapest nodes, your tree’s heap "
        f"peaks at {trace.peak} entries, and with the model answer at {model_peak}."
    )
    return {"show": search_show(trace).json, "words": words}


def _faulty_tree(picture: Mapping[str, Any]) -> Mapping[str, Any]:
    nodes = [
        TreeNode(_label(node), "" if cost is None else f"= {int(cost)}", parent)
        for node, cost, parent in picture["nodes"][:_MOST_NODES]
    ]
    faults = {str(index): "fault" for index in range(len(nodes)) if index in picture["marked"]}
    tree = draw_tidy_tree("Your tree", nodes, set(picture["broken"]), aspect=2)
    return graph(tree, Highlights(states=faults), height="280px").data
