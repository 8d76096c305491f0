"""The Shifts page: G and its bands under each shift definition in turn."""

from dataclasses import replace

from topk.draw.highlights import Highlights
from topk.draw.labels import STAGE_TITLES, Items, band_titles
from topk.draw.picture import Picture, draw_stage, labels_for
from topk.lesson.shifts.links import walk_on
from topk.lesson.shifts.naming import Naming
from topk.lesson.shifts.selection import select
from topk.lesson.shifts.stage_summary import about_stage
from topk.model.stages import STAGES
from topk.model.subsets import all_subsets, to_bits
from topk.pagekit.graph import graph, graph_exports
from topk.pagekit.numbers import SAMPLE
from topk.pagekit.page import Column, Page, View
from topk.pagekit.parameters import Button, Choice, Integer, Numbers, Switch, Values

MAX_N = 10
USUAL_N = 4
LABELS = {"bits": "Bits", "positions": "Positions", "numbers": "Numbers"}
_NUMBERED = {name: f"{i}\u2002{STAGE_TITLES[name]}" for i, name in enumerate(STAGES, 1)}
_WHAT_TO_DO = "Step through the stages and watch the edges change. Click a node to see why."


def view(values: Values) -> View:
    stage, naming, size = STAGES[values["stage"]], _naming(values), _size(values)
    n, node = naming.n, _node_bits(values)
    picture, marks = marked_picture(values)
    drawn = graph(picture, marks, height="calc(100vh - 275px)", selects="node")
    numbers = values.get("values")
    walk = walk_on(stage, n, size, numbers, values.own)
    file_stem = f"{stage.name}-n{n}" + (f"-size{size}" if size else "")
    return View(
        {
            "picture": [drawn],
            "side": about_stage(stage, naming, size, node, walk),
            "settings": [graph_exports(picture, marks, file_stem)],
        },
        lead=f"{naming.introduction} {_WHAT_TO_DO}",
        step="chapter-3" if size and not stage.connected else "",  # which links to a single band
    )


def marked_picture(values: Values) -> tuple[Picture, Highlights]:
    naming, size = _naming(values), _size(values)
    labels = labels_for(naming.style, naming.n, size, naming.items)
    stage, changes = STAGES[values["stage"]], values["changes"]
    picture = draw_stage(naming.n, stage, size, labels=labels, changes=changes)
    return picture, select(picture, _node_bits(values))


def _node_bits(values: Values) -> str | None:
    return None if values["node"] == "none" else values["node"]


def _naming(values: Values) -> Naming:
    items = Items.in_order(values["values"].values) if values["labels"] == "numbers" else None
    return Naming(values["labels"], values["n"], items)


def _size(values: Values) -> int | None:
    return None if values["size"] == "all" else int(values["size"])


def _next_stage(values: Values) -> Button:
    names = list(STAGES)
    following = names[(names.index(values["stage"]) + 1) % len(names)]
    label = "Next stage" if following != names[0] else "First stage"
    return Button("next-stage", label, {"stage": following}, primary=True, place="stages")


def _count(values: Values) -> Integer:
    usual = len(values.own.values) if values.own else USUAL_N
    count = Integer(
        "n", "How many numbers, n", 1, MAX_N, usual, place="settings", width=160, follows_usual=True
    )
    return replace(count, widget="none" if values["labels"] == "numbers" else "slider")


def _numbers(values: Values) -> Numbers | None:
    if values["labels"] != "numbers":
        return None
    sample = ", ".join(map(str, SAMPLE[: values["n"]]))
    return Numbers("values", "Numbers", sample, MAX_N, place="settings")


def _count_of_numbers(values: Values) -> Integer | None:
    """A list of numbers sets n."""
    if values["labels"] != "numbers":
        return None
    n = len(values["values"].values)
    return Integer("n", "", n, n, n, widget="none", place="settings")


def _band(values: Values) -> Choice:
    options = {"all": "All bands"} | band_titles(values["n"])
    return Choice("size", "Show", options, unlinked=["all"], place="settings", width=140)


def _node(values: Values) -> Choice:
    naming = _naming(values)
    subsets = all_subsets(naming.n, _size(values))
    options = {"none": "None"} | {to_bits(each, naming.n): naming.label(each) for each in subsets}
    return Choice("node", "Node", options, unlinked=["none"], place="settings", width=140)


PAGE = Page(
    "Shifts",
    f"{Naming('bits', USUAL_N, None).introduction} {_WHAT_TO_DO}",
    [
        Choice("stage", "Stage", _NUMBERED, widget="segments", show_label=False, place="stages"),
        _next_stage,
        Choice("labels", "Label by", LABELS, widget="segments", place="settings"),
        _count,
        _numbers,
        _count_of_numbers,
        _band,
        _node,
        Switch("changes", "Show changes", True, place="settings"),
    ],
    view,
    layout=[[Column(["picture", "stages"], 3), Column(["side"])], [Column(["settings"])]],
    components={"graph": ()},
    folded=["settings"],
    refusal_place="picture",
)
