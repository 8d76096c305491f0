"""The Sparsity page's tabs. Only the open one is computed."""

from collections.abc import Callable, Mapping
from contextlib import nullcontext
from dataclasses import replace
from typing import Any, NamedTuple

import streamlit as st

from topk.draw.charts import Chart
from topk.draw.picture import draw_nodes, draw_stage
from topk.hosts.app.charts import show_chart_row
from topk.hosts.app.controls import Controls
from topk.hosts.app.graph import show_graph
from topk.hosts.app.jobs import queued_job
from topk.hosts.app.picture_first import controls_and_picture
from topk.lesson.sparsity import graph_charts as graphs
from topk.lesson.sparsity import run_charts as runs
from topk.lesson.sparsity.counts import (
    LARGEST_COUNTED,
    LARGEST_QUERY,
    MAX_N,
    TREE_TITLES,
    TREES,
    edge_count,
    fewest_edges,
    leaves,
    node_count,
    tree_edges,
)
from topk.model.measuring.random_numbers import TABLE_2_N
from topk.model.stages import STAGES
from topk.model.subsets import to_bits
from topk.pagekit.parameters import whole_number
from topk.support.text import counted, listed

LARGEST_DRAWN = 8
DRAWN_TREE = 5  # the least n at which the final tree has a leaf without position n
_RANDOM = "random integers from 1 to 10⁶"
_GRAPH_HEIGHT = "max(360px, 100vh - 375px)"
_walked: set[tuple[int, int]] = set()  # each k and seed whose runs `tree_run` has cached


def _graphs(controls: Controls, n: int) -> None:
    before, final = STAGES["incremental"], STAGES["final"]
    most, left = edge_count(before, n), edge_count(final, n)
    fewest = ", and no connected graph has fewer" if left == fewest_edges(n) else ""
    st.markdown(
        f"Both graphs lead from one root to the same {node_count(n):,} subsets, but **the final "
        f"tree needs only {left:,} of the {most:,} edges**{fewest}."
    )
    titles = {before: "The incremental stage", final: "The final tree"}
    for column, (stage, title) in zip(st.columns(2), titles.items(), strict=True):
        with column.container(gap="xsmall"):
            st.markdown(f"**{title}:** {counted(edge_count(stage, n), 'edge')}")
            show_graph(draw_stage(n, stage), stage.name, height=_GRAPH_HEIGHT)
    st.markdown("**Edges at every stage**")
    _stage_counts(n)


def _stage_counts(n: int) -> None:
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
    counts_place, picture_place = controls_and_picture("view")
    with counts_place:
        _stage_counts(n)
    with picture_place:
        _in_columns(
            {"edges": graphs.edges_chart(n), "edges-per-node": graphs.edges_per_node_chart(n)}
        )
    st.caption(
        f"Marks are edges counted in the built graph, up to n = {LARGEST_COUNTED}; past that, "
        "all figures come from formulas. Connecting 2ⁿ − 1 nodes takes the final tree’s 2ⁿ − 2 "
        "edges. A stage has fewer only if it leaves the bands separate, as the first two do."
    )


def _degrees(controls: Controls, n: int) -> None:
    _in_columns(
        {
            "parents": graphs.degree_chart(n, parents=True),
            "children": graphs.degree_chart(n, parents=False),
        }
    )
    st.caption(
        "A node is reached once from each parent, so every parent after the first causes a "
        "duplicate. Each child is another insertion into the heap."
    )


def _matrices(controls: Controls, n: int) -> None:
    st.caption(
        "A row is a parent, a column a child, and a mark an edge: :blue[■] static, inside the "
        "shaded band Gᵢ of the subsets of size i, or :orange[◆] incremental, into the next band. "
        "Each title gives the share of cells filled."
    )
    _in_columns(
        {f"matrix-{name}": graphs.matrix_chart(stage, n) for name, stage in STAGES.items()}, 3
    )


def _work(controls: Controls, n: int) -> None:
    controls_place, picture_place = controls_and_picture("view")
    words, slider = controls_place.columns([3, 1], vertical_alignment="center")
    words.markdown(
        f"Algorithm 1 on {n} {_RANDOM}. It keeps waiting subsets in a heap, reports the cheapest, "
        "and inserts each child after checking that it is not there already. The final tree has "
        "no duplicates, so its run leaves the check out."
    )
    with slider:
        k = controls.integer(
            "rounds", "Subsets to report, k", 1, node_count(n), 200, widget="slider"
        )
    with picture_place:
        _in_columns({name: runs.work_chart(measure, n, k) for name, measure in runs.WORK.items()})


def _eppstein(controls: Controls, _: int) -> None:
    st.markdown(
        "Eppstein’s earlier method walks another tree with just as many edges, but its **leaves**, "
        "the nodes with no children, all hold the largest number. Cheap subsets seldom do. In the "
        "final tree, `00110…0` is a leaf whatever n is, and many cheap subsets are like it."
    )
    for column, tree in zip(st.columns(len(TREES)), TREES, strict=True):
        with column.container(gap="xsmall"):
            _tree(tree)

    st.subheader("What the leaves do to the heap", anchor=False)
    words, options = st.columns([1.7, 1], vertical_alignment="center")
    words.markdown(
        "The heap of waiting subsets grows by one at a node with two children, and shrinks by one "
        f"at a leaf. Both runs use the same {TABLE_2_N} {_RANDOM}."
    )
    with options, st.container(horizontal=True):
        k = _k_choice(controls, "k", (1000, 10_000, 100_000), 10_000)
        seed = controls.integer("seed", "Random seed", 1, 10, 1, widget="slider")
    slow = k > LARGEST_QUERY and (k, seed) not in _walked
    with st.container(), queued_job() if slow else nullcontext(), st.spinner("Walking both trees"):
        charts = {"heap-sizes": runs.heap_chart(k, seed)}
        _walked.add((k, seed))
    charts["leaves-met"] = runs.children_chart(k, seed)
    charts["leaves"] = runs.leaves_chart(LARGEST_COUNTED)
    _in_columns(charts | {"reach": runs.reach_chart(k, seed)})


def _tree(tree: str) -> None:
    ends = [to_bits(leaf, DRAWN_TREE) for leaf in leaves(tree, DRAWN_TREE)]
    early = [bits for bits in ends if bits.endswith("0")]
    but = f" but {listed([f'`{bits}`' for bits in early])}" if early else ""
    st.markdown(
        f"**{TREE_TITLES[tree]}**, n = {DRAWN_TREE}: {len(ends)} shaded leaves. All{but} end in 1."
    )
    states = dict.fromkeys(ends, "lit") | dict.fromkeys(early, "current")
    picture = draw_nodes(DRAWN_TREE, tree_edges(DRAWN_TREE)[tree])
    picture = replace(picture, title=f"{TREE_TITLES[tree]} for n = {DRAWN_TREE}")
    show_graph(picture, f"tree-{list(TREES).index(tree)}", height=_GRAPH_HEIGHT, states=states)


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


def _in_columns(charts: Mapping[str, Chart], across: int = 2) -> None:
    show_chart_row(charts, "sparsity", across)


class Tab(NamedTuple):
    title: str
    show: Callable[[Controls, int], None]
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


def choose_tab(controls: Controls) -> tuple[Tab, int]:
    """Each tab opens on an n that suits it, unless the visitor has chosen another."""
    expected = f"a whole number from 2 to {MAX_N}"
    asked = controls.value("n", 0, lambda text: whole_number(text, 2, MAX_N), expected)

    def on_change() -> None:
        controls.touch()
        if n == tab.usual_n:
            controls.assign(n=TABS[st.session_state[controls.key("view")]].usual_n)

    st.html("<style>.st-key-tabs { min-height: 4.25rem; }</style>")  # as tall without the slider
    with st.container(
        key="tabs", horizontal=True, vertical_alignment="center", horizontal_alignment="distribute"
    ):
        titles = {name: each.title for name, each in TABS.items()}
        first = "edges" if asked else "graphs"  # a link with n alone has always meant the edges
        looks: dict[str, Any] = {
            "label_visibility": "collapsed",
            "wrap": False,
            "on_change": on_change,
        }
        tab = TABS[controls.choice("view", "View", titles, first, widget="segments", **looks)]
        n = min(asked or tab.usual_n, tab.largest_n or MAX_N)
        controls.override("n", n)
        if tab.largest_n:
            label = f"How many numbers, n (up to {tab.largest_n} here)"
            controls.integer("n", label, 2, tab.largest_n, n, widget="slider", width=280)
    return tab, n
