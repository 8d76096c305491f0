"""Start: the problem, its result on a small case, and the way into the guide."""

from topk.draw.labels import shortened, shown
from topk.lesson.chapters import offered_chapters
from topk.lesson.route import offered_parts
from topk.lesson.start.result import find_best
from topk.lesson.walk.problems import Report
from topk.pagekit.interactive.block import STYLESHEETS, figure_block
from topk.pagekit.markup import link, literal
from topk.pagekit.numbers import PAPER_NUMBERS
from topk.pagekit.page import Block, Column, Component, Page, Text, View
from topk.pagekit.parameters import MOST_OWN, Integer, Numbers, Values

MOST_LISTED = 10
_PROBLEM = (
    "**The problem.** Of all the subsets of n numbers, list the k with the smallest sums. "
    "Trying them all is too slow: each further number doubles them."
)
_IDEA = (
    "**The idea.** Arrange the subsets in a tree in which every arrow leads to a sum at least "
    "as large. The next best is then always one arrow away from those already listed, so the "
    "rest of the tree is never needed. A radio can use this to repair a noisy message, by "
    "trying the likeliest errors first."
)
_TREE_HEIGHT = "clamp(27rem, 100vh - 235px, 110vw)"


def view(values: Values) -> View:
    listed = values["values"]
    result = find_best(listed.values, listed.names, values["k"])
    first = offered_chapters()[0]
    parts = [
        (title, [step._asdict() | {"words": step.words} for step in steps])
        for title, steps in offered_parts().items()
    ]
    route: list[Block] = [Component("route", {"parts": parts})]
    return View(
        {
            "actions": [Text(link("Learn why it works →", "guide", chapter=first), "button")],
            "route": route if parts else [],
            "best": [_table(result.reports)],
            "idea": [Text(_IDEA), figure_block(result.figure, _TREE_HEIGHT)],
        }
    )


def _table(reports: list[Report]) -> Text:
    lines = ["| Rank | Subset | Sum |", "| --: | :-- | --: |"]
    for rank, report in enumerate(reports, 1):
        members, total = shortened(report.members, 200), shortened(shown(report.sum), 40)
        lines.append(f"| {rank} | {literal(members)} | **{literal(total)}** |")
    return Text("\n".join(lines))


PAGE = Page(
    "The cheapest subsets, in order",
    "From *Efficient Reporting of Top-k Subset Sums*, by Sanyal, Majumder and Sinha Mahapatra.",
    [
        Numbers("values", "Numbers", PAPER_NUMBERS, MOST_OWN),
        Integer("k", "How many, k", 1, MOST_LISTED, 6, widget="slider", width=120),
    ],
    view,
    layout=[[Column(["problem", "choices", "best", "route"]), Column(["idea"], 2.3)]],
    components={"guide": STYLESHEETS, "route": ["route.css"]},
    refusal_place="best",
    fixed={"problem": Text(_PROBLEM)},
)
