"""The Sparsity page's headline, and the views under it. Only the open view is computed."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import plotly.graph_objects as go
import streamlit as st

from topk.lesson.sparsity import graph_charts as graphs
from topk.lesson.sparsity import run_charts as runs
from topk.lesson.sparsity.counts import (
    LARGEST_COUNTED,
    LARGEST_QUERY,
    TREE_TITLES,
    TREES,
    densest_stage,
    edge_count,
    fewest_edges,
    leaves,
    node_count,
    tree_edges,
)
from topk.model.random_numbers import TABLE_2_N
from topk.model.stages import STAGES
from topk.model.subsets import to_bits
from topk.text import counted
from topk.ui.charts import show_chart
from topk.ui.controls import Controls
from topk.ui.graph import show_graph
from topk.ui.picture_first import controls_and_picture

LARGEST_MATRIX = 6
DRAWN_TREE = 5  # the least n at which the final tree has a leaf without position n
_RANDOM = "random integers from 1 to 10⁶"


def headline(n: int) -> None:
    densest = densest_stage(n)
    most, final = edge_count(densest, n), edge_count(STAGES["final"], n)
    fewest = " No connected graph has fewer." if final == fewest_edges(n) else ""
    st.markdown(
        f"At n = {n}, G has {node_count(n):,} nodes. **The final tree has {final:,} edges, "
        f"{final / most:.1%} of the {most:,}** at the {densest.title.lower()} stage.{fewest}"
    )


def stage_counts(n: int) -> None:
    with st.container(horizontal=True, gap="xsmall"):
        for stage in STAGES.values():
            edges = edge_count(stage, n)
            st.metric(
                stage.title,
                runs.about(edges),
                f"{edges / node_count(n):.2f} edges per node",
                delta_color="off",
                delta_arrow="off",
                help=stage.explanation,
                width=170,
            )


def _edges(controls: Controls, n: int) -> None:
    _in_columns({"edges": graphs.edges_chart(n), "edges-per-node": graphs.edges_per_node_chart(n)})
    st.caption(
        f"Marks are edges counted in the built graph, up to n = {LARGEST_COUNTED}; past that, "
        "all figures come from formulas. Connecting 2ⁿ − 1 nodes takes at least 2ⁿ − 2 edges. A "
        "stage can have fewer only by leaving the bands separate, as the first two do."
    )


def _degrees(controls: Controls, n: int) -> None:
    n = _limit_n(n, LARGEST_COUNTED)
    _in_columns(
        {
            "parents": graphs.degree_chart(n, parents=True),
            "children": graphs.degree_chart(n, parents=False),
        }
    )
    st.caption(
        "A node is reached once from each parent, so every parent after the first causes a "
        "duplicate. Click a name in the legend to hide its line."
    )


def _matrices(controls: Controls, n: int) -> None:
    n = _limit_n(n, LARGEST_MATRIX)
    st.caption(
        "A row is a parent, a column a child, and a mark an edge: :blue[■] static, inside the "
        "shaded band Gᵢ of the subsets of size i, or :orange[◆] incremental, into the next band. "
        "Each title gives the share of cells filled."
    )
    _in_columns(
        {f"matrix-{name}": graphs.matrix_chart(stage, n) for name, stage in STAGES.items()}, 3
    )


def _work(controls: Controls, n: int) -> None:
    n = _limit_n(n, LARGEST_COUNTED)
    controls_place, picture_place = controls_and_picture("view")
    words, slider = controls_place.columns([3, 1], vertical_alignment="center")
    words.markdown(
        f"Algorithm 1 on {n} {_RANDOM}. It keeps waiting subsets in a heap, reports the cheapest, "
        "and inserts each child after checking that it is not there already. The final tree has "
        "no duplicates, so it needs no such check."
    )
    with slider:
        k = controls.integer(
            "rounds", "Subsets to report, k", 1, node_count(n), 200, widget="slider"
        )
    with picture_place:
        _in_columns({name: runs.work_chart(measure, n, k) for name, measure in runs.WORK.items()})


def _eppstein(controls: Controls, n: int) -> None:
    controls_place, picture_place = controls_and_picture("view")
    words, options = controls_place.columns([1.7, 1], vertical_alignment="center")
    words.markdown(
        "Eppstein’s earlier method walks another tree with just as many edges. "
        "Either heap of waiting subsets grows by one at a node with two children and shrinks by "
        f"one at a **leaf**, a node with none. Both runs here use {TABLE_2_N} {_RANDOM}."
    )
    with options, st.container(horizontal=True):
        k = _k_choice(controls, "k", (1000, 10_000, 100_000), 10_000)
        seed = controls.integer("seed", "Random seed", 1, 10, 1, widget="slider")
    with picture_place:
        with st.spinner("Walking both trees"):
            sizes, children = runs.heap_chart(k, seed), runs.children_chart(k, seed)
        _in_columns({"heap-sizes": sizes, "leaves-met": children})

    st.subheader("Why: where the leaves lie", anchor=False)
    st.markdown(
        "A node is a leaf of Eppstein’s tree only if it holds position n, the largest number, "
        "and cheap subsets seldom do. In the final tree, 00110…0 is a leaf whatever n is: it "
        "starts with 0, and its first 1 is blocked by the next. Many cheap subsets are like that."
    )
    for column, tree in zip(st.columns(len(TREES)), TREES, strict=True):
        with column:
            _tree(tree)
    whole = runs.leaves_chart(min(n, LARGEST_COUNTED))
    _in_columns({"leaves": whole, "reach": runs.reach_chart(k, seed)})


def _tree(tree: str) -> None:
    edges, ends = tree_edges(DRAWN_TREE)[tree], leaves(tree, DRAWN_TREE)
    late = sum(leaf[-1] == DRAWN_TREE for leaf in ends)
    st.markdown(
        f"**{TREE_TITLES[tree]}**, n = {DRAWN_TREE}: {counted(len(edges), 'edge')}. "
        f"Of its {len(ends)} shaded leaves, {late} end in 1."
    )
    states = {to_bits(leaf, DRAWN_TREE): "lit" for leaf in ends}
    key = f"tree-{list(TREES).index(tree)}"
    show_graph(runs.draw_tree(tree, DRAWN_TREE), key, height="360px", states=states)


def _touched(controls: Controls, n: int) -> None:
    controls_place, picture_place = controls_and_picture("view")
    words, choice = controls_place.columns([3, 1], vertical_alignment="center")
    words.markdown(
        "G is never built. A query for the k cheapest subsets makes a node only when its parent "
        f"has been reported. These are runs of the paper’s last algorithm on {_RANDOM}."
    )
    with choice:
        k = _k_choice(controls, "query", (10, 100, 1000, LARGEST_QUERY), 1000)
    with picture_place:
        with st.spinner("Running the queries"):
            share, made = runs.share_chart(n, k), runs.touched_chart(n, k)
        _in_columns({"share-touched": share, "nodes-made": made})


def _k_choice(controls: Controls, name: str, ks: tuple[int, ...], default: int) -> int:
    options = {str(k): f"{k:,}" for k in ks}
    return int(
        controls.choice(name, "Subsets to report, k", options, str(default), widget="segments")
    )


def _limit_n(n: int, largest: int) -> int:
    if n > largest:
        st.caption(f"This view needs every edge, so it stops at n = {largest}.")
    return min(n, largest)


def _in_columns(charts: Mapping[str, go.Figure], across: int = 2) -> None:
    for index, (name, chart) in enumerate(charts.items()):
        if index % across == 0:
            columns = st.columns(across)
        with columns[index % across]:
            show_chart(chart, name)


class View(NamedTuple):
    title: str
    show: Callable[[Controls, int], None]


VIEWS = {
    "edges": View("Edges", _edges),
    "degrees": View("Parents and children", _degrees),
    "matrices": View("Adjacency matrices", _matrices),
    "work": View("Work saved", _work),
    "eppstein": View("Beside Eppstein’s tree", _eppstein),
    "touched": View("Nodes a query makes", _touched),
}
