"""The paper's statements as blocks: a list with their verdicts, and the scene that one is about."""

from collections.abc import Sequence
from typing import NamedTuple

from topk.draw.highlights import Highlights
from topk.draw.picture import Picture
from topk.model.subsets import to_bits
from topk.pagekit.graph import graph
from topk.pagekit.markup import line_html
from topk.pagekit.page import Component
from topk.paper.checks import Standing
from topk.paper.scenes import Scene, draw_scene
from topk.support.text import counted

STATEMENT_STYLES = ("text.css", "statements.css")  # of the component "statements"
BADGES = {
    Standing.HOLDS: "[✓ holds]{.badge .good}",
    Standing.SLIP: "[✎ a slip of the pen]{.badge .minor}",
    Standing.CONDITIONAL: "[! holds only under a condition]{.badge .caution}",
    Standing.FAILS: "[✗ fails]{.badge .bad}",
}


class Row(NamedTuple):
    name: str  # the value that picking it gives the parameter
    markdown: str
    caption: str = ""


class Group(NamedTuple):
    title: str
    rows: Sequence[Row]
    folded: bool = False  # it opens on a click, or when it holds the chosen row


def verdict_row(name: str, badge: str, text: str, where: str, cases: int) -> Row:
    return Row(name, f"{badge} {text}", f"{where} · {counted(cases, 'case')}")


def statement_list(
    groups: Sequence[Group], selects: str, chosen: str, *, shown_in: str, height: str
) -> Component:
    """Picking a row sets the parameter `selects`, and a phone scrolls to the place `shown_in`.

    A list that is taller than `height`, a CSS length, scrolls.
    """
    described = [
        group._asdict()
        | {"rows": [(row.name, line_html(row.markdown), row.caption) for row in group.rows]}
        for group in groups
    ]
    data = {"selects": selects, "chosen": chosen, "shownIn": shown_in, "height": height}
    return Component("statements", {"groups": described, **data})


def scene_graph(scene: Scene, *, height: str, picture: Picture | None = None) -> Component:
    """The scene, highlighted in `picture` or else in its own stage's graph."""
    return graph(picture or draw_scene(scene), highlights_of(scene), height=height)


def highlights_of(scene: Scene) -> Highlights:
    """Reported nodes are tagged with their ranks."""
    tags: dict[str, str] = {}
    for rank, node in enumerate(scene.reported, 1):
        bits = to_bits(node, scene.n)
        tags[bits] = f"{tags[bits]}, {rank}" if bits in tags else str(rank)
    return Highlights(
        lit_nodes=[to_bits(node, scene.n) for node in scene.nodes],
        lit_edges=[(to_bits(a, scene.n), to_bits(b, scene.n)) for a, b in scene.edges],
        states={to_bits(node, scene.n): state for node, state in scene.states.items()},
        state_key=bool(scene.states),
        tags=tags,
    )
