"""The Figures page: Figures 1–5, with what the paper says about them, checked."""

from topk.draw.picture import draw_stage
from topk.lesson.figures.panels import edge_list_panel, screenshot_panel, statements_panel
from topk.lesson.figures.pasted import MAX_CHARACTERS
from topk.lesson.figures.wording import describe_change, how_to_read, written
from topk.model.edges import stage_edges
from topk.pagekit.graph import graph_exports
from topk.pagekit.page import Block, Column, Page, View
from topk.pagekit.parameters import Button, Choice, Integer, Switch, TextArea, Values
from topk.pagekit.statements import STATEMENT_STYLES, highlights_of, scene_graph
from topk.paper.printed_figures import FIGURES, MAX_N, Figure

PANELS = {
    "statements": "What the paper says",
    "screenshot": "Compare with your copy",
    "paste": "Paste its edges",
}
_TITLES = {str(number): f"Figure {number}" for number in FIGURES}
_WHAT_TO_DO = {
    "statements": "Pick a statement to see it.",
    "screenshot": "Check your copy against ours.",
    "paste": "Check a list of edges against ours.",
}
_LEAD = (
    "The paper’s five graphs, rebuilt from its definitions. A node is a subset: [0110]{.bits} "
    "holds the 2nd and 3rd smallest numbers. "
)


def view(values: Values) -> View:
    figure = _figure(values)
    n = values.get("n", figure.n)
    blocks: dict[str, list[Block]] = {
        "title": [describe_change(figure, n)],
        "help": [how_to_read(figure)],
    }
    if values["panel"] == "screenshot":
        blocks["screenshot"] = [screenshot_panel(figure)]
    else:
        blocks |= _figure_and_panel(figure, values)
    return View(blocks, lead=_LEAD + _WHAT_TO_DO[values["panel"]])


def _figure_and_panel(figure: Figure, values: Values) -> dict[str, list[Block]]:
    n, changes = values["n"], values["changes"]
    if values["panel"] == "paste":
        place, (panel, scene) = "side", edge_list_panel(figure, n, values["edges"])
    else:
        place, (panel, scene) = "statements", statements_panel(figure, n, values["statement"])
    # The scene's edges are drawn even if the figure lacks them.
    picture = draw_stage(n, figure.stage, figure.size, changes=changes, absent=scene.edges)
    stem = f"figure-{figure.number}-n{n}"
    return {
        "picture": [scene_graph(scene, height="max(500px, 100vh - 260px)", picture=picture)],
        "settings": [graph_exports(picture, highlights_of(scene), stem)],
        place: panel,
    }


def _figure(values: Values) -> Figure:
    return FIGURES[int(values["figure"])]


def _count(values: Values) -> Integer | None:
    """A screenshot is compared with the figure as it is printed."""
    if values["panel"] == "screenshot":
        return None
    figure = _figure(values)
    return Integer(
        "n",
        f"How many numbers, n (printed: {figure.n})",
        figure.size or 1,
        MAX_N,
        figure.n,
        widget="slider",
        resets_with="figure",
        place="settings",
        width=220,
    )


def _changes(values: Values) -> Switch | None:
    return Switch("changes", "Show changes", place="settings") if "n" in values.chosen else None


def _statement_or_edges(values: Values) -> Choice | TextArea | None:
    if values["panel"] == "screenshot":
        return None
    figure, n = _figure(values), values["n"]
    if values["panel"] == "paste":
        examples = stage_edges(n, figure.stage, figure.size)[:2]
        placeholder = "\n".join(written(edge, n, "->") for edge in examples)
        label = "The edges in your printed copy, one a line"
        return TextArea("edges", label, placeholder, most=MAX_CHARACTERS, place="side")
    names = ["none", *(each.name for each in figure.statements_at(n))]
    options = dict.fromkeys(names, "")
    return Choice(
        "statement",
        "",
        options,
        widget="none",
        unlinked=["none"],
        resets_with="figure",
        place="side",
    )


def _compare(values: Values) -> Button | None:
    """It sets nothing: leaving the box is what sends its text."""
    if values["panel"] != "paste":
        return None
    return Button("compare", "Compare", {}, primary=True, place="side")


PAGE = Page(
    "Figures",
    _LEAD + _WHAT_TO_DO["statements"],
    [
        Choice("figure", "Figure", _TITLES, widget="segments", show_label=False, place="figure"),
        Choice("panel", "Panel", PANELS, widget="segments", show_label=False, place="panel"),
        _count,
        _changes,
        _statement_or_edges,
        _compare,
    ],
    view,
    layout=[
        [Column(["figure"]), Column(["title"], 1.05), Column(["panel"], 1.15)],
        [Column(["picture", "settings"], 2.2), Column(["statements", "side"])],
        [Column(["screenshot", "help"])],
    ],
    components={"graph": (), "statements": STATEMENT_STYLES, "compare": ["compare.css"]},
)
