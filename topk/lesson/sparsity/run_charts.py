"""Charts of what a sparse graph does for a query."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from topk.draw.charts import Chart, Trace, label_lines, line_look, new_chart, stage_look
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


def work_chart(measure: Measure, n: int, k: int) -> Chart:
    joined = [stage for stage in STAGES.values() if stage.connected]
    lines = {stage: [measure.of(each) for each in work_at(stage, n)[:k]] for stage in joined}
    densest = densest_stage(n)
    title = (
        f"{measure.finding} {max(lines[densest]):,} at the {densest.title.lower()} stage to "
        f"{max(lines[STAGES['final']]):,} in the final tree"
    )
    traces = [
        {"x": list(range(1, k + 1)), "y": line, **stage_look(stage, maxdisplayed=8)}
        for stage, line in lines.items()
    ]
    return label_lines(new_chart(title, "subsets reported", measure.axis, traces), compared(n))


def heap_chart(k: int, seed: int) -> Chart:
    ours, theirs = (tree_run(tree, k, seed).peak for tree in TREES)
    title = f"The final tree’s heap peaks at {ours:,}: {ours / theirs:.0%} of Eppstein’s {theirs:,}"
    lines = []
    for tree in TREES:
        sizes = tree_run(tree, k, seed).heap_sizes
        look = {"name": TREE_TITLES[tree], "mode": "lines", "line": {"color": _COLOURS[tree]}}
        lines.append({"x": list(sizes), "y": list(sizes.values()), **look})
    chart = new_chart(title, "subsets reported", "heap size", lines)
    return label_lines(chart, TREE_TITLES.values())


def children_chart(k: int, seed: int) -> Chart:
    counts = {tree: tree_run(tree, k, seed).children for tree in TREES}
    title = (
        f"Leaves are {counts[OURS][0] / k:.0%} of the nodes extracted from the final tree, and "
        f"{counts[THEIRS][0] / k:.0%} of Eppstein’s"
    )
    kinds = ["0: heap shrinks", "1: no change", "2: heap grows"]
    labels = {"texttemplate": "%{y:.0f}%", "textposition": "outside"}
    bars = [
        {"x": kinds, "y": [100 * count[i] / k for i in range(3)], **labels, **_bar_look(tree)}
        for tree, count in counts.items()
    ]
    room = {"range": [0, 112]}  # for the labels
    return new_chart(title, "children of the node", "% of extracted nodes", bars, yaxis=room)


def leaves_chart(n: int) -> Chart:
    counts = {tree: Counter(leaf[-1] for leaf in leaves(tree, n)) for tree in TREES}
    ours, theirs = (count[n] / count.total() for count in counts.values())
    title = (
        f"In whole trees for n = {n}, position n is in {theirs:.0%} of Eppstein’s leaves and "
        f"{ours:.0%} of the final tree’s"
    )
    positions = list(range(1, n + 1))
    bars = [
        {"x": positions, "y": [count[p] for p in positions], **_bar_look(tree)}
        for tree, count in counts.items()
    ]
    return new_chart(title, "last position in the leaf", "leaves", bars, xaxis={"dtick": 1})


def reach_chart(k: int, seed: int) -> Chart:
    count = tree_run(OURS, k, seed).last_positions
    title = f"The {k:,} best subsets reach no further than position {max(count)} of {TABLE_2_N}"
    positions = list(range(1, TABLE_2_N + 1))
    bars = {
        "type": "bar",
        "x": positions,
        "y": [count[p] for p in positions],
        "name": "Either tree",
    }
    return new_chart(title, "last position in the subset", "reported subsets", [bars])


def share_chart(n: int, k: int) -> Chart:
    touched = nodes_touched(n, k)
    title = (
        f"At n = {n}, a query for {k:,} makes 1 in {about(node_count(n) / touched)} of G’s nodes"
    )
    ns, lines = sorted({*_NS, n}), []
    for index, each in enumerate(sorted({*_KS, k})):
        shares = [nodes_touched(m, each) / node_count(m) for m in ns]
        lines.append({"x": ns, "y": shares, "name": f"k = {each:,}", **line_look(index)})
    log = {"type": "log", "exponentformat": "power"}
    chart = new_chart(title, "n", "share of G’s nodes made", lines, height=400, yaxis=log)
    return label_lines(chart, [f"k = {k:,}"])


def touched_chart(n: int, k: int) -> Chart:
    touched, reported = nodes_touched(n, k), min(k, node_count(n))
    title = (
        f"At n = {n}, reporting {counted(reported, 'subset')} makes {counted(touched, 'node')}: "
        f"{touched / reported:.2f} for each"
    )
    ks = sorted({1, 3, 30, 300, 3000, *_KS, k})
    lines = [
        {"x": ks, "y": [nodes_touched(m, each) for each in ks], "name": f"n = {m}", **line_look(i)}
        for i, m in enumerate(sorted({8, 12, MAX_N, n}))
    ]
    log = {"type": "log", "dtick": 1}
    chart = new_chart(title, "k", "nodes made", lines, height=400, xaxis=log, yaxis=log)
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


def _bar_look(tree: str) -> Trace:
    pattern = {"shape": "" if tree == OURS else "/"}
    marker = {"color": _COLOURS[tree], "pattern": pattern}
    return {"type": "bar", "name": TREE_TITLES[tree], "marker": marker}
