"""What each tab of the Sparsity page shows. Only the open one is computed."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from topk.draw.highlights import Highlights
from topk.draw.picture import draw_nodes, draw_stage
from topk.lesson.sparsity import graph_charts, run_charts
from topk.lesson.sparsity.counts import (
    LARGEST_COUNTED,
    MAX_N,
    OURS,
    THEIRS,
    TREE_TITLES,
    edge_count,
    fewest_edges,
    leaves,
    node_count,
    tree_edges,
)
from topk.model.measuring.random_numbers import TABLE_2_N
from topk.model.stages import STAGES, Stage
from topk.model.subsets import to_bits
from topk.pagekit.chart import charts
from topk.pagekit.graph import graph
from topk.pagekit.markup import literal
from topk.pagekit.page import Block, Text
from topk.pagekit.parameters import Values
from topk.support.text import counted, listed

LARGEST_DRAWN = 8
DRAWN_TREE = 5  # the least n at which the final tree has a leaf without position n
_RANDOM = "random integers from 1 to 10⁶"
_GRAPH_HEIGHT = "max(360px, 100vh - 375px)"

Blocks = dict[str, list[Block]]  # by their place in the page's layout


def _graphs(values: Values) -> Blocks:
    n, before, final = values["n"], STAGES["incremental"], STAGES["final"]
    most, left = edge_count(before, n), edge_count(final, n)
    fewest = ", and no connected graph has fewer" if left == fewest_edges(n) else ""
    finding = (
        f"Both graphs lead from one root to the same {node_count(n):,} subsets, but **the final "
        f"tree needs only {left:,} of the {most:,} edges**{fewest}."
    )
    return {
        "intro": [Text(finding)],
        "left": _stage_graph("The incremental stage", before, n),
        "right": _stage_graph("The final tree", final, n),
        "charts": [Text("**Edges at every stage**"), _stage_counts(n)],
    }


def _stage_graph(title: str, stage: Stage, n: int) -> list[Block]:
    heading = Text(f"**{title}:** {counted(edge_count(stage, n), 'edge')}")
    return [heading, graph(draw_stage(n, stage), height=_GRAPH_HEIGHT)]


def _stage_counts(n: int) -> Text:
    """A stage's name links to it on Shifts, and has its explanation as a tooltip."""
    lines = []
    for stage in STAGES.values():
        edges = edge_count(stage, n)
        name = f'[{stage.title}](/shifts?stage={stage.name} "{literal(stage.explanation)}")'
        per_node = f"[{edges / node_count(n):.2f} edges per node]{{.badge}}"
        lines.append(f"- {name} **{run_charts.about(edges)}** {per_node}")
    return Text("\n".join(lines), "counts")


def _edges(values: Values) -> Blocks:
    n = values["n"]
    shown = {
        "edges": graph_charts.edges_chart(n),
        "edges-per-node": graph_charts.edges_per_node_chart(n),
    }
    caption = (
        f"Marks are edges counted in the built graph, up to n = {LARGEST_COUNTED}; past that, "
        "all figures come from formulas. Connecting 2ⁿ − 1 nodes takes the final tree’s 2ⁿ − 2 "
        "edges. A stage has fewer only if it leaves the bands separate, as the first two do."
    )
    return {"intro": [_stage_counts(n)], "charts": [charts(shown), Text(caption, "caption")]}


def _degrees(values: Values) -> Blocks:
    shown = {
        "parents": graph_charts.degree_chart(values["n"], parents=True),
        "children": graph_charts.degree_chart(values["n"], parents=False),
    }
    caption = (
        "A node is reached once from each parent, so every parent after the first causes a "
        "duplicate. Each child is another insertion into the heap."
    )
    return {"charts": [charts(shown), Text(caption, "caption")]}


def _matrices(values: Values) -> Blocks:
    key = (
        "A row is a parent, a column a child, and a mark an edge: [■]{.minor} static, inside the "
        "shaded band Gᵢ of the subsets of size i, or [◆]{.caution} incremental, into the next "
        "band. Each title gives the share of cells filled."
    )
    n = values["n"]
    shown = {f"matrix-{name}": graph_charts.matrix_chart(each, n) for name, each in STAGES.items()}
    return {"intro": [Text(key, "caption")], "charts": [charts(shown, across=3)]}


def _work(values: Values) -> Blocks:
    n, k = values["n"], values["rounds"]
    words = (
        f"Algorithm 1 on {n} {_RANDOM}. It keeps waiting subsets in a heap, reports the cheapest, "
        "and inserts each child after checking that it is not there already. The final tree has "
        "no duplicates, so its run leaves the check out."
    )
    shown = {name: run_charts.work_chart(each, n, k) for name, each in run_charts.WORK.items()}
    return {"words": [Text(words)], "charts": [charts(shown)]}


def _touched(values: Values) -> Blocks:
    n, k = values["n"], int(values["query"])
    words = (
        "G is never built. A query for the k cheapest subsets makes a node only when its parent "
        f"has been reported. These are runs of the paper’s last algorithm on {_RANDOM}."
    )
    shown = {
        "share-touched": run_charts.share_chart(n, k),
        "nodes-made": run_charts.touched_chart(n, k),
    }
    return {"words": [Text(words)], "charts": [charts(shown)]}


def _eppstein(values: Values) -> Blocks:
    k, seed = int(values["k"]), values["seed"]
    intro = (
        "Eppstein’s earlier method walks another tree with just as many edges, but its **leaves**, "
        "the nodes with no children, all hold the largest number. Cheap subsets seldom do. In the "
        "final tree, `00110…0` is a leaf whatever n is, and many cheap subsets are like it."
    )
    words = (
        "## What the leaves do to the heap\n"
        "The heap of waiting subsets grows by one at a node with two children, and shrinks by one "
        f"at a leaf. Both runs use the same {TABLE_2_N} {_RANDOM}."
    )
    shown = {
        "heap-sizes": run_charts.heap_chart(k, seed),
        "leaves-met": run_charts.children_chart(k, seed),
        "leaves": run_charts.leaves_chart(LARGEST_COUNTED),
        "reach": run_charts.reach_chart(k, seed),
    }
    return {
        "intro": [Text(intro)],
        "left": _tree(OURS),
        "right": _tree(THEIRS),
        "words": [Text(words)],
        "charts": [charts(shown)],
    }


def _tree(tree: str) -> list[Block]:
    ends = [to_bits(leaf, DRAWN_TREE) for leaf in leaves(tree, DRAWN_TREE)]
    early = [bits for bits in ends if bits.endswith("0")]
    but = f" but {listed([f'`{bits}`' for bits in early])}" if early else ""
    title = TREE_TITLES[tree]
    heading = f"**{title}**, n = {DRAWN_TREE}: {len(ends)} shaded leaves. All{but} end in 1."
    marks = Highlights(states=dict.fromkeys(ends, "lit") | dict.fromkeys(early, "current"))
    picture = draw_nodes(DRAWN_TREE, tree_edges(DRAWN_TREE)[tree])
    picture = replace(picture, title=f"{title} for n = {DRAWN_TREE}")
    return [Text(heading), graph(picture, marks, height=_GRAPH_HEIGHT)]


class Tab(NamedTuple):
    title: str
    blocks: Callable[[Values], Blocks]
    usual_n: int
    largest_n: int | None  # None if it has no use for n


TABS = {
    "graphs": Tab("Before and after", _graphs, 5, LARGEST_DRAWN),
    "edges": Tab("Edges", _edges, 20, MAX_N),
    "degrees": Tab("Parents and children", _degrees, LARGEST_COUNTED, LARGEST_COUNTED),
    "matrices": Tab("Matrices", _matrices, 6, 6),
    "work": Tab("Work saved", _work, LARGEST_COUNTED, LARGEST_COUNTED),
    "touched": Tab("Nodes a query makes", _touched, 20, MAX_N),
    "eppstein": Tab("Leaves, and Eppstein’s tree", _eppstein, DRAWN_TREE, None),
}
