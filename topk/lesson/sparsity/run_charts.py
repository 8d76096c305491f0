"""Charts of what a sparse graph does for a query."""

from collections import Counter
from collections.abc import Callable
from typing import Any, NamedTuple

import plotly.graph_objects as go

from topk.draw.charts import label_lines, line_look, stage_look, titled_chart
from topk.draw.palette import EPPSTEIN_COLOUR, PAPER_COLOUR
from topk.lesson.sparsity.counts import (
    LARGEST_QUERY,
    MAX_N,
    OURS,
    THEIRS,
    TREE_TITLES,
    TREES,
    compared,
    densest_stage,
    leaves,
    node_count,
    nodes_touched,
    tree_run,
    work_at,
)
from topk.model.measuring.counting import Round
from topk.model.measuring.random_numbers import TABLE_2_N
from topk.model.stages import STAGES
from topk.support.text import counted

_COLOURS = {OURS: PAPER_COLOUR, THEIRS: EPPSTEIN_COLOUR}
_NS = (4, 8, 12, 16, 24, 32, 48, MAX_N)
_KS = (10, 100, 1000, LARGEST_QUERY)


class Measure(NamedTuple):
    axis: str
    of: Callable[[Round], int]
    finding: str  # completed by the densest stage's figure and the final stage's


WORK = {
    "insertions": Measure(
        "insertions so far", lambda each: each.insertions, "Insertions into the heap go from"
    ),
    "heap-size": Measure("heap size", lambda each: each.heap_size, "The heap’s peak goes from"),
    "duplicate-checks": Measure(
        "duplicate checks so far", lambda each: each.lookups, "Checks for a duplicate go from"
    ),
    "duplicates": Measure(
        "duplicates found so far", lambda each: each.duplicates, "Duplicates found go from"
    ),
}


def work_chart(measure: Measure, n: int, k: int) -> go.Figure:
    joined = [stage for stage in STAGES.values() if stage.connected]
    lines = {stage: [measure.of(each) for each in work_at(stage, n)[:k]] for stage in joined}
    densest = densest_stage(n)
    title = (
        f"{measure.finding} {max(lines[densest]):,} at the {densest.title.lower()} stage to "
        f"{max(lines[STAGES['final']]):,} in the final tree"
    )
    chart = titled_chart(title, "subsets reported", measure.axis, height=360)
    for stage, line in lines.items():
        chart.add_scatter(x=list(range(1, k + 1)), y=line, **stage_look(stage))
    chart.update_traces(marker={"maxdisplayed": 8})
    return label_lines(chart, compared(n))


def heap_chart(k: int, seed: int) -> go.Figure:
    ours, theirs = (tree_run(tree, k, seed).peak for tree in TREES)
    title = f"The final tree’s heap peaks at {ours:,}: {ours / theirs:.0%} of Eppstein’s {theirs:,}"
    chart = titled_chart(title, "subsets reported", "heap size", height=360)
    for tree in TREES:
        sizes = tree_run(tree, k, seed).heap_sizes
        line = {"color": _COLOURS[tree]}
        chart.add_scatter(
            x=list(sizes), y=list(sizes.values()), name=TREE_TITLES[tree], mode="lines", line=line
        )
    return label_lines(chart, TREE_TITLES.values())


def children_chart(k: int, seed: int) -> go.Figure:
    counts = {tree: tree_run(tree, k, seed).children for tree in TREES}
    title = (
        f"Leaves are {counts[OURS][0] / k:.0%} of the nodes extracted from the final tree, and "
        f"{counts[THEIRS][0] / k:.0%} of Eppstein’s"
    )
    chart = titled_chart(title, "children of the node", "% of extracted nodes", height=360)
    kinds = ["0: heap shrinks", "1: no change", "2: heap grows"]
    for tree, count in counts.items():
        shares = [100 * count[children] / k for children in range(len(kinds))]
        chart.add_bar(
            x=kinds, y=shares, texttemplate="%{y:.0f}%", textposition="outside", **_bar_look(tree)
        )
    return chart.update_yaxes(range=[0, 112])


def leaves_chart(n: int) -> go.Figure:
    counts = {tree: Counter(leaf[-1] for leaf in leaves(tree, n)) for tree in TREES}
    ours, theirs = (count[n] / count.total() for count in counts.values())
    title = (
        f"In whole trees for n = {n}, position n is in {theirs:.0%} of Eppstein’s leaves and "
        f"{ours:.0%} of the final tree’s"
    )
    chart = titled_chart(title, "last position in the leaf", "leaves", height=360)
    positions = list(range(1, n + 1))
    for tree, count in counts.items():
        chart.add_bar(x=positions, y=[count[p] for p in positions], **_bar_look(tree))
    return chart.update_xaxes(dtick=1)


def reach_chart(k: int, seed: int) -> go.Figure:
    count = tree_run(OURS, k, seed).last_positions
    title = f"The {k:,} best subsets reach no further than position {max(count)} of {TABLE_2_N}"
    chart = titled_chart(title, "last position in the subset", "reported subsets", height=360)
    positions = list(range(1, TABLE_2_N + 1))
    return chart.add_bar(x=positions, y=[count[p] for p in positions], name="Either tree")


def share_chart(n: int, k: int) -> go.Figure:
    touched = nodes_touched(n, k)
    title = (
        f"At n = {n}, a query for {k:,} makes 1 in {about(node_count(n) / touched)} of G’s nodes"
    )
    chart = titled_chart(title, "n", "share of G’s nodes made", height=440)
    ns = sorted({*_NS, n})
    for index, each in enumerate(sorted({*_KS, k})):
        shares = [nodes_touched(m, each) / node_count(m) for m in ns]
        chart.add_scatter(x=ns, y=shares, name=f"k = {each:,}", **line_look(index))
    return label_lines(chart.update_yaxes(type="log", exponentformat="power"), [f"k = {k:,}"])


def touched_chart(n: int, k: int) -> go.Figure:
    touched, reported = nodes_touched(n, k), min(k, node_count(n))
    title = (
        f"At n = {n}, reporting {counted(reported, 'subset')} makes {counted(touched, 'node')}: "
        f"{touched / reported:.2f} for each"
    )
    chart = titled_chart(title, "k", "nodes made", height=440)
    ks = sorted({1, 3, 30, 300, 3000, *_KS, k})
    for index, m in enumerate(sorted({8, 12, MAX_N, n})):
        chart.add_scatter(
            x=ks, y=[nodes_touched(m, each) for each in ks], name=f"n = {m}", **line_look(index)
        )
    chart.update_xaxes(type="log", dtick=1).update_yaxes(type="log", dtick=1)
    return label_lines(chart, [f"n = {n}"])


def about(number: float) -> str:
    """A large number in few characters.

    >>> about(1048575), about(2**64), about(1.25)
    ('1,048,575', '1.84×10¹⁹', '1.25')
    """
    if number < 1e10:
        return f"{number:,.0f}" if number >= 100 else f"{number:.3g}"
    digits, exponent = f"{number:.2e}".split("e+")
    return f"{digits}×10{exponent.translate(str.maketrans('0123456789', '⁰¹²³⁴⁵⁶⁷⁸⁹'))}"


def _bar_look(tree: str) -> dict[str, Any]:
    pattern = {"shape": "" if tree == OURS else "/"}
    return {"name": TREE_TITLES[tree], "marker": {"color": _COLOURS[tree], "pattern": pattern}}
