"""The three ways to check a figure: by the paper's statements, a screenshot, or a list of edges."""

from collections.abc import Mapping

from topk.draw.picture import draw_stage
from topk.lesson.figures.pasted import MAX_CHARACTERS, compare, why_absent
from topk.lesson.figures.wording import describe_reading, written
from topk.model.edges import Edge, stage_edges
from topk.model.subsets import all_subsets, to_bits
from topk.pagekit.graph import graph
from topk.pagekit.markup import link, literal
from topk.pagekit.page import Block, Component, Text
from topk.pagekit.parameters import TextArea
from topk.pagekit.statements import BADGES, Group, Row, statement_list, verdict_row
from topk.paper.checks import Standing
from topk.paper.printed_figures import Figure, Finding
from topk.paper.scenes import Scene
from topk.support.text import counted

MOST_LISTED = 12

Panel = tuple[list[Block], Scene]  # with what to highlight in the figure


def statements_panel(figure: Figure, n: int, chosen: str) -> Panel:
    findings = {finding.statement.name: finding for finding in figure.findings(n)}
    checked = [finding for finding in findings.values() if finding.cases]
    holding = sum(not finding.counterexample for finding in checked)
    rows = [Row("none", "Show the whole figure"), *map(_row, findings.values())]
    height = "max(300px, 100vh - 330px)"
    blocks: list[Block] = [
        Text(f"**{holding} of {len(checked)} statements hold at n = {n}.**"),
        statement_list([Group("", rows)], "statement", chosen, shown_in="picture", height=height),
    ]
    finding = findings.get(chosen)
    if finding and finding.counterexample:
        blocks.insert(1, _counterexample(finding.counterexample.text, finding))
    if hidden := len(figure.statements) - len(findings):
        words = f"Only at the printed n = {figure.n}: {counted(hidden, 'more statement')}."
        blocks.append(Text(words, "caption"))
    return [*blocks, describe_reading()], finding.scene if finding else Scene(n, figure.stage.name)


def _row(finding: Finding) -> Row:
    statement = finding.statement
    if not finding.cases:
        badge = "[nothing to check at this n]{.badge}"
    elif not finding.counterexample:
        badge = BADGES[Standing.HOLDS]
    elif statement.condition:
        badge = "[✗ fails without a condition]{.badge .caution}"
    else:
        badge = BADGES[Standing.FAILS]
    return verdict_row(statement.name, badge, statement.text, statement.where, finding.cases)


def _counterexample(text: str, finding: Finding) -> Text:
    if finding.statement.condition:
        text += " " + link(
            "See the condition that it needs", "claims", claim=finding.statement.name
        )
    return Text(text, "warning")


def screenshot_panel(figure: Figure) -> Component:
    """The reader's picture and marks never leave assets/js/compare, so it gets every reason."""
    n, stage = figure.n, figure.stage
    edges = set(stage_edges(n, stage, figure.size))
    ids = {node: to_bits(node, n) for node in all_subsets(n, figure.size)}
    nodes = [
        {
            "id": ids[node],
            "children": [ids[child] for child in ids if (node, child) in edges],
            "whyNot": {
                ids[other]: why_absent(stage, (node, other), n)
                for other in ids
                if other != node and (node, other) not in edges
            },
        }
        for node in ids
    ]
    ours = graph(
        draw_stage(n, stage, figure.size), height="max(420px, 100vh - 270px)", selects="id"
    )
    return Component("compare", {"figure": figure.number, "nodes": nodes, "ours": ours.data})


def edge_list_panel(figure: Figure, n: int, text: str) -> Panel:
    whole = Scene(n, figure.stage.name)
    blocks: list[Block] = []
    if len(text) > TextArea.longest_link:
        words = "This list is too long for the address, so a link will not carry it."
        blocks.append(Text(words, "box"))
    if not text.strip():
        return [*blocks, describe_reading()], whole
    result = compare(text[:MAX_CHARACTERS], n, figure.stage, figure.size)
    total = len(result.matched) + len(result.missing)
    if result.agrees:
        words = f"Your list is exactly this figure: {counted(total, 'edge')}."
        return [*blocks, Text(words, "box success")], whole
    key = "The picture highlights the missing edges, and dots those that the figure lacks."
    blocks += [
        Text(f"Your list has **{len(result.matched):,} of this figure’s {total:,}** edges."),
        Text(key, "caption"),
        *_list("Not understood", [literal(line) for line in result.unread]),
        *_list("Not a shift at all", _with_reasons(result.not_shifts, n)),
        *_list("Extra in your list", _with_reasons(result.extra, n)),
        *_list("Missing from your list", [f"`{written(edge, n)}`" for edge in result.missing]),
        describe_reading(),
    ]
    differing = (*result.missing, *result.extra, *result.not_shifts)
    return blocks, Scene(n, figure.stage.name, edges=differing)


def _list(heading: str, lines: list[str]) -> list[Text]:
    shown = [f"**{heading}: {len(lines):,}**", *lines[:MOST_LISTED]]
    if len(lines) > MOST_LISTED:
        shown.append(f"and {len(lines) - MOST_LISTED:,} more")
    return [Text("  \n".join(shown))] if lines else []


def _with_reasons(reasons: Mapping[Edge, str], n: int) -> list[str]:
    return [f"`{written(edge, n)}`. {reason}" for edge, reason in reasons.items()]
