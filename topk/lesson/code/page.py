"""The Code page. Students' code never comes here: assets/js/code runs it in their browser."""

from functools import cache
from typing import Any

from topk.draw.network import network_data
from topk.draw.picture import Status, draw_graph
from topk.lesson.chapters import chapter_label
from topk.lesson.code.design import drawing, example, model_peaks
from topk.lesson.coding_tasks import task_texts
from topk.lesson.route import step_after
from topk.marking.bundle import checker_file
from topk.marking.causes import MOST_DRAWN
from topk.marking.designs import DESIGNS
from topk.marking.results import PYODIDE_FACTOR, SECONDS
from topk.marking.tasks import TASKS
from topk.model.edges import Edge
from topk.model.subsets import all_subsets, to_bits
from topk.model.trees import final_children
from topk.pagekit.markup import block_html, line_html, link
from topk.pagekit.page import Column, Component, Page, Text, View
from topk.pagekit.parameters import Choice, Values
from topk.support.course import current_course

_GROUPS = {
    "algorithm": {name: f"{i}. {task_texts()[name].title}" for i, name in enumerate(TASKS, 1)},
    "design": {name: task_texts()[name].title for name in DESIGNS},
}
_LEADS = {
    "algorithm": "Write the algorithm in five steps. Your code runs only in your browser.",
    "design": "Invent a tree for a new problem. Your code runs only in your browser.",
}


def view(values: Values) -> View:
    name = values["task"]
    task = task_texts()[name]
    reread = "Reread " + link(chapter_label(task.chapter), "guide", chapter=task.chapter)
    following = step_after(f"code-{name}")
    has_tree = name in ("parent", "children")
    data = {
        "task": name,
        "titles": _GROUPS["algorithm"] | _GROUPS["design"],
        "group": list(_GROUPS[values["group"]]),
        "starters": {name: each.starter for name, each in task_texts().items()},
        "text": block_html(Text(task.text)),
        "example": block_html(example(name)) if name in DESIGNS else "",
        "hints": [line_html(hint) for hint in [*task.hints, reread]],
        "next": following and [following.words, following.address],
        "hasWalk": current_course().offers("walk"),
        "trees": [_final_tree(n + 1) for n in range(MOST_DRAWN if has_tree else 0)],
        "checker": checker_file(),
        "seconds": 2 * PYODIDE_FACTOR * SECONDS,
        "runtime": values.runtime,
    }
    if name in DESIGNS and values.request:
        found = drawing(name, values.request, values.site_data or model_peaks())
        data["drawing"] = {"of": values.request, **found}
    blocks = {"work": [Component("code", data, "500px")]}
    return View(blocks, lead=_LEADS[values["group"]], step=f"code-{name}")


def _group(values: Values) -> Choice:
    """It is left out of the link, as the task says which it is."""
    labels = {"algorithm": "The algorithm", "design": "Design"}
    usual = "design" if values.link.get("task") in DESIGNS else "algorithm"
    return Choice(
        "group", "Tasks", labels, usual, widget="tabs", unlinked=list(labels), place="actions"
    )


def _task(values: Values) -> Choice:
    return Choice("task", "Task", _GROUPS[values["group"]], widget="segments", show_label=False)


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
    _LEADS["algorithm"],
    [_group, _task],
    view,
    layout=[[Column(["choices", "work"])]],
    components={"code": ["text.css", "code.css"]},
    runs_python=True,
    site_data=model_peaks,
)
