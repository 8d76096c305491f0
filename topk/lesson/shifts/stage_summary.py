"""The text beside the picture: what a stage is, what is still wrong with it, and where to go on."""

from collections.abc import Mapping

from topk.lesson.chapters import chapter_label
from topk.lesson.shifts.facts import cost_of_a_tree, facts_of, problems, size_and_change
from topk.lesson.shifts.links import chapter_of
from topk.lesson.shifts.naming import Naming
from topk.lesson.shifts.node import explain_node
from topk.model.edges import stage_edges
from topk.model.stages import Stage
from topk.model.subsets import from_bits
from topk.pagekit.markup import link, links
from topk.pagekit.page import Text
from topk.support.text import counted

_BANDS = "Each shaded band, Gᵢ, holds the subsets of size i. On top is its root, the cheapest."


def about_stage(
    stage: Stage, naming: Naming, size: int | None, node: str | None, walk: Mapping[str, object]
) -> list[Text]:
    """`walk` is the parameters of a walk on this stage."""
    change = size_and_change(naming.n, stage, size)
    blocks = [Text(f"## {stage.title}\n{naming.explanation(stage)}  \n{change}")]
    if node:
        blocks.append(explain_node(stage, from_bits(node), naming, local=size is not None))
    if falling := _falling_edges(stage, naming, size):
        blocks.append(_negative_warning(naming, falling))
    blocks.append(_verdict(stage, naming.n, size))
    chapter = chapter_of(stage)
    to_guide = link(chapter_label(chapter), "guide", chapter=chapter)
    blocks.append(links(link("Walk this stage with a heap", "walk", **walk), to_guide))
    if not node:
        words = _BANDS
        if not falling:
            words += " An arrow leads from a parent to a child that costs at least as much."
        blocks.append(Text(words, "caption"))
    return blocks


def _verdict(stage: Stage, n: int, size: int | None) -> Text:
    facts = facts_of(n, stage, size)
    if found := problems(facts):
        paragraphs = ["[**Still wrong**]{.bad}", *found]
    elif size:
        paragraphs = ["[**This band is a tree**]{.good}", cost_of_a_tree(facts)]
    else:
        onwards = link("Could another tree keep the heap smaller?", "trees")
        paragraphs = ["[**One tree**]{.good}", f"{cost_of_a_tree(facts)} {onwards}"]
    return Text("\n\n".join(paragraphs), "box problems")


def _negative_warning(naming: Naming, falling: int) -> Text:
    values = ",".join(map(str, naming.items.numbers if naming.items else ()))
    return Text(
        f"A negative number breaks the order: the sum falls along {counted(falling, 'edge')}. "
        + link("See what goes wrong", "walk", values=values, algorithm="algorithm-2"),
        "warning",
    )


def _falling_edges(stage: Stage, naming: Naming, size: int | None) -> int:
    items = naming.items
    if items is None:
        return 0
    edges = stage_edges(naming.n, stage, size)
    return sum(items.total(child) < items.total(parent) for parent, child in edges)
