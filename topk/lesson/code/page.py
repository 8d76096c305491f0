"""The Code page. Students' code never comes here: assets/js/code runs it in their browser."""

from functools import cache
from typing import Any

from topk.draw.network import network_data
from topk.draw.picture import Status, draw_graph
from topk.lesson.chapters import chapter_label
from topk.lesson.code.tasks import task_texts
from topk.marking.bundle import checker_file
from topk.marking.causes import MOST_DRAWN
from topk.marking.results import PYODIDE_FACTOR, SECONDS
from topk.model.edges import Edge
from topk.model.subsets import all_subsets, to_bits
from topk.model.trees import final_children
from topk.pagekit.markup import block_html, line_html, link
from topk.pagekit.page import Column, Component, Page, Text, View
from topk.pagekit.parameters import Choice, Values

_TITLES = {name: f"{i}. {task.title}" for i, (name, task) in enumerate(task_texts().items(), 1)}


def view(values: Values) -> View:
    name = values["task"]
    task = task_texts()[name]
    reread = "Reread " + link(chapter_label(task.chapter), "guide", chapter=task.chapter)
    has_tree = name in ("parent", "children")
    data = {
        "task": name,
        "titles": _TITLES,
        "starters": {name: each.starter for name, each in task_texts().items()},
        "text": block_html(Text(task.text)),
        "hints": [line_html(hint) for hint in [*task.hints, reread]],
        "trees": [_final_tree(n + 1) for n in range(MOST_DRAWN if has_tree else 0)],
        "checker": checker_file(),
        "seconds": 2 * PYODIDE_FACTOR * SECONDS,
        "runtime": values.runtime,
    }
    return View({"work": [Component("code", data, "500px")]})


@cache
def _final_tree(n: int) -> dict[str, Any]:
    """Labelled by positions too, as the tasks write them, where there is room."""
    ids = {subset: to_bits(subset, n) for subset in all_subsets(n)}
    labels = {
        subset: (bits, ",".join(map(str, subset))) if n <= 4 else (bits,)
        for subset, bits in ids.items()
    }
    edges: dict[Edge, Status] = {
        (subset, child): "kept" for subset in ids for child in final_children(subset, n)
    }
    return network_data(draw_graph(f"Your tree for n = {n}", ids, labels, edges))


PAGE = Page(
    "Code",
    "Write the algorithm in five steps. Your code runs only in your browser.",
    [Choice("task", "Task", _TITLES, widget="segments", show_label=False)],
    view,
    layout=[[Column(["choices", "work"])]],
    components={"code": ["text.css", "code.css"]},
    runs_python=True,
)
