"""A ranking on the page: its figures and charts, a page of its subsets, and one subset's path."""

from itertools import groupby
from math import ceil

import streamlit as st

from topk.draw.labels import shortened
from topk.engine.ancestry import TYPE_1, Path
from topk.engine.results import Ranking
from topk.io.text import counted, format_number
from topk.lesson.large_n.charts import heap_chart, size_chart, sum_chart
from topk.lesson.large_n.view.query import Answer, Query
from topk.lesson.large_n.wording import members, positions_text, share_touched
from topk.ui.charts import show_chart
from topk.ui.controls import Controls
from topk.ui.text import plain

ROWS_PER_PAGE = 10
PATH_NODES = 5000
PATH_ROWS = 100
LONGEST_SUBSET = 300  # characters


def show_figures(query: Query, result: Answer) -> None:
    best = result.best
    graph = "G" if query.size is None else "Gᵢ"
    figures = [
        (
            "Subsets ranked" if len(best) == query.k else "Subsets (all there are)",
            f"{len(best):,}",
            None,
        ),
        (
            "Time",
            f"{result.seconds:.2f} s"
            if result.seconds >= 1
            else f"{ceil(result.seconds * 1000)} ms",
            "Once the numbers are sorted. Small jobs may run as plain Python, large ones compiled.",
        ),
        (
            "Insertions",
            f"{best.insertions:,}",
            "Nodes that entered the heap, the last round’s included.",
        ),
        ("Peak heap size", f"{best.peak:,}", None),
        (
            f"Share of {graph} touched",
            share_touched(best),
            f"Insertions over all the nodes of {graph}. No other node was ever created.",
        ),
    ]
    with st.container(horizontal=True, horizontal_alignment="distribute"):
        for label, value, explanation in figures:
            st.metric(label, value, help=explanation, width="content")


def show_charts(result: Answer, rank: int) -> None:
    profile, best = result.profile, result.best
    charts = {
        "sums": sum_chart(profile, rank),
        "sizes": size_chart(profile, rank),
        "heap": heap_chart(profile, rank, best.peak),
    }
    for column, (name, figure) in zip(st.columns(3), charts.items(), strict=True):
        with column:
            show_chart(figure, name)


def choose_rank(controls: Controls, count: int) -> int:
    """A box for any rank, and buttons that turn the table's pages."""
    state, key, last_count = st.session_state, controls.key("rank"), controls.key("count")
    if state.get(last_count) != count and (state.get(key) or 0) > count:
        state[key] = count  # the ranking shrank under a rank that was fine
    state[last_count] = count
    st.markdown("Rank", width="content")
    rank = controls.integer("rank", "Rank", 1, count, 1, width=140, label_visibility="collapsed")
    first = _first_on_page(rank)
    jumps = {
        f"Previous {ROWS_PER_PAGE}": (first - ROWS_PER_PAGE, first > 1),
        f"Next {ROWS_PER_PAGE}": (first + ROWS_PER_PAGE, first + ROWS_PER_PAGE <= count),
        "Last": (count, rank < count),
    }
    for label, (target, possible) in jumps.items():
        controls.button(label, {"rank": target}, disabled=not possible)
    return rank


def show_subsets(query: Query, best: Ranking, rank: int) -> None:
    first, plan, rows = _first_on_page(rank), best.plan, []
    for shown in range(first, min(first + ROWS_PER_PAGE, len(best) + 1)):
        positions = best.positions(shown - 1)
        cells = {
            "Rank": f"{shown:,}",
            "Sum": format_number(best.sum_at(shown - 1)),
            "Size": f"{plan.size or plan.size_of(positions):,}",
            "Subset": shortened(
                members(plan, positions, query.values, query.names), LONGEST_SUBSET
            ),
        }
        mark = "**" if shown == rank else ""
        rows.append({heading: mark + plain(text) + mark for heading, text in cells.items()})
    st.table(rows, border="horizontal", hide_index=True)


def show_path(query: Query, best: Ranking, rank: int) -> None:
    plan, positions = best.plan, best.positions(rank - 1)
    subset = shortened(members(plan, positions, query.values, query.names), LONGEST_SUBSET)
    total = format_number(best.sum_at(rank - 1))
    st.markdown(f"**Rank {rank:,}, sum {plain(total)}:** {plain(subset)}")
    if not positions:
        st.caption("The search starts from this subset, so it is no node and has no path.")
        return
    path = best.path(rank - 1, PATH_NODES)
    rows = path_rows(path)
    p1, p2, p3, p4 = best.pointers(rank - 1)
    where = f"{counted(path.edges, 'edge')} from the root" if path.edges else "the root"
    cut = "" if rows[0]["Depth"] == "0" else " Only the end of so long a path is listed."
    st.markdown(f"Its pointers are p₁ = {p1}, p₂ = {p2}, p₃ = {p3}, p₄ = {p4}. It is {where}.{cut}")
    st.table(rows, border="horizontal", hide_index=True)
    order = "from the smallest" if plan.sign > 0 else "from the largest"
    if plan.start_size:
        order = (
            "by magnitude. The search starts from all the "
            f"{'negative' if plan.sign > 0 else 'positive'} numbers, and a position flips its "
            "number: into the subset, or out of it"
        )
    st.caption(
        f"Positions count the numbers {order}. p₂ ends the leading run 1, 2, 3…; p₁ is the first "
        "position after that run, p₄ the next, and p₃ the last of all. 0 means none."
    )


def path_rows(path: Path) -> list[dict[str, str]]:
    """A row for each node, but one for a whole run of type 1 shifts, as they only move p₁ along."""
    rows, depth = [], path.edges - len(path.nodes)
    for rule, group in groupby(path.nodes, lambda node: node.rule):
        nodes = list(group)
        times = len(nodes) if rule == TYPE_1 else 1
        for node in nodes[times - 1 :]:
            depth += times
            rows.append((depth, rule if times == 1 else f"{rule}, {times:,} times", node))
    return [
        {
            "Depth": f"{depth:,}",
            "Reached by": how,
            "Positions": positions_text(node.positions),
            "p₁, p₂, p₃, p₄": f"{node.p1}, {node.p2}, {node.p3}, {node.p4}",
            "Sum": plain(format_number(node.sum)),
        }
        for depth, how, node in rows[-PATH_ROWS:]
    ]


def _first_on_page(rank: int) -> int:
    return rank - (rank - 1) % ROWS_PER_PAGE
